package cliquesv.cli;

import cliquesv.evidence.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the search for cliques. */
final class SearchOptions {
    /** Beyond this, the margins that every shard reads would outweigh the shard. */
    private static final int HIGHEST_MAX_LENGTH = 1_000_000;

    /** The values of --evidence. */
    enum Mode {
        ALL,
        PAIRS
    }

    @Option(
            names = "--evidence",
            paramLabel = "all|pairs",
            description = "'pairs' is the CLEVER paper's method alone. The default adds split and clipped "
                    + "reads, tandem repeats, assembly and genotypes.")
    Mode evidence = Mode.ALL;

    @Option(
            names = "--alternatives",
            negatable = true,
            description = "Use every alignment of a multiply mapped read, which takes a second pass over "
                    + "the reads. Default: only with --evidence pairs.")
    @Nullable
    Boolean alternatives;

    @Option(
            names = "--max-length",
            paramLabel = "BP",
            description = "The longest variant in calls.vcf.gz; sv.vcf.gz has no limit. Default: ${DEFAULT-VALUE}.")
    int maxLength = Settings.MAX_LENGTH;

    @Option(
            names = "--min-weight",
            paramLabel = "P",
            description = "Drop pairs that are less likely than this to be placed right. Default: 1/625.")
    double minWeight = Settings.MIN_WEIGHT;

    @Option(
            names = "--max-depth",
            paramLabel = "N",
            description = "Subsample pairs for the search for cliques where more than this many have the gap "
                    + "between their reads over one position. It is no cap on coverage: calling still uses "
                    + "the other reads. Default: " + Settings.MAX_DEPTH + ", or " + Settings.PAPER_MAX_DEPTH
                    + " with --evidence pairs.")
    @Nullable
    Integer maxDepth;

    Settings settings() {
        boolean pairsOnly = evidence == Mode.PAIRS;
        int depth = maxDepth != null ? maxDepth : pairsOnly ? Settings.PAPER_MAX_DEPTH : Settings.MAX_DEPTH;
        Tool.require(
                maxLength >= Settings.MIN_LENGTH && maxLength <= HIGHEST_MAX_LENGTH,
                "--max-length must be from " + Settings.MIN_LENGTH + " to " + HIGHEST_MAX_LENGTH + ".");
        Tool.require(minWeight > 0 && minWeight <= 1, "--min-weight must be above 0 and at most 1.");
        Tool.require(depth >= 1, "--max-depth must be at least 1.");
        return new Settings(pairsOnly, alternatives != null ? alternatives : pairsOnly, maxLength, minWeight, depth);
    }
}
