package cliquesv.weigh;

import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import java.util.Arrays;
import java.util.List;

/**
 * The least that each fragment's likelihood can be, since it may be chimeric or misplaced. It follows the best fit that
 * the fragment has anywhere, so that errors in its bases do not weaken it.
 */
public final class LikelihoodFloors {
    /** No fragment counts for more than this against a hypothesis. */
    public static final double MOST_EVIDENCE = 9;

    /** Bases that fit their best haplotype this much worse than they should say nothing. */
    private static final double UNEXPLAINED = 20;

    /** Even in a clean library, this share of the fragments fits no haplotype. */
    private static final double LEAST_NOISE = 0.01;

    private final double noise;
    private final double[] typical;
    private final double[] floors;

    /**
     * Where not all fits can be considered, as of the routes through a graph, each fragment is taken to have a perfect
     * one.
     */
    public LikelihoodFloors(List<Fragment> fragments, Libraries libraries, boolean perfect) {
        noise = LEAST_NOISE + libraries.noise().clip();
        typical = fragments.stream()
                .mapToDouble(one -> libraries.get(one.library()).typicalDensity())
                .toArray();
        floors = Arrays.stream(typical)
                .map(own -> own * Math.exp(perfect ? -MOST_EVIDENCE : -UNEXPLAINED))
                .toArray();
    }

    /** Takes note of a fit, which may lead into unknown bases. Only likelihoods made after the last note compare. */
    public void consider(ReadFit fit, boolean open) {
        // What an unknown part explains, a chimera explains as well.
        double chimeric = open ? noise : 0;
        double share = Math.exp(-MOST_EVIDENCE);
        for (int i = 0; i < floors.length; i++) {
            floors[i] = Math.max(floors[i], share * Math.min(fit.likelihoods()[i], typical[i]));
            floors[i] =
                    Math.max(floors[i], chimeric * Math.min(fit.likelihoods()[i], Likelihood.UNKNOWN_FIT * typical[i]));
        }
    }

    /** That of each fragment, for two copies of its place. */
    public double[] values() {
        return floors;
    }
}
