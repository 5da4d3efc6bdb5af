package cliquesv.cli;

import cliquesv.format.Scope;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.variant.Ploidy;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that says where a sample has one copy. */
final class PloidyOption {
    private static final String EVERYWHERE = "all";

    @Option(
            names = "--haploid",
            paramLabel = "R",
            description = "The sample has one copy here, and two elsewhere: a contig, contig:start-end, "
                    + "a BED file, or 'all'. May be repeated.")
    List<String> haploid = new ArrayList<>();

    Ploidy ploidy(Contigs contigs) {
        boolean everywhere = haploid.contains(EVERYWHERE) && contigs.indexOf(EVERYWHERE) < 0;
        return new Ploidy(
                everywhere
                        ? RegionSet.whole(contigs)
                        : Scope.parse(haploid, contigs).regions());
    }
}
