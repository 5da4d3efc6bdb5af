package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.testing.Genome;
import cliquesv.variant.Allele;
import cliquesv.variant.Indels;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Support;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportCountTest {
    private static final float FAR = ReadPlacer.NOWHERE;
    private final Genome genome = new Genome(1);
    private final Allele deletion;

    SupportCountTest() {
        genome.contig("a", 3000);
        deletion = Indels.deletion(genome, 0, 1000, 600);
    }

    private static Mate mate(int start, int clip) {
        return new Mate(
                new AlignedRead(
                        1,
                        false,
                        0,
                        true,
                        new Region(0, start, start + 100 - clip),
                        false,
                        0,
                        clip,
                        60,
                        new Region(0, 0, 0),
                        true,
                        null),
                0,
                100,
                0,
                0,
                clip,
                new Sequence(new byte[100], new byte[100]));
    }

    /** One fragment, with its odds for the allele and the costs of its two reads with the allele and without. */
    private static SupportCount count(Allele allele, Fragment fragment, double odds, boolean turned, float... costs) {
        BitSet strands = new BitSet();
        strands.set(0, turned);
        return SupportCount.of(
                List.of(fragment),
                allele,
                new SupportCount.Side(new double[] {odds}, Arrays.copyOf(costs, 2), strands),
                new SupportCount.Side(new double[] {1}, Arrays.copyOfRange(costs, 2, 4), strands),
                false,
                true);
    }

    private static Fragment pair(int start, int mateStart, Fragment.Pairing pairing) {
        return new Fragment(1, 0, pairing, mate(start, 0), mate(mateStart, 0));
    }

    @Test
    void aReadTellsOnItsOwnStrandAndAPairOnBoth() {
        Fragment facing = pair(950, 1150, Fragment.Pairing.FACING);
        assertThat(count(deletion, facing, 99, false, 0, 0, FAR, 0).strands()).isEqualTo(new Strands(1, 0, 1, 1));
        assertThat(count(deletion, facing, 99, true, 0, 0, FAR, 0).strands()).isEqualTo(new Strands(0, 1, 1, 1));
        SupportCount apart = count(deletion, pair(850, 1650, Fragment.Pairing.DISCORDANT), 99, false, 0, 0, 0, 0);
        assertThat(apart.strands()).isEqualTo(new Strands(1, 1, 1, 1));
        assertThat(apart.support()).returns(0, Support::altReads).returns(1, Support::altPairs);
    }

    @Test
    void aFragmentThatFitsBothAboutAsWellCountsForNeither() {
        assertThat(count(deletion, pair(850, 1050, Fragment.Pairing.FACING), 5, false, 0, 0, 0, 0)
                        .support())
                .returns(0, Support::alt)
                .returns(0, Support::ref);
    }

    @ParameterizedTest
    @CsvSource({"950, 1150, 1, 0", "850, 1050, 0, 1", "1100, 1300, 0, 0"})
    void theReferenceHasOnlyTheFragmentsAcrossAnEnd(int start, int mateStart, int reads, int pairs) {
        assertThat(count(deletion, pair(start, mateStart, Fragment.Pairing.FACING), 0.01, false, FAR, FAR, 0, 0)
                        .support())
                .returns(reads, Support::refReads)
                .returns(pairs, Support::refPairs);
    }

    @Test
    void aReadThatBreaksOffIntoUnknownBasesIsOfOneStrandFromEitherFlank() {
        Fragment clipped = new Fragment(1, 0, Fragment.Pairing.FACING, mate(950, 50), null);
        Allele single = new SingleBreakend(new Breakend(0, 1000, true), "ACGT");
        assertThat(List.of(false, true))
                .map(turned ->
                        count(single, clipped, 99, turned, 0, FAR, FAR, FAR).strands())
                .allMatch(strands -> strands.altForward() == 1 && strands.altReverse() == 0);
    }
}
