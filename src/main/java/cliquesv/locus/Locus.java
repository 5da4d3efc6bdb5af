package cliquesv.locus;

import cliquesv.clique.Change;
import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import cliquesv.variant.Junction;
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

    public static <S> Locus<S> ofWindow(Region region, boolean repeat, List<Allele> hints, List<S> sources) {
        Window window = new Window(region, false);
        return new Locus<>(window, window, repeat, hints, sources);
    }

    public Locus(Region region, boolean repeat, List<Allele> hints, List<S> sources) {
        this(new Window(region, false), new Window(region, false), repeat, hints, sources);
    }

    public Window window() {
        return left;
    }

    public Region region() {
        return left.region();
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

    public Locus<S> over(Region region) {
        return ofWindow(region, repeat, hints, sources);
    }

    /** This locus, with the stretch, the hints and the sources of another. */
    Locus<S> with(Locus<S> other) {
        return ofWindow(
                region().hull(other.region()),
                repeat || other.repeat,
                Stream.concat(hints.stream(), other.hints.stream()).distinct().toList(),
                Stream.concat(sources.stream(), other.sources.stream()).toList());
    }
}
