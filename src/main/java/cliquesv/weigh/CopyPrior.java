package cliquesv.weigh;

import cliquesv.library.Libraries;
import cliquesv.library.Noise;
import cliquesv.variant.Genotype;
import java.util.List;
import java.util.Optional;

/**
 * In how many of a place's copies an allele may be. Any number of its haplotypes can have it at no further cost. This
 * is all that tells a diploid from a polyploid, a mosaic or a tumour. Costs are natural logarithms of odds against.
 *
 * @param mosaic whether the sample's cells differ, so that an allele of its own may be in any share
 * @param even whether its alleles are read evenly, as those of a panel are not
 * @param foldBacks the share that the library's fold-backs can pass for
 */
public record CopyPrior(int ploidy, boolean mosaic, boolean even, double foldBacks) {
    /** The share of an allele that is only in another person's reads or in misplaced ones, and the cost of that. */
    public static final double TRACE = 0.03;

    private static final double TRACE_COST = 3;

    /** The share of the reference that another person adds to a contaminated sample, and the cost of that. */
    private static final double CONTAMINATION = 0.1;

    private static final double CONTAMINATION_COST = 4;

    /** The least share of an allele that only some cells have, where the sample is no mosaic, and the cost of that. */
    private static final double LEAST_MINOR = 0.175;

    private static final double MINOR_COST = 5;

    /** The same in a mosaic. */
    private static final double LEAST_MOSAIC = 0.002;

    private static final double MOSAIC_COST = 0.5;

    /** Fold-backs gather at some places, up to this many times the library's rate and to the next figure in share. */
    private static final double GATHERING = 5;

    private static final double MOST_FOLD_BACKS = 0.25;

    /** What about an allele bears on the shares that it may have. */
    public enum Sort {
        PLAIN,
        /** It lies within a fragment. Chimeras of that reach are so common that a small share is no sign of it. */
        SHORT,
        /** Bases that are not known, or a tandem repeat, could explain almost anything if any share would do. */
        VAGUE,
        /** A fragment that folds back on itself could make it. */
        FOLDED,
        /** It joins places so far apart that hardly anyone inherits it. A trace of it is then the sample's own. */
        FAR,
        /** Only a few split reads spell it, which a library has anywhere. */
        INCIDENTAL
    }

    /** A share that is no number of haplotypes. */
    public record State(Hypothesis.Role role, double share, double cost) {}

    public static CopyPrior of(int ploidy, boolean mosaic, Libraries libraries) {
        return new CopyPrior(ploidy, mosaic, !libraries.coverage().isTargeted(), foldBacks(libraries.noise()));
    }

    /** The share of an allele that a library's fold-backs can pass for. */
    public static double foldBacks(Noise noise) {
        return Math.min(MOST_FOLD_BACKS, TRACE + GATHERING * noise.foldBack());
    }

    /** Those that an allele may be in, each as near to the share that its fragments suggest as it can be. */
    public List<State> states(Sort sort, double estimate) {
        State minor = new State(Hypothesis.Role.MINOR, Math.max(LEAST_MINOR, estimate), MINOR_COST);
        if (sort == Sort.INCIDENTAL) {
            return List.of(new State(Hypothesis.Role.TRACE, Math.max(TRACE, Math.min(LEAST_MINOR, estimate)), 0));
        }
        if (mosaic) {
            return List.of(new State(
                    Hypothesis.Role.MINOR,
                    Math.max(LEAST_MOSAIC, estimate),
                    sort == Sort.FAR ? TRACE_COST : MOSAIC_COST));
        }
        State trace = new State(Hypothesis.Role.TRACE, TRACE, TRACE_COST);
        return switch (sort) {
            case VAGUE -> List.of(trace);
            case SHORT -> estimate * ploidy > 1 ? List.of(minor, trace) : List.of(trace);
            case FOLDED -> List.of(new State(Hypothesis.Role.TRACE, foldBacks, 0));
            case FAR ->
                List.of(new State(
                        Hypothesis.Role.MINOR,
                        Math.max(TRACE, estimate),
                        MINOR_COST + (2 * estimate < LEAST_MINOR ? TRACE_COST : 0)));
            default -> List.of(minor, trace);
        };
    }

    /** That of the reference where all haplotypes have an allele, if another person's reads could be told there. */
    public Optional<State> contamination() {
        return even && !mosaic
                ? Optional.of(new State(Hypothesis.Role.TRACE, CONTAMINATION, CONTAMINATION_COST))
                : Optional.empty();
    }

    /**
     * How many alleles of a genotype stand for a share: the nearest number, but at least one for any. Unless the rest
     * may be another person's, it takes nearly all for all.
     */
    public int dosage(double share) {
        int most = share >= Genotype.NEARLY_ALL || contamination().isPresent() ? ploidy : ploidy - 1;
        return share <= 0 ? 0 : (int) Math.max(1, Math.min(most, Math.round(share * ploidy)));
    }
}
