package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.locus.WindowReads;
import cliquesv.propose.Haplotype;
import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LikelihoodTest {
    private final Random random = new Random(1);
    private final String reference = Sample.dna(random, 2 * Models.FLANK + 150);
    private final WindowReads windowReads = Models.windowReads(random, reference, reference);
    private final Haplotype plain =
            Haplotype.of(Haplotype.Origin.REFERENCE, windowReads.reference().window());
    private final double typical = Models.LIBRARIES.get(0).typicalDensity();

    /** Every fragment has this share of a typical likelihood. */
    private ReadFit fit(double share) {
        int size = windowReads.fragments().size();
        return new ReadFit(
                DoubleStream.generate(() -> share * typical).limit(size).toArray(),
                new double[size],
                new float[2 * size],
                new EffectiveLength(450, 0));
    }

    /**
     * The natural logarithm of the odds that a fragment gives a haplotype that it fits so well, against one that it
     * does not fit.
     */
    private double evidence(double share, UnexplainedReads misfits) {
        Likelihood likelihood =
                new Likelihood(windowReads, Models.LIBRARIES, new LengthModel(windowReads, Models.LIBRARIES, 10));
        likelihood.consider(plain, fit(share));
        int anchored = IntStream.range(0, windowReads.fragments().size())
                .filter(i -> !LocalDepth.isInside(windowReads.fragments().get(i)))
                .findFirst()
                .orElseThrow();
        return Math.log(likelihood.ofFragments(plain, fit(share), misfits)[anchored]
                / likelihood.ofFragments(plain, fit(0), misfits)[anchored]);
    }

    @Test
    void aFragmentCountsNoMoreThanAChimeraCouldAndNoLessForAnErrorInItsBases() {
        assertThat(List.of(1.0, Math.exp(-7))).allSatisfy(share -> assertThat(evidence(share, UnexplainedReads.NONE))
                .isCloseTo(LikelihoodFloors.MOST_EVIDENCE + Math.log(2), within(0.01)));
    }

    @Test
    void oneThatFitsNothingWellSaysNothing() {
        assertThat(evidence(Math.exp(-25), UnexplainedReads.NONE)).isLessThan(0.1);
    }

    @Test
    void eachCountsForLessWhereManyAreUnexplained() {
        assertThat(evidence(Math.exp(-7), new UnexplainedReads(50, 100, true)))
                .isLessThan(evidence(Math.exp(-7), UnexplainedReads.NONE) - 3);
    }
}
