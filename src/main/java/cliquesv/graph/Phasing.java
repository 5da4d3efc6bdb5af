package cliquesv.graph;

import cliquesv.weigh.Hypothesis;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which edges a sample has, and where.
 *
 * @param haplotypes the set of edges on each; a haploid place has only the first
 * @param others the events that are on none, but in some cells or in a trace
 */
public record Phasing(List<Long> haplotypes, List<Hypothesis.Part<Long>> others) {
    static Phasing reference(int ploidy) {
        return new Phasing(Collections.nCopies(ploidy, 0L), List.of());
    }

    /** The edges of its haplotypes. */
    public long inherited() {
        return haplotypes.stream().reduce(0L, (a, b) -> a | b);
    }

    /** Those and the edges of some cells. */
    public long carried() {
        return others.stream()
                .filter(part -> part.role() != Hypothesis.Role.TRACE)
                .map(Hypothesis.Part::haplotype)
                .reduce(inherited(), (a, b) -> a | b);
    }

    /** The edges that are in it in any way. */
    public long edges() {
        return others.stream().map(Hypothesis.Part::haplotype).reduce(inherited(), (a, b) -> a | b);
    }

    Phasing without(long edges) {
        return new Phasing(
                haplotypes.stream().map(own -> own & ~edges).toList(),
                others.stream()
                        .filter(part -> (part.haplotype() & ~edges) != 0)
                        .map(part -> new Hypothesis.Part<>(
                                part.haplotype() & ~edges, part.copies(), part.role(), part.cost()))
                        .toList());
    }

    /** With some edges on each haplotype from one number up to another. */
    Phasing on(int from, int to, long edges) {
        return new Phasing(
                IntStream.range(0, haplotypes.size())
                        .mapToObj(i -> haplotypes.get(i) | (from <= i && i < to ? edges : 0))
                        .toList(),
                others);
    }

    Phasing with(Hypothesis.Part<Long> event) {
        return new Phasing(
                haplotypes,
                Stream.concat(others.stream(), Stream.of(event))
                        .sorted(Comparator.comparing(Hypothesis.Part::haplotype))
                        .toList());
    }
}
