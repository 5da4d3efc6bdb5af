package cliquesv.evidence;

import cliquesv.base.IntList;
import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Nodes;
import cliquesv.clique.Statistic;
import cliquesv.genome.Region;
import cliquesv.library.FragmentLengths;
import cliquesv.score.PairTest;
import cliquesv.stats.LogMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The paper's graph in one window: a node for every well-oriented pair, and a test for every maximal clique. */
final class PairGraph {
    private static final Family DELETIONS = new Family(Evidence.PAIRS, Change.DELETION);
    private static final Family INSERTIONS = new Family(Evidence.PAIRS, Change.INSERTION);

    /** One fragment in a clique: the sum of its placements' weights, and their weighted means. */
    private record Member(long fragment, double weight, double score, double excess) {
        Member plus(Member other) {
            double sum = weight + other.weight;
            return new Member(
                    fragment,
                    sum,
                    (weight * score + other.weight * other.score) / sum,
                    (weight * excess + other.weight * other.excess) / sum);
        }
    }

    private final SearchWindow window;
    private final PairGeometry geometry;
    private final Settings settings;
    private final Nodes nodes;
    /** The centres of the pairs whose mates overlap. */
    private final IntList overlapping = new IntList();

    private long deletions;
    private long insertions;

    PairGraph(SearchWindow window, PairGeometry geometry, Settings settings, int expectedPairs) {
        this.window = window;
        this.geometry = geometry;
        this.settings = settings;
        nodes = new Nodes(expectedPairs);
    }

    void add(long fragment, int library, ReadEnd forward, ReadEnd reverse, float weight) {
        if (weight < settings.minWeight()) {
            return;
        }
        int start = window.local(forward.end) - geometry.reach();
        int end = window.local(reverse.start) + geometry.reach();
        if (start > end) {
            // Overlapping mates have no segment, so no edge: each is a clique alone, and says nothing.
            overlapping.add((start + end) >> 1);
            return;
        }
        int length = ReadEnd.fragmentLength(forward, reverse);
        nodes.add(
                start,
                end,
                geometry.excess(library, length),
                weight,
                geometry.score(library, length, end - start),
                fragment);
    }

    /**
     * Adds every well-oriented combination of a fragment's placements that lies in the window, weighted by its
     * mismatches and its length against all the combinations in the genome.
     */
    void addCombinations(List<Placement> placements) {
        ReadEnd forward = new ReadEnd();
        ReadEnd reverse = new ReadEnd();
        List<Placement[]> pairs = new ArrayList<>();
        List<Double> logScores = new ArrayList<>();
        double logTotal = Double.NEGATIVE_INFINITY;
        for (Placement left : placements) {
            for (Placement right : placements) {
                if (canPair(left, right)) {
                    int length = ReadEnd.fragmentLength(forward.set(left), reverse.set(right));
                    double logScore =
                            Math.log(geometry.libraries().get(left.library()).density(length))
                                    - LogMath.LN_10 * (left.penalty() + right.penalty()) / 10;
                    pairs.add(new Placement[] {left, right});
                    logScores.add(logScore);
                    logTotal = LogMath.add(logTotal, logScore);
                }
            }
        }
        for (int i = 0; i < pairs.size(); i++) {
            Placement left = pairs.get(i)[0];
            Placement right = pairs.get(i)[1];
            if (left.region().overlaps(window.region()) && right.region().overlaps(window.region())) {
                double weight =
                        Math.exp(logScores.get(i) - logTotal) * trust(left, placements) * trust(right, placements);
                add(left.fragment(), left.library(), forward.set(left), reverse.set(right), (float) weight);
            }
        }
    }

    private boolean canPair(Placement left, Placement right) {
        return !left.reverse()
                && right.reverse()
                && left.second() != right.second()
                && left.region().contig() == right.region().contig()
                && left.region().start() < right.region().end()
                && right.region().start() - left.region().start() <= geometry.farthestMate();
    }

    /** A read with only one listed placement is trusted as far as its MAPQ says. */
    private static double trust(Placement placement, List<Placement> all) {
        for (Placement other : all) {
            if (other.second() == placement.second() && !other.primary()) {
                return 1;
            }
        }
        return PairGeometry.weight(placement.mapq());
    }

