package cliquesv.cli;

import cliquesv.format.bed.Scope;
import cliquesv.format.bed.SexChromosomes;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.variant.Ploidy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a sample has one copy. */
final class PloidyOption {
    private static final String EVERYWHERE = "all";

    /** The values of --sex. */
    enum Sex {
        XX,
        XY,
        FEMALE,
        MALE
    }

    @Option(
            names = "--sex",
            paramLabel = "XX|XY|female|male",
            description = "On GRCh37, GRCh38 or T2T-CHM13, a male has one copy of X and Y outside their "
                    + "pseudoautosomal regions. For another reference, use --haploid.")
    @Nullable
    Sex sex;

    @Option(
            names = "--haploid",
            paramLabel = "R",
            description = "The sample has one copy here, and two elsewhere: a contig, contig:start-end, "
                    + "a BED file, or 'all'. May be repeated.")
    List<String> haploid = new ArrayList<>();

    Ploidy ploidy(Contigs contigs) {
        boolean everywhere = haploid.contains(EVERYWHERE) && contigs.indexOf(EVERYWHERE) < 0;
        RegionSet named = everywhere
                ? RegionSet.whole(contigs)
                : Scope.parse(haploid, contigs).regions();
        return new Ploidy(sex == Sex.XY || sex == Sex.MALE ? named.union(SexChromosomes.haploid(contigs)) : named);
    }
}
