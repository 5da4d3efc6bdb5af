package cliquesv.clique;

/**
 * The figures that a clique is tested on. Each kind of evidence uses some, and leaves the others empty or 0.
 *
 * @param fragments the hashes of its members' names; kept only on request
 * @param scores for pairs, each member's normal score; for a repeat, the one combined score of them all
 * @param weights for pairs, the probability that each member is aligned correctly
 * @param expected how many supporting reads noise alone would put here
 * @param discordantMates its members that are reads with a discordant mate
 * @param expectedDiscordantMates how many of those noise alone would put here
 */
public record Statistic(
        long[] fragments,
        float[] scores,
        float[] weights,
        float expected,
        int discordantMates,
        float expectedDiscordantMates) {
    public static Statistic ofScores(long[] fragments, float[] scores, float[] weights) {
        return new Statistic(fragments, scores, weights, 0, 0, 0);
    }

    public static Statistic ofCounts(
            long[] fragments, double expected, int discordantMates, double expectedDiscordantMates) {
        return new Statistic(fragments, new float[0], new float[0], (float) expected, discordantMates, (float)
                expectedDiscordantMates);
    }
}
