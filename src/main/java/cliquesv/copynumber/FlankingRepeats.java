package cliquesv.copynumber;

import cliquesv.assembly.KmerIndex;
import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.stats.Medians;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;

/**
 * Two long, nearly equal stretches in the same direction. A crossover between them deletes or duplicates all that lies
 * from one to the other, and leaves a junction that no read can show.
 *
 * @param first the one on the left, as far as it was looked at
 * @param apart the distance from its start to that of the other
 */
record FlankingRepeats(Region first, int apart) {
    /** They share so many long words: more than most pairs of Alus do, and as many as the ends of a short element. */
    private static final int FEWEST_WORDS = 150;

    /** One word in so many is looked at, picked by its bases. */
    private static final int ONE_IN = 8;

    /** Words whose distances fall in one band of this width, or the next, are of one alignment. */
    private static final int BAND = 64;

    /** Each is looked for this far around its end, and a tenth of the change more, but in at most the next figure. */
    private static final int MARGIN = 1500;

    private static final int LONGEST = 500_000;

    /** Looks where the two ends of a change may lie. */
    static Optional<FlankingRepeats> find(Reference reference, Region start, Region end) {
        int length = end.start() - start.end();
        int margin = MARGIN + Math.min(length, LONGEST / 5) / 10;
        Region left = reference.contigs().pad(start, margin);
        Region right = reference.contigs().pad(end, margin);
        if (Math.max(left.length(), right.length()) > LONGEST) {
            return Optional.empty();
        }
        // A word that the left has twice says nothing, and gets no position.
        Map<Long, Integer> inLeft = new HashMap<>();
        forEachWord(reference, left, (word, here) -> inLeft.merge(word, here, (one, other) -> -1));
        Map<Integer, List<int[]>> byBand = new TreeMap<>();
        forEachWord(reference, right, (word, there) -> {
            int here = inLeft.getOrDefault(word, -1);
            if (here >= 0 && there - here >= Math.max(MARGIN, length / 2)) {
                int[] shared = {here, there - here};
                int band = (there - here) / BAND;
                byBand.computeIfAbsent(band, key -> new ArrayList<>()).add(shared);
                byBand.computeIfAbsent(band + 1, key -> new ArrayList<>()).add(shared);
            }
        });
        return byBand.values().stream()
                .max(Comparator.comparingInt(List::size))
                .filter(shared -> shared.size() * ONE_IN >= FEWEST_WORDS)
                .map(shared -> {
                    IntSummaryStatistics places =
                            shared.stream().mapToInt(word -> word[0]).summaryStatistics();
                    int apart = (int) Medians.of(
                            shared.stream().mapToDouble(word -> word[1]).toArray());
                    return new FlankingRepeats(
                            new Region(start.contig(), places.getMin(), places.getMax() + KmerIndex.LONG_WORD), apart);
                });
    }

    /** What a crossover at their starts deletes or duplicates. */
    Region crossedOver(Contigs contigs) {
        return contigs.clip(first.contig(), first.start(), (long) first.start() + apart);
    }

    /** Visits the sampled words of a region, each with its position. */
    private static void forEachWord(Reference reference, Region region, ObjIntConsumer<Long> visitor) {
        Bases.forEachWord(reference.bases(region), KmerIndex.LONG_WORD, (word, end) -> {
            if (Hashing.mix(word) % ONE_IN == 0) {
                visitor.accept(word, region.start() + end - KmerIndex.LONG_WORD);
            }
        });
    }
}
