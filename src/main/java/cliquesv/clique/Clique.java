package cliquesv.clique;

import cliquesv.genome.Region;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A maximal clique, with all that its test needs.
 *
 * @param region for pairs, what all their segments share; else the stretch that the evidence points to
 * @param length the estimated length of the change; 0 if unknown
 * @param lengthError the standard error of that estimate
 * @param support its fragments, each counted once, without the discordant mates
 * @param depth for pairs, the alignments over its middle (the paper's rho); else the reads or fragments there
 * @param statistic what is tested
 * @param link for a junction, its sides and its other end
 */
public record Clique(
        Family family,
        Region region,
        int length,
        float lengthError,
        int support,
        int depth,
        Statistic statistic,
        @Nullable Link link) {
    /** An order that depends only on content. */
    public static final Comparator<Clique> ORDER = Comparator.comparing(Clique::region)
            .thenComparing(clique -> clique.family.evidence())
            .thenComparing(clique -> clique.family.change())
            .thenComparingInt(Clique::length)
            .thenComparingInt(Clique::support)
            .thenComparingDouble(Clique::lengthError)
            .thenComparing(Clique::link, Comparator.nullsFirst(Comparator.naturalOrder()));

    /** A clique that points to one place. */
    public Clique(
            Family family, Region region, int length, float lengthError, int support, int depth, Statistic statistic) {
        this(family, region, length, lengthError, support, depth, statistic, null);
    }
}
