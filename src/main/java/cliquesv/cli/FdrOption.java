package cliquesv.cli;

import cliquesv.pipeline.search.ControlFdr;
import picocli.CommandLine.Option;

/** The false discovery rate. */
final class FdrOption {
    @Option(
            names = "--fdr",
            paramLabel = "RATE",
            description = "The false discovery rate among each family of cliques. Default: ${DEFAULT-VALUE}.")
    double rate = ControlFdr.DEFAULT_RATE;

    double rate() {
        Tool.require(rate > 0 && rate < 1, "--fdr must lie between 0 and 1, as 0.1 does.");
        return rate;
    }
}
