package cliquesv.copynumber;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The copies that a tumour cell may have of two haplotypes, each pair with its prior. Either may be a fraction,
 * which a subclone has gained or lost.
 */
final class CopyStates {
    /**
     * What a tumour has been through, with the prior against that, how often a subclone then differs in a haplotype,
     * and how often that has 0, 1, 2 and more copies. A third of tumours have doubled, but the prior is higher
     * against that, since it also passes for any subclone near a half.
     */
    enum History {
        QUIET(1, 0.02, 0.02, 0.95, 0.025, 0.003, 0.001),
        PLAIN(0, 0.2, 0.13, 0.69, 0.13, 0.03, 0.01),
        LOSING(1, 0.2, 0.35, 0.52, 0.09, 0.02, 0.01),
        DOUBLED(3, 0.2, 0.15, 0.22, 0.42, 0.11, 0.06),
        LOSING_AND_DOUBLED(3.5, 0.2, 0.35, 0.2, 0.33, 0.06, 0.04);

        private final double cost;
        private final double subclonal;

        @SuppressWarnings("ImmutableEnumChecker") // Nothing writes to it.
        private final double[] often;

        History(double cost, double subclonal, double... often) {
            this.cost = cost;
            this.subclonal = subclonal;
            this.often = often;
        }

        double cost() {
            return cost;
        }

        /** The copies that a haplotype has if nothing else has happened to it. */
        int usual() {
            return this == DOUBLED || this == LOSING_AND_DOUBLED ? 2 : 1;
        }
    }

    /** Each further copy is this much rarer, up to the next figure. More are an amplicon's, which any fit explains. */
    private static final double TAIL = 0.5;

    private static final int MOST = 12;

    /** Few cells live without any copy of a long stretch. */
    private static final double NO_COPY = 0.01;

    /** The likelihood that any stretch has at least, for being aligned badly or amplified. */
    private static final double UNEXPLAINED = 1e-4;

    /** States are tried within so many standard deviations of a stretch's depth, and one copy. */
    private static final double DEVIATIONS = 4;

    record State(double major, double minor, double prior) {
        double total() {
            return major + minor;
        }
    }

    /** For one haplotype and for two, by their total. */
    private final Map<Boolean, NavigableMap<Double, List<State>>> states =
            Map.of(true, new TreeMap<>(), false, new TreeMap<>());

    /** Fractions are those with this denominator. */
    CopyStates(History history, int parts) {
        for (int major = 0; major <= MOST * parts; major++) {
            double own = prior(history, major, parts);
            add(true, new State((double) major / parts, 0, own));
            for (int minor = 0; minor <= major && major + minor <= MOST * parts; minor++) {
                double both = (major == minor ? 1 : 2) * own * prior(history, minor, parts);
                // Most pairs of two fractions are too rare to be worth their time.
                if (major % parts == 0 || minor % parts == 0 || both > UNEXPLAINED) {
                    add(false, new State((double) major / parts, (double) minor / parts, both));
                }
            }
        }
    }

    /** That of one haplotype with so many parts of a copy. */
    private static double prior(History history, int steps, int parts) {
        double below = prior(history.often, steps / parts);
        return steps % parts == 0
                ? (1 - history.subclonal) * below
                : history.subclonal / (parts - 1) * (below + prior(history.often, steps / parts + 1)) / 2;
    }

    private static double prior(double[] often, int copies) {
        return often[Math.min(copies, often.length - 1)] * Math.pow(TAIL, Math.max(0, copies - often.length + 1));
    }

    private void add(boolean haploid, State state) {
        requireNonNull(states.get(haploid))
                .computeIfAbsent(state.total(), total -> new ArrayList<>())
                .add(new State(state.major, state.minor, state.prior * (state.total() < 1 ? NO_COPY : 1)));
    }

    private Collection<List<State>> near(TumourPiece piece, TumourFit fit) {
        double copies = Math.max(0, fit.copies(piece.ratio(), piece.inNormal()));
        double reach = Math.max(1, DEVIATIONS * Math.sqrt(piece.variance()) / (fit.perCopy() * fit.purity()));
        return requireNonNull(states.get(piece.inNormal() == 1))
                .subMap(copies - reach, copies + reach)
                .values();
    }

    /** The natural logarithm of a stretch's likelihood, over all states. */
    double logLikelihood(TumourPiece piece, TumourFit fit) {
        double sum = UNEXPLAINED;
        for (List<State> same : near(piece, fit)) {
            for (State state : same) {
                double own = piece.logLikelihood(fit, state.major, state.minor);
                sum += own < -DEVIATIONS * DEVIATIONS ? 0 : state.prior * Math.exp(own);
            }
        }
        return Math.log(sum);
    }

    /** The same where it is known to have these copies. */
    static double logLikelihood(TumourPiece piece, TumourFit fit, int major, int minor) {
        return Math.log(UNEXPLAINED + Math.exp(piece.logLikelihood(fit, major, minor)));
    }

    /** The likeliest state of a stretch; empty for an amplicon. */
    Optional<State> likeliest(TumourPiece piece, TumourFit fit) {
        return fit.copies(piece.ratio(), piece.inNormal()) > MOST - 1
                ? Optional.empty()
                : near(piece, fit).stream()
                        .flatMap(List::stream)
                        .max(Comparator.comparingDouble(
                                state -> Math.log(state.prior) + piece.logLikelihood(fit, state.major, state.minor)));
    }
}
