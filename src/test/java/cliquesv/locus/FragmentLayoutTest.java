package cliquesv.locus;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FragmentLayoutTest {
    private static final Locus WINDOW = new Locus(new Region(0, 1000, 1120), false, List.of(), LocusSources.NONE);
    private static final String BASES = Sample.dna(new Random(1), 100);

    private static AlignedRead read(
            int contig, int start, boolean reverse, int mateContig, int mateStart, boolean mateReverse) {
        byte[] qualities = new byte[100];
        Arrays.fill(qualities, (byte) 30);
        return new AlignedRead(
                1,
                reverse,
                0,
                true,
                new Region(contig, start, start + 100),
                reverse,
                0,
                0,
                60,
                new Region(mateContig, mateStart, mateStart),
                mateReverse,
                new Sequence(Bases.of(BASES), qualities));
    }

    private static Fragment layOut(
            Locus locus, int start, boolean reverse, int mateContig, int mateStart, boolean mateReverse) {
        return new FragmentLayout(locus.region(), Models.LIBRARIES)
                .of(new ReadPair(
                        read(0, start, reverse, mateContig, mateStart, mateReverse),
                        read(mateContig, mateStart, mateReverse, 0, start, reverse)));
    }

    @Test
    void aPairInOneFlankSaysNothing() {
        assertThat(layOut(WINDOW, 650, false, 0, 850, true)).isNull();
    }

    @Test
    void aPairAcrossTheWindowKeepsOnlyItsPlaces() {
        Fragment fragment = layOut(WINDOW, 880, false, 0, 1130, true);
        assertThat(fragment.mates())
                .extracting(Mate::offset, Mate::anchor, Mate::sequence)
                .containsExactly(
                        org.assertj.core.api.Assertions.tuple(-120, 150, null),
                        org.assertj.core.api.Assertions.tuple(130, 140, null));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDistantMateIsTurnedToFaceItsAnchor(boolean mateReverse) {
        Fragment fragment = layOut(WINDOW, 850, false, 1, 5000, mateReverse);
        assertThat(fragment.pairing()).isEqualTo(Fragment.Pairing.DISCORDANT);
        assertThat(Bases.text(fragment.reverse().sequence().bases()))
                .isEqualTo(mateReverse ? BASES : Genome.reverseComplement(BASES));
    }

    @Test
    void twoFragmentsOfOneNameAreJoinedByTheirMatesPlaces() {
        List<AlignedRead> reads = List.of(
                read(0, 100, false, 0, 400, true),
                read(0, 150, false, 0, 350, true),
                read(0, 350, true, 0, 150, false),
                read(0, 400, true, 0, 100, false));
        assertThat(ReadPair.of(reads))
                .containsExactly(new ReadPair(reads.get(0), reads.get(3)), new ReadPair(reads.get(1), reads.get(2)));
    }
}
