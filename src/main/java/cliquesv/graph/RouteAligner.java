package cliquesv.graph;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.weigh.Likelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds where reads fit on a route: without gaps, or across one small indel of the sample's own. */
final class RouteAligner {
    /** A word that occurs more often than this is in a repeat, and only so many of its places are tried. */
    static final int MOST_OCCURRENCES = 8;

    private static final int SEED_STEP = 17;

    private static final int MOST_STARTS = 24;

    /** A read that costs this much beyond its allowance fits nowhere. */
    private static final float UNPLACED = 16;

    private static final float INDEL_COST = 7;

    /** In a tandem repeat any two starts could be joined by a gap, and only this many pairs are tried. */
    private static final int MOST_GAPS = 4;

    /** A read as it was sequenced or its reverse complement, and the words that it is looked up by. */
    record Query(Sequence read, boolean reverse, long[] seeds) {
        static Query of(Sequence read, boolean reverse) {
            long[] seeds =
                    new long[Math.max(0, (read.length() - KmerIndex.SHORT_WORD + 2 * SEED_STEP - 1) / SEED_STEP)];
            Arrays.setAll(seeds, seed -> KmerIndex.wordBefore(read.bases(), seedEnd(seed, read), KmerIndex.SHORT_WORD));
            return new Query(read, reverse, seeds);
        }
    }

    /** A read lies from one offset to another, with this likelihood of its bases. */
    record Placement(Sequence read, boolean reverse, int start, int end, double likelihood) {}

    private final SpelledRoute route;
    private final KmerIndex index;
    private final float allowance;
    private final int[] starts = new int[MOST_STARTS];

    /** A read's mismatches are free up to the allowance: the route is the reference's, and lacks the sample's SNPs. */
    RouteAligner(SpelledRoute route, float allowance) {
        this.route = route;
        this.allowance = allowance;
        index = KmerIndex.of(KmerIndex.SHORT_WORD, route.bases());
    }

    private static int seedEnd(int seed, Sequence read) {
        return Math.min(read.length(), KmerIndex.SHORT_WORD + seed * SEED_STEP);
    }

    List<Placement> place(Query query) {
        Sequence read = query.read;
        int count = findStarts(query);
        if (count == 0) {
            return List.of();
        }
        List<Placement> placements = new ArrayList<>(2);
        for (int i = 0; i < count; i++) {
            add(placements, query, starts[i], starts[i] + read.length(), cost(read, starts[i], 0, read.length()));
        }
        for (int i = 0, tried = 0; i < count && placements.isEmpty(); i++) {
            for (int j = i + 1; j < count; j++) {
                if (Math.abs(starts[i] - starts[j]) < Settings.MIN_LENGTH
                        && tried++ < MOST_GAPS
                        && hasFittingHalf(read, starts[i], starts[j])) {
                    add(placements, query, starts[i], starts[j] + read.length(), gapped(read, starts[i], starts[j]));
                }
            }
        }
        return placements;
    }

    /** In the order in which the read's words point to them. Most of the read must lie on the route. */
    private int findStarts(Query query) {
        int count = 0;
        for (int seed = 0; seed < query.seeds.length; seed++) {
            int at = index.first(query.seeds[seed]);
            for (int n = 0; at != KmerIndex.NONE && n < MOST_OCCURRENCES && count < MOST_STARTS; n++) {
                int start = at + 1 - seedEnd(seed, query.read);
                int middle = start + query.read.length() / 2;
                int known = 0;
                while (known < count && starts[known] != start) {
                    known++;
                }
                if (known == count && middle >= 0 && middle <= route.bases().length) {
                    starts[count++] = start;
                }
                at = index.next(at);
            }
        }
        return count;
    }

    private void add(List<Placement> placements, Query query, int start, int end, float cost) {
        if (cost < allowance + UNPLACED) {
            placements.add(new Placement(
                    query.read,
                    query.reverse,
                    start,
                    end,
                    (cost <= allowance ? 1 : Math.exp(allowance - cost))
                            * (route.unknown(start, end) > Likelihood.OVERHANG ? Likelihood.UNKNOWN_FIT : 1)));
        }
    }

    /** That of a part of a read, up to the limit. */
    private float cost(Sequence read, int start, int from, int to) {
        return read.mismatchCost(
                Math.max(from, -start),
                Math.min(to, route.bases().length - start),
                route.bases(),
                start,
                allowance + UNPLACED);
    }

    /** Wherever a gap lies, one half of the read is without it. */
    private boolean hasFittingHalf(Sequence read, int first, int second) {
        int half = read.length() / 2;
        float limit = allowance + UNPLACED - INDEL_COST;
        return cost(read, first, 0, half) < limit
                || cost(read, second, half + Math.max(0, first - second), read.length()) < limit;
    }

    /** That of one base. */
    private float cost(Sequence read, int start, int at) {
        byte base = start + at < 0 || start + at >= route.bases().length ? Bases.N : route.bases()[start + at];
        return base == Bases.N || base == read.bases()[at] ? 0 : read.mismatchCost(at);
    }

    /** The least cost of the read's first part from one start, and the rest from another. */
    private float gapped(Sequence read, int first, int second) {
        int inserted = Math.max(0, first - second);
        float sum = 0;
        for (int at = inserted; at < read.length(); at++) {
            sum += cost(read, second, at);
        }
        float least = sum;
        for (int at = 0; at + inserted < read.length(); at++) {
            sum += cost(read, first, at) - cost(read, second, at + inserted);
            least = Math.min(least, sum);
        }
        return least + INDEL_COST;
    }
}
