package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.evidence.AlleleCount;
import cliquesv.evidence.AlleleCounter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairedSitesTest {
    private static final int SITES = 2000;
    private static final int READS = 40;
    private static final Contigs CONTIGS = new Contigs(List.of("c"), new int[] {SITES * 1000});

    private final Random random = new Random(1);
    private final double[] person = person();

    /** The share of the other base at each site. */
    private double[] person() {
        return IntStream.range(0, SITES)
                .mapToDouble(site -> (random.nextInt(2) + random.nextInt(2)) / 2.0)
                .toArray();
    }

    private AlleleCounts counts(double[] shares) {
        AlleleCounts counts = new AlleleCounts();
        for (int site = 0; site < SITES; site++) {
            double share = shares[site];
            int other = (int) random.doubles(READS).filter(draw -> draw < share).count();
            if (AlleleCounter.isCommon(other, READS)) {
                counts.add(new AlleleCount(0, site * 1000, 'A', READS - other, other));
            }
        }
        return counts;
    }

    /** The person's pure tumour, which has lost one haplotype up to a site. */
    private double[] lostUpTo(int last) {
        return IntStream.range(0, SITES)
                .mapToDouble(site -> site < last && person[site] == 0.5 ? random.nextInt(2) : person[site])
                .toArray();
    }

    private OptionalDouble mismatch(double[] tumour, double[] normal) {
        return new PairedSites(counts(tumour), counts(normal)).mismatch(CONTIGS, site -> true);
    }

    @Test
    void aTumourMatchesItsNormalHoweverMuchItHasLost() {
        assertThat(mismatch(lostUpTo(SITES), person)).isEmpty();
    }

    @Test
    void anotherPersonDoesNot() {
        assertThat(mismatch(person(), person).orElseThrow()).isCloseTo(0.75, within(0.06));
    }

    @Test
    void aSwappedPairIsStillOnePerson() {
        assertThat(mismatch(person, lostUpTo(SITES / 4))).isEmpty();
    }

    @Test
    void sitesThatTheTumourDoesNotCoverAreNoMismatch() {
        assertThat(new PairedSites(new AlleleCounts(), counts(person)).mismatch(CONTIGS, site -> false))
                .isEmpty();
    }

    @Test
    void aLostHaplotypeShowsThoughHalfOfItsSitesAreNotListed() {
        Imbalance balance = new PairedSites(counts(lostUpTo(SITES / 2)), counts(person)).imbalance(0);

        assertThat(balance.in(new Region(0, 0, SITES * 500)).share()).isLessThan(0.02);
        assertThat(balance.in(new Region(0, SITES * 500, SITES * 1000)).share()).isGreaterThan(0.46);
    }
}
