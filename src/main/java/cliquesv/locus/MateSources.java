package cliquesv.locus;

import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the places where several of a locus's distant mates are aligned. An insertion may be a copy of one. */
final class MateSources {
    private static final int FEWEST_MATES = 4;
    private static final int MOST_SOURCES = 2;

    /** The two ends of a source are looked for this far apart, which takes in the longest common mobile elements. */
    private static final int LONGEST_SOURCE = 10_000;

    private final Reference reference;
    private final Libraries libraries;
    private final List<Window> mates = new ArrayList<>();

    MateSources(Reference reference, Libraries libraries) {
        this.reference = reference;
        this.libraries = libraries;
    }

    /** Takes a pair of the window. */
    void add(ReadPair pair, RegionSet surroundings) {
        AlignedRead first = pair.first();
        AlignedRead second = pair.second();
        if (second != null
                && first.mapped()
                && second.mapped()
                && surroundings.overlaps(first.aligned()) != surroundings.overlaps(second.aligned())) {
            mates.add(new Window(
                    (surroundings.overlaps(first.aligned()) ? second : first).aligned(),
                    first.reverse() == second.reverse()));
        }
    }

    /** The bases of the places with most mates, on the strand of the locus. */
    List<byte[]> stretches() {
        mates.sort(Comparator.comparing(Window::reverse).thenComparing(Window::region));
        List<List<Window>> groups = new ArrayList<>();
        for (Window mate : mates) {
            Window first =
                    groups.isEmpty() ? null : groups.get(groups.size() - 1).get(0);
            if (first == null
                    || first.reverse() != mate.reverse()
                    || !reference.contigs().pad(first.region(), LONGEST_SOURCE).overlaps(mate.region())) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(mate);
        }
        return groups.stream()
                .filter(group -> group.size() >= FEWEST_MATES)
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .limit(MOST_SOURCES)
                .map(group -> group.get(0)
                        .over(reference
                                .contigs()
                                .pad(
                                        group.get(0)
                                                .region()
                                                .hull(group.get(group.size() - 1)
                                                        .region()),
                                        0))
                        .read(reference, libraries.readLength())
                        .whole())
                .toList();
    }
}
