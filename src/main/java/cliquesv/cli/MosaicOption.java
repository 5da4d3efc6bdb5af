package cliquesv.cli;

import picocli.CommandLine.Option;

/** The option that says that a sample's cells differ. */
final class MosaicOption {
    @Option(
            names = "--mosaic",
            description = "Call alleles at any fraction: in a tumour alone, a mosaic, "
                    + "or a population of bacteria or plasmids.")
    boolean wanted;
}
