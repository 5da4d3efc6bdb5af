package cliquesv.reads.aside;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.reads.Read;
import cliquesv.reads.RecordSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records of every odd kind come back from a block as they went in. */
class ReadPackerTest {
    private final Random random = new Random(1);
    private final Region window = new Region(3, 100, 1500);
    private final byte[] windowBases = letters(window.length());

    private byte[] letters(int length) {
        byte[] letters = new byte[length];
        for (int i = 0; i < length; i++) {
            letters[i] = random.nextInt(30) == 0 ? Bases.N : Bases.letter(random.nextInt(4));
        }
        return letters;
    }

    private final class Made extends Read {
        final long name = Hashing.mix(random.nextInt(60)) | 1;
        final byte[] bases;
        final byte[] qualities;

        Made(List<Made> before) {
            contig = window.contig();
            start = random.nextInt(4) == 0 ? random.nextInt(1700) : 200 + 4 * before.size();
            flags = random.nextBoolean() ? 99 : random.nextInt(1 << 12);
            mapq = random.nextBoolean() ? 60 : random.nextInt(256);
            library = random.nextInt(10) / 8;
            mateContig = random.nextInt(5) == 0 ? random.nextInt(9) - 1 : contig;
            mateStart = before.stream()
                    .filter(other -> other.name == name)
                    .mapToInt(Read::start)
                    .findFirst()
                    .orElse(random.nextInt());
            if (random.nextBoolean()) {
                cigar.add(100 << 4);
            } else {
                random.ints(random.nextInt(5), 0, 11).forEach(kind -> cigar.add(random.nextInt(80) << 4 | kind));
            }
            bases = letters(random.nextInt(6) == 0 ? random.nextInt(50) : cigar.readLength());
            for (int i = 0; i < bases.length; i++) {
                int at = start + i - window.start();
                bases[i] = at >= 0 && at < windowBases.length && random.nextInt(20) > 0 ? windowBases[at] : bases[i];
            }
            qualities = new byte[bases.length];
            random.nextBytes(qualities);
        }

        @Override
        public long fragment() {
            return name;
        }

        @Override
        public byte[] bases() {
            return bases.clone();
        }

        @Override
        public byte[] qualities() {
            return qualities.clone();
        }

        @Override
        public String tag(String tag) {
            return cigar.size() > 1 ? "chré," + start : null;
        }

        @Override
        public void keepIn(RecordSink buffer) {
            throw new UnsupportedOperationException();
        }
    }

    private static String text(Read read, long name, boolean withSequence) {
        return List.of(
                        name,
                        read.start(),
                        read.flags(),
                        read.storedMapq(),
                        read.library(),
                        read.mateContig(),
                        read.mateStart(),
                        IntStream.range(0, read.cigar().size())
                                .mapToObj(read.cigar()::packed)
                                .toList())
                + (withSequence
                        ? read.tag("SA") + Bases.text(read.bases()) + Arrays.toString(read.cappedQualities())
                        : "");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recordsComeBackWhicheverOfTheirSequencesAreAskedFor(boolean sequences) {
        ReadPacker packer = sequences ? new ReadPacker(window, windowBases) : new ReadPacker();
        for (int block = 0; block < 50; block++) {
            List<Made> reads = new ArrayList<>();
            BitSet asked = new BitSet();
            for (int count = random.nextInt(200); count > 0; count--) {
                Made read = new Made(reads);
                if (sequences && random.nextInt(3) > 0) {
                    packer.addWithSequence(read, Objects.toString(read.tag("SA"), ""));
                    asked.set(reads.size(), random.nextInt(3) > 0);
                } else {
                    packer.add(read);
                }
                reads.add(read);
            }
            PackedRead packed = new PackedRead(packer.finish(), window.contig());
            for (int i = 0; i < reads.size(); i++) {
                Read read = reads.get(i);
                assertThat(packed.next()).isTrue();
                assertThat(text(packed, packed.fragment(), asked.get(i)))
                        .isEqualTo(text(read, sequences ? read.localName() : read.fragment(), asked.get(i)));
            }
            assertThat(packed.next()).isFalse();
        }
    }
}
