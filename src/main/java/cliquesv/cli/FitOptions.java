package cliquesv.cli;

import cliquesv.copynumber.GivenFit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that overrule what is found of a tumour and its normal. */
final class FitOptions {
    @Option(
            names = "--purity",
            paramLabel = "SHARE",
            description =
                    "The share of the tumour sample's cells that are the tumour's, from 0.01 to 1. Default: fitted.")
    @Nullable
    Double purity;

    @Option(
            names = "--tumour-ploidy",
            paramLabel = "COPIES",
            description = "The mean copies of a tumour cell, from 0.5 to 12. Default: fitted.")
    @Nullable
    Double ploidy;

    @Option(names = "--unmatched-normal", description = "Go on, with a warning, if the normal is of another person.")
    boolean unmatched;

    /** They need a normal, which this option gives. */
    GivenFit given(boolean hasNormal, String option) {
        GivenFit given = new GivenFit(purity, ploidy, unmatched);
        Tool.require(
                hasNormal || given.equals(GivenFit.NONE),
                "--purity, --tumour-ploidy and --unmatched-normal are of a tumour and its normal: add " + option + ".");
        Tool.require(
                purity == null || (purity >= 0.01 && purity <= 1),
                "--purity must be from 0.01 to 1, such as 0.4 for 40 %.");
        Tool.require(ploidy == null || (ploidy >= 0.5 && ploidy <= 12), "--tumour-ploidy must be from 0.5 to 12.");
        return given;
    }
}