    /** Takes the window again, which may by now leave some regions out. */
    void search(SearchWindow searched) {
        insertions +=
                Arrays.stream(overlapping.toArray()).filter(searched::owns).count();
        Depth depth = Depth.of(nodes, window.region(), 0);
        searched.sweep(
                nodes,
                depth,
                settings.maxDepth(),
                geometry.tolerance(),
                sorted -> (members, size) -> test(sorted, depth, members, size));
        window.findings().count(DELETIONS, deletions);
        window.findings().count(INSERTIONS, insertions);
    }

    /** Runs for every maximal clique, so it allocates only for those that may be significant. */
    private void test(Nodes sorted, Depth depth, int[] members, int size) {
        int start = Integer.MIN_VALUE;
        int end = Integer.MAX_VALUE;
        double sum = 0;
        double weightedSum = 0;
        for (int i = 0; i < size; i++) {
            int node = members[i];
            start = Math.max(start, sorted.start(node));
            end = Math.min(end, sorted.end(node));
            sum += sorted.score(node);
            weightedSum += sorted.weight(node) * sorted.score(node);
        }
        int direction = weightedSum > 0 ? 1 : -1;
        deletions += weightedSum > 0 ? 1 : 0;
        insertions += weightedSum > 0 ? 0 : 1;
        int rho = Math.max(size, Math.min(depth.at((start + end) >> 1), settings.maxDepth()));
        boolean repeats = settings.alternatives() && repeatsAFragment(sorted, members, size);
        if (!window.keepAll() && !repeats && !PairTest.canBeSignificant(direction * sum, size, rho)) {
            return;
        }
        List<Member> distinct = distinct(sorted, members, size, repeats);
        if (window.keepAll()
                || !repeats
                || PairTest.canBeSignificant(
                        direction * distinct.stream().mapToDouble(Member::score).sum(), distinct.size(), rho)) {
            window.findings().add(describe(distinct, window.global(start, end), rho, direction));
        }
    }

    private static boolean repeatsAFragment(Nodes sorted, int[] members, int size) {
        for (int i = 1; i < size; i++) {
            // The placements of one fragment share its weight, so none of them has it all.
            for (int j = 0; j < i && sorted.weight(members[i]) < 0.9999f; j++) {
                if (sorted.fragment(members[i]) == sorted.fragment(members[j])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The members in the order of their nodes, which does not depend on the order of the reads. */
    private static List<Member> distinct(Nodes sorted, int[] members, int size, boolean repeats) {
        int[] ordered = Arrays.copyOf(members, size);
        Arrays.sort(ordered);
        List<Member> distinct = new ArrayList<>(size);
        for (int node : ordered) {
            Member member =
                    new Member(sorted.fragment(node), sorted.weight(node), sorted.score(node), sorted.length(node));
            int same = repeats ? distinct.size() - 1 : -1;
            while (same >= 0 && distinct.get(same).fragment != member.fragment) {
                same--;
            }
            if (same < 0) {
                distinct.add(member);
            } else {
                distinct.set(same, distinct.get(same).plus(member));
            }
        }
        return distinct;
    }

    private Clique describe(List<Member> members, Region shared, int rho, int direction) {
        long[] fragments = new long[window.keepAll() ? members.size() : 0];
        float[] scores = new float[members.size()];
        float[] weights = new float[members.size()];
        double weight = 0;
        double excess = 0;
        int i = 0;
        for (Member member : members) {
            if (window.keepAll()) {
                fragments[i] = member.fragment;
            }
            scores[i] = (float) member.score;
            weights[i++] = (float) Math.min(1, member.weight);
            weight += member.weight;
            excess += member.weight * member.excess;
        }
        double shift = Math.max(0, direction * excess / weight);
        return new Clique(
                direction > 0 ? DELETIONS : INSERTIONS,
                shared,
                direction > 0 ? (int) Math.round(shift) : geometry.insertionLength(shift),
                (float) (geometry.libraries().highest(FragmentLengths::sd) / Math.sqrt(Math.max(1, weight))),
                members.size(),
                rho,
                Statistic.ofScores(fragments, scores, weights));
    }
}
