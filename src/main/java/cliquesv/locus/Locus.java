package cliquesv.locus;

import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import java.util.List;
import java.util.stream.Stream;

/**
 * A window to assemble and genotype, with unique reference on both sides.
 *
 * @param repeat whether it holds a tandem repeat that few reads get across
 * @param hints what split reads or pairs say that there is
 */
public record Locus(Region region, boolean repeat, List<Allele> hints, LocusSources sources) {
    /** Reference on each side of the evidence, so that a haplotype starts and ends where the sample is like it. */
    public static final int PAD = 60;

    /** A longer window is not assembled. */
    private static final int LONGEST_WINDOW = 12_000;

    public boolean isFeasible() {
        return region.length() <= LONGEST_WINDOW;
    }

    Locus over(Region other) {
        return new Locus(other, repeat, hints, sources);
    }

    /** This locus, with the stretch, the hints and the sources of another. */
    Locus with(Locus other) {
        return new Locus(
                region.hull(other.region),
                repeat || other.repeat,
                Stream.concat(hints.stream(), other.hints.stream()).distinct().toList(),
                sources.plus(other.sources));
    }
}
