package cliquesv.reads.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cliquesv.genome.Bases;
import cliquesv.genome.Fasta;
import cliquesv.genome.RegionSet;
import cliquesv.reads.cram.CramFile;
import cliquesv.testing.External;
import cliquesv.testing.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One slice of a panel's CRAM file can reach over a whole chromosome. */
class SparseCramTest {
    private static final int LENGTH = 40_000_000;

    @TempDir
    static Path folder;

    private static final List<String> READS = new ArrayList<>();

    @BeforeAll
    static void writeReadsAtBothEndsOfALongContig() throws IOException {
        Random random = new Random(1);
        String first = Sample.dna(random, 300);
        String last = Sample.dna(random, 300);
        Files.writeString(folder.resolve("ref.fa"), ">c\n" + first + "A".repeat(LENGTH - 600) + last + "\n");
        Files.writeString(folder.resolve("other.fa"), ">c\n" + first + "C".repeat(LENGTH - 600) + last + "\n");
        READS.add(first.substring(0, 50) + Bases.reverseComplement(first.substring(50, 55)) + first.substring(55, 100));
        READS.add(last.substring(200, 250) + Bases.reverseComplement(last.substring(250, 255)) + last.substring(255));
        Files.writeString(folder.resolve("reads.sam"), """
            @HD VN:1.6 SO:coordinate
            @SQ SN:c LN:%d
            a 0 c 1 60 100M * 0 0 %s *
            b 0 c %d 60 100M * 0 0 %s *
            """.formatted(LENGTH, READS.get(0), LENGTH - 99, READS.get(1))
                .replace(' ', '\t'));
    }

    private static List<String> read(Path cram, String fastaName) throws IOException {
        List<String> bases = new ArrayList<>();
        try (Fasta fasta = Fasta.open(folder.resolve(fastaName));
                CramFile file = new CramFile(cram, Path.of(cram + ".crai"), fasta)) {
            file.scan(RegionSet.whole(fasta.contigs()), read -> bases.add(Bases.text(read.bases())));
        }
        try (Fasta fasta = Fasta.open(folder.resolve(fastaName));
                RecordStream stream = new RecordStream(cram, fasta)) {
            List<String> streamed = new ArrayList<>();
            stream.forEach(record -> streamed.add(record.getReadString()));
            return streamed.equals(bases) ? bases : List.of("the stream differs: " + streamed);
        }
    }

    /** htsjdk decodes the slices that have no names. */
    @ParameterizedTest
    @ValueSource(strings = {"cram", "cram,lossy_names=1"})
    void aLongSliceIsCheckedAndReadInSmallParts(String format) throws IOException {
        Path cram = folder.resolve(format.length() + ".cram");
        External.run(
                "samtools",
                "view",
                "-O",
                format,
                "-T",
                folder.resolve("ref.fa"),
                "--write-index",
                "-o",
                cram,
                folder.resolve("reads.sam"));
        assertThat(read(cram, "ref.fa")).isEqualTo(READS);
        assertThatThrownBy(() -> read(cram, "other.fa")).hasMessageContaining("MD5 sums differ");

        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        assertThat(External.run(
                                java.toString(),
                                "-Xmx32m",
                                "-cp",
                                System.getProperty("java.class.path"),
                                SparseCramTest.class.getName(),
                                cram,
                                folder)
                        .out())
                .isEqualTo(READS.toString());
    }

    /** Reads a file in a heap that is smaller than its contig. */
    public static void main(String[] arguments) throws IOException {
        folder = Path.of(arguments[1]);
        System.out.print(read(Path.of(arguments[0]), "ref.fa"));
    }
}
