package cliquesv.locus;

import cliquesv.base.IntList;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.variant.Junction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Joins the seeds that point to the same junction, or to junctions so close that they share their reads. */
public record JunctionSeeds(Contigs contigs, Libraries libraries) {
    /** Each seed joins the first one in the list whose windows both lie near its own. */
    public <S> List<Locus<S>> merge(List<Locus<S>> seeds) {
        List<Locus<S>> firsts = new ArrayList<>();
        List<Locus<S>> merged = new ArrayList<>();
        Map<List<Integer>, IntList> byBlock = new HashMap<>();
        for (Locus<S> seed : seeds) {
            OptionalInt same = IntStream.rangeClosed(-1, 1)
                    .flatMap(step -> Arrays.stream(byBlock.getOrDefault(block(seed, step), new IntList())
                            .toArray()))
                    .filter(i -> isNear(firsts.get(i).left(), seed.left())
                            && isNear(firsts.get(i).right(), seed.right()))
                    .min();
            if (same.isPresent()) {
                merged.set(same.getAsInt(), join(merged.get(same.getAsInt()), seed));
            } else {
                byBlock.computeIfAbsent(block(seed, 0), key -> new IntList()).add(merged.size());
                firsts.add(seed);
                merged.add(seed);
            }
        }
        return merged;
    }

    private List<Integer> block(Locus<?> seed, int step) {
        Region left = seed.left().region();
        return List.of(
                left.contig(),
                left.start() / (4 * libraries.longestFragment()) + step,
                seed.right().region().contig());
    }

    private boolean isNear(Window one, Window other) {
        return one.reverse() == other.reverse()
                && contigs.pad(one.region(), libraries.longestFragment()).overlaps(contigs.pad(other.region(), 1));
    }

    /** The windows grow to take in a seed, unless that is vague and has room for what they hold already. */
    private <S> Locus<S> join(Locus<S> known, Locus<S> seed) {
        boolean covered = known.hints().stream().anyMatch(hint -> ((Junction) hint)
                .isLike((Junction) seed.hints().get(0)));
        Locus<S> both = known.with(
                new Locus<>(seed.left(), seed.right(), false, covered ? List.of() : seed.hints(), seed.sources()));
        return covered
                ? both
                : both.over(
                        known.left().region().hull(seed.left().region()),
                        known.right().region().hull(seed.right().region()));
    }
}
