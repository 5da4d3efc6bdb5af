package cliquesv.cli;

import static java.util.Objects.requireNonNull;

import cliquesv.base.InputException;
import cliquesv.format.bed.Scope;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.genome.SexChromosomes;
import cliquesv.pipeline.common.GivenPloidy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how many copies a sample has. */
final class PloidyOption {
    private static final String EVERYWHERE = "all";
    private static final int MOST_HAPLOTYPES = 12;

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
            description = "Overrules the copies of X and Y that the reads show. On GRCh37, GRCh38 and T2T-CHM13, "
                    + "a male keeps two copies of the pseudoautosomal regions.")
    @Nullable
    Sex sex;

    @Option(
            names = "--haploid",
            paramLabel = "R",
            description = "The sample has one copy here, whatever the reads show: a contig, contig:start-end, "
                    + "a BED file, or 'all'. May be repeated.")
    List<String> haploid = new ArrayList<>();

    private int haplotypes = 2;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Option(
            names = "--ploidy",
            paramLabel = "N",
            description = "The sample's haplotypes, and so the alleles in a genotype: 1 to " + MOST_HAPLOTYPES
                    + ". Default: 2.")
    void haplotypes(int number) {
        if (number < 1 || number > MOST_HAPLOTYPES) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(),
                    "--ploidy must be from 1 to " + MOST_HAPLOTYPES + ", not " + number
                            + ". For a pool of many individuals, use --mosaic.");
        }
        haplotypes = number;
    }

    GivenPloidy ploidy(Contigs contigs) {
        boolean everywhere = haplotypes == 1 || (haploid.contains(EVERYWHERE) && contigs.indexOf(EVERYWHERE) < 0);
        RegionSet named = everywhere
                ? RegionSet.whole(contigs)
                : Scope.parse(haploid, contigs).regions();
        boolean male = sex == Sex.XY || sex == Sex.MALE;
        Stream<String> letters = IntStream.range(0, contigs.size())
                .mapToObj(i -> SexChromosomes.letter(contigs, i).orElse(""));
        if (male && letters.noneMatch("X"::equals)) {
            throw new InputException("--sex needs a contig that is named X or chrX, or is the X of GRCh37, GRCh38 or "
                    + "T2T-CHM13, but these are " + contigs.firstNames()
                    + ": leave it out, and name the regions that have one copy with --haploid.");
        }
        return new GivenPloidy(named, everywhere ? 1 : haplotypes, sex == null ? null : male, false);
    }
}
