package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.testing.Models;
import cliquesv.variant.Genotype;
import cliquesv.variant.Support;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PosteriorTest {
    private static final CopyPrior DIPLOID = CopyPrior.of(2, false, Models.LIBRARIES);

    private static Hypothesis<String> hypothesis(
            double copies, Hypothesis.Role role, double background, double logLikelihood, double cost) {
        return new Hypothesis<>(
                List.of(new Hypothesis.Part<>("allele", copies, role, 0)),
                new double[] {2, background},
                logLikelihood,
                cost);
    }

    private final Posterior<String> posterior = Posterior.of(List.of(
            hypothesis(0, Hypothesis.Role.HAPLOTYPE, 2, -4, 0),
            hypothesis(0.1, Hypothesis.Role.TRACE, 2, -2, 3),
            hypothesis(1, Hypothesis.Role.HAPLOTYPE, 2, 0, 6),
            hypothesis(2, Hypothesis.Role.HAPLOTYPE, 40, -1, 6),
            hypothesis(2, Hypothesis.Role.HAPLOTYPE, 2, -9, 6)));

    @Test
    void theOddsSumOverAllHypothesesAndATraceIsNoCarrier() {
        assertThat(posterior.dosages("allele"::equals, DIPLOID, 0, 1).logOdds())
                .isCloseTo(
                        Math.log((Math.exp(-6) + Math.exp(-7) + Math.exp(-15)) / (Math.exp(-4) + Math.exp(-5))),
                        within(1e-9));
    }

    @Test
    void aHypothesisFarBehindStaysOnlyIfItsHaplotypesContendOrAreWanted() {
        Posterior<String> all = Posterior.of(Stream.of("a b 0", "a c -5", "c c -40", "a d -50", "a e -60", "d e -70")
                .map(text -> text.split(" "))
                .map(one -> new Hypothesis<>(
                        List.of(new Hypothesis.Part<>(one[0], 1), new Hypothesis.Part<>(one[1], 1)),
                        new double[] {2},
                        Double.parseDouble(one[2]),
                        0))
                .toList());
        assertThat(all.ofContenders(10, "e"::equals).hypotheses())
                .extracting(Hypothesis::score)
                .containsExactly(0.0, -5.0, -40.0, -60.0);
    }

    @Test
    void theLikelihoodsHoldNoPriorThoughTheGenotypeDoes() {
        Genotype genotype = posterior.dosages("allele"::equals, DIPLOID, 0, 1).genotype(Support.NONE);
        assertThat(genotype.copies()).isZero();
        // Each sums its hypotheses: the odds are e^-4 + e^-5 to 1 + e^-1 to e^-9.
        assertThat(genotype.likelihoods()).containsExactly(18, 0, 41);
        assertThat(genotype.carried())
                .returns(1, Genotype::copies)
                .returns(genotype.likelihoods(), Genotype::likelihoods);
    }

    @Test
    void theLikelihoodOfATraceKeepsItsOwnPrior() {
        Posterior<String> traced = Posterior.of(List.of(
                new Hypothesis<>(
                        List.of(new Hypothesis.Part<>("allele", 0.1, Hypothesis.Role.TRACE, 3)),
                        new double[] {2},
                        -2,
                        4),
                hypothesis(1, Hypothesis.Role.HAPLOTYPE, 2, 0, 1)));
        assertThat(traced.dosages("allele"::equals, DIPLOID, 0)
                        .genotype(Support.NONE)
                        .likelihoods())
                .startsWith(22, 0);
    }
}
