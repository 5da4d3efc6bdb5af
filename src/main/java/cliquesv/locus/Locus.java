package cliquesv.locus;

import cliquesv.clique.Change;
import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import cliquesv.variant.Junction;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A place to assemble and genotype.
 *
 * @param left the window that a haplotype enters by, with unique reference before it
 * @param right the window that it leaves by: the same, unless the locus is a junction of places that no fragment spans
 * @param repeat whether the window holds a tandem repeat that few reads get across
 * @param hints what split reads, pairs or the user say that there is
 * @param sources what points to it: significant cliques, or alleles that the user gave
 */
public record Locus<S>(Window left, Window right, boolean repeat, List<Allele> hints, List<S> sources) {
    /** Reference on each side of the evidence, so that a haplotype starts and ends where the sample is like it. */
    public static final int PAD = 60;

    /** A longer window is a chain of satellites, and is skipped. */
    private static final int LONGEST_WINDOW = 12_000;

    /** An order that depends only on place. */
    public static final Comparator<Locus<?>> ORDER = Comparator.comparing((Locus<?> locus) -> locus.left.region())
            .thenComparing(locus -> locus.right.region())
            .thenComparing(locus -> locus.left.reverse())
            .thenComparing(locus -> locus.right.reverse());

    public static <S> Locus<S> ofWindow(Region region, boolean repeat, List<Allele> hints, List<S> sources) {
        Window window = new Window(region, false);
        return new Locus<>(window, window, repeat, hints, sources);
    }

    /** The locus of a junction from the lower stretch to the higher one. */
    public static <S> Locus<S> ofJunction(Region first, Region second, Junction hint, List<S> sources) {
        return new Locus<>(
                new Window(first, !hint.first().keepsLeft()),
                new Window(second, hint.second().keepsLeft()),
                false,
                List.of(hint),
                sources);
    }

    public boolean isJunction() {
        return !left.equals(right);
    }

    public boolean isFeasible() {
        return Math.max(left.length(), right.length()) <= LONGEST_WINDOW;
    }

    public List<Window> windows() {
        return isJunction() ? List.of(left, right) : List.of(left);
    }

    public List<Region> regions() {
        return windows().stream().map(Window::region).toList();
    }

    /** Whether its haplotypes may run backwards inside one window, so that a read's strand says nothing. */
    public boolean mayBeInverted() {
        return !isJunction()
                && hints.stream()
                        .anyMatch(hint -> hint instanceof Junction junction && junction.change() == Change.INVERSION);
    }

    /** Whether it is one window, or a junction that a deletion or a tandem duplication would make. */
    public boolean isCollinear() {
        return left.region().contig() == right.region().contig() && left.reverse() == right.reverse();
    }

    /** The stretches in which its calls lie: the windows and, for a deletion or a duplication, all between them. */
    public List<Region> extent() {
        return isCollinear() ? List.of(left.region().hull(right.region())) : regions();
    }

    public Locus<S> over(Region first, Region second) {
        return new Locus<>(left.over(first), right.over(second), repeat, hints, sources);
    }

    /** This locus, with the hints and sources of another. */
    Locus<S> with(Locus<S> other) {
        return new Locus<>(
                left,
                right,
                repeat || other.repeat,
                Stream.concat(hints.stream(), other.hints.stream()).distinct().toList(),
                Stream.concat(sources.stream(), other.sources.stream()).toList());
    }
}
