package cliquesv.score;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Statistic;
import cliquesv.stats.LogMath;
import cliquesv.stats.Tails;
import java.util.Comparator;

/**
 * A clique with its test's result.
 *
 * @param log10Q its q-value; NaN until the FDR step
 */
public record ScoredClique(Clique clique, double log10P, double log10Q) {
    public static final Comparator<ScoredClique> BEST_FIRST =
            Comparator.comparingDouble(ScoredClique::log10P).thenComparing(ScoredClique::clique, Clique.ORDER);

    /** Tests a clique of any family. */
    public static ScoredClique of(Clique clique) {
        // Adding 0 turns -0.0 into 0.0, which sorts and prints as expected.
        return new ScoredClique(clique, Math.min(0, logP(clique)) / LogMath.LN_10 + 0.0, Double.NaN);
    }

    private static double logP(Clique clique) {
        Statistic statistic = clique.statistic();
        return switch (clique.family().evidence()) {
            case PAIRS -> logPairP(clique, clique.family().change());
            case REPEAT ->
                statistic.scores().length == 0
                        ? Tails.logPoisson(clique.support(), statistic.expected())
                        : LogMath.LN_2 + Tails.logNormal(Math.abs(statistic.scores()[0]));
            // A clique exists only where one read was seen, so that one is no evidence.
            case SPLIT, EVERTED, JUNCTION -> Tails.logPoisson(clique.support() - 1, statistic.expected());
            case CLIP ->
                Tails.logFisher(
                        Tails.logPoisson(clique.support() - 1, statistic.expected()),
                        Tails.logPoisson(
                                statistic.discordantMates() - (clique.support() == 0 ? 1 : 0),
                                statistic.expectedDiscordantMates()));
        };
    }

    /** One of the paper's two p-values for a clique of pairs: that for a deletion or that for an insertion. */
    public double log10PairP(Change change) {
        return change == clique.family().change() ? log10P : logPairP(clique, change) / LogMath.LN_10 + 0.0;
    }

    private static double logPairP(Clique clique, Change change) {
        Statistic statistic = clique.statistic();
        return PairTest.logP(
                statistic.scores(), statistic.weights(), clique.depth(), change == Change.DELETION ? 1 : -1);
    }
}
