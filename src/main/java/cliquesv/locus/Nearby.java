package cliquesv.locus;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Finds, among things that have breakends, those with one near a place. */
public final class Nearby<T> {
    private final NavigableMap<Long, List<T>> byPlace = new TreeMap<>();

    Nearby() {}

    public Nearby(Collection<T> things, Function<T, List<Breakend>> ends) {
        things.forEach(thing -> ends.apply(thing).forEach(end -> add(thing, end)));
    }

    void add(T thing, Breakend end) {
        byPlace.computeIfAbsent(key(end, 0), key -> new ArrayList<>()).add(thing);
    }

    public static Nearby<Variant> of(Collection<Variant> variants) {
        return new Nearby<>(variants, variant -> variant.allele().ends());
    }

    private static long key(Breakend end, int shift) {
        return ((long) end.contig() << (Integer.SIZE + 1)) + end.position() + shift;
    }

    /** Those with a breakend within a distance of any of these, each once. */
    public List<T> near(List<Breakend> ends, int distance) {
        Set<T> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return ends.stream()
                .flatMap(end -> byPlace.subMap(key(end, -distance), true, key(end, distance), true).values().stream())
                .flatMap(List::stream)
                .filter(seen::add)
                .toList();
    }

    /** Those with a breakend in a stretch, or within a distance of it. */
    public List<T> near(Region stretch, int distance) {
        int half = stretch.length() / 2;
        return near(List.of(new Breakend(stretch.contig(), stretch.start() + half, true)), half + distance);
    }
}
