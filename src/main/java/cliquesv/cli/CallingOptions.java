package cliquesv.cli;

import cliquesv.genome.Contigs;
import cliquesv.pipeline.common.GivenPloidy;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that bear on calling, which {@code run}, {@code call} and {@code explain} must be given alike. */
final class CallingOptions {
    @Mixin
    PloidyOption ploidy;

    @Mixin
    NormalOption normal;

    @Option(
            names = "--mosaic",
            description = "Call alleles at any fraction: in a tumour alone, a mosaic, "
                    + "or a population of bacteria or plasmids.")
    boolean mosaic;

    @Option(
            names = "--known",
            paramLabel = "VCF",
            description =
                    "Alleles of a pangenome or a cohort, best phased and with a .tbi index. They compete with those "
                            + "that the reads assemble to, which helps in long repeats.")
    @Nullable
    Path known;

    /** Whether the sample of -i is a mosaic, as any tumour is. */
    boolean atAnyFraction() {
        return mosaic || normal.isGiven();
    }

    GivenPloidy ploidy(Contigs contigs) {
        return ploidy.ploidy(contigs).withMosaic(atAnyFraction());
    }
}
