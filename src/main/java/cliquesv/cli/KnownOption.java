package cliquesv.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the alleles that are already known. */
final class KnownOption {
    @Option(
            names = "--known",
            paramLabel = "VCF",
            description = "Alleles of a pangenome or a cohort, best phased. They compete with those that the reads "
                    + "assemble to, which helps in long repeats.")
    @Nullable
    Path file;
}
