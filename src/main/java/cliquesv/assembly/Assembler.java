package cliquesv.assembly;

import cliquesv.genome.Bases;
import cliquesv.library.Libraries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the sequences that lead from a left flank to a right one through the reads of a locus.
 *
 * <p>The search takes the cheapest open path first; a fork costs the logarithm of the chosen base's share of the votes.
 * It only proposes haplotypes: likelihoods choose among them. Its work is bounded, however tangled the graph.
 */
public final class Assembler {
    /** A base with a smaller share of the votes is not followed. */
    private static final double LEAST_SHARE = 0.01;

    /** Once a path has arrived, those whose forks cost this much more are dropped. */
    private static final double COST_WINDOW = 7;

    /** Paths that agree in this many last bases get about the same votes from here on. */
    private static final int CONTEXT = 100;

    /** How many paths of different lengths may go through one context, which bounds the turns of a loop. */
    private static final int VISITS = 4;

    private static final int MOST_PATHS = 6;

    /** The most bases walked and placements of reads looked at, in one search. */
    private static final long MOST_WORK = 40_000;

    /** A path may join the right flank at any of this many words, in case the sample differs in the first. */
    private static final int GOALS = 80;

    /** A path that goes on from a fork with one base. The fork's walk is shared, and copied when it is followed. */
    private record Branch(AssemblyPath fork, int code, double cost, long order) {}

    private final byte[] left;
    private final byte[] right;
    private final ReadGraph graph;
    private final int shortestFragment;
    private final int longestFragment;

    /** The slots of the right flank's words that occur nowhere else at the locus, each with the offset after it. */
    private final Map<Integer, Integer> goals = new HashMap<>();

    private final BitSet goalSlots = new BitSet();
    private boolean exhausted;

    /**
     * Prepares the searches, and lowers in place the qualities of the bases that look like sequencing errors.
     *
     * @param left the reference before the locus, a read long unless the contig starts there
     * @param reference that of the locus, with both flanks
     */
    public Assembler(List<LocalRead> reads, byte[] left, byte[] right, byte[] reference, Libraries libraries) {
        this.left = left;
        this.right = right;
        shortestFragment = (int) -libraries.highest(one -> 3 * one.sd() - one.mean());
        longestFragment = libraries.longestFragment();
        graph = new ReadGraph(reads, reference);
        long word = 0;
        int usableFrom = KmerTable.WORD;
        for (int end = 1; end <= right.length && goals.size() < GOALS; end++) {
            usableFrom = right[end - 1] == Bases.N ? end + KmerTable.WORD : usableFrom;
            word = KmerTable.extend(word, Bases.code(right[end - 1]) & 3);
            int slot = graph.words.slot(word);
            if (end >= usableFrom && graph.words.isOnceInGuide(slot)) {
                goals.put(slot, end);
                goalSlots.set(slot);
            }
        }
    }

    /** Whether a search has met its work limit without finding a path. */
    public boolean wasExhausted() {
        return exhausted;
    }

    private static Optional<AssemblyPath> start(VotingRules rules, byte[] flank) {
        boolean anchored = flank.length >= KmerTable.WORD
                && IntStream.range(flank.length - KmerTable.WORD, flank.length).allMatch(i -> flank[i] != Bases.N);
        return anchored ? Optional.of(new AssemblyPath(rules, flank)) : Optional.empty();
    }

    /**
     * The sequences between the flanks.
     *
     * @param readWeights scales each read's votes, to steer the search to reads that are still unexplained
     * @param longest the most bases that a sequence may have
     */
    public List<byte[]> search(double[] readWeights, int longest) {
        return search(readWeights, longest, false);
    }

    /** As above, taking the reads to lie where they were aligned: this finds haplotypes with small variants only. */
    public List<byte[]> searchAsAligned(double[] readWeights, int longest) {
        return search(readWeights, longest, true);
    }

    private List<byte[]> search(double[] readWeights, int longest, boolean asAligned) {
        return new Search(
                        new VotingRules(graph, readWeights, asAligned, shortestFragment, longestFragment),
                        left.length + longest + right.length)
                .run();
    }

    /**
     * What follows the left flank and some more bases by the most votes, until the reads end or it comes round in a
     * loop.
     */
    public byte[] extend(byte[] prefix, double[] readWeights, int longest) {
        return start(
                        new VotingRules(graph, readWeights, false, shortestFragment, longestFragment),
                        Bases.join(left, prefix))
                .map(walk -> {
                    int solidLength = walk.length();
                    Set<Long> contexts = new HashSet<>();
                    BitSet sinceFork = new BitSet();
                    for (int options = graph.words.successors(walk.slot());
                            options != 0 && walk.length() < left.length + longest;
                            options = graph.words.successors(walk.slot())) {
                        int code = Integer.numberOfTrailingZeros(options);
                        if (Integer.bitCount(options) > 1) {
                            if (!contexts.add(walk.context(CONTEXT))) {
                                break;
                            }
                            sinceFork.clear();
                            double[] shares = shares(walk, options);
                            code = IntStream.range(0, 4)
                                    .boxed()
                                    .max(Comparator.comparingDouble(one -> shares[one]))
                                    .orElseThrow();
                        } else if (sinceFork.get(walk.slot())) {
                            break;
                        }
                        sinceFork.set(walk.slot());
                        walk.append(code);
                        solidLength = graph.words.isSolid(walk.slot()) ? walk.length() : solidLength;
                    }
                    return walk.bases(solidLength);
                })
                .orElse(new byte[0]);
    }

    /** Each optional base's share of the votes. A small constant lets a path go on where no read matches it. */
    private static double[] shares(AssemblyPath walk, int options) {
        double[] votes = walk.vote();
        double total = 0;
        for (int code = 0; code < 4; code++) {
            votes[code] = (options >> code & 1) == 0 ? 0 : votes[code] + 1e-3;
            total += votes[code];
        }
        for (int code = 0; code < 4; code++) {
            votes[code] /= total;
        }
        return votes;
    }

    private final class Search {
        private final VotingRules rules;
        private final int longest;
        private final PriorityQueue<Branch> open =
                new PriorityQueue<>(Comparator.comparingDouble(Branch::cost).thenComparingLong(Branch::order));
        private final Set<Long> seen = new HashSet<>();
        private final Map<Long, Integer> visits = new HashMap<>();
        private final List<byte[]> found = new ArrayList<>();
        private double costLimit = Double.POSITIVE_INFINITY;
        private long branches;

        Search(VotingRules rules, int longest) {
            this.rules = rules;
            this.longest = longest;
        }

        List<byte[]> run() {
            start(rules, left).filter(walk -> !goals.isEmpty()).ifPresent(walk -> follow(walk, 0));
            while (!open.isEmpty() && found.size() < MOST_PATHS && rules.work < MOST_WORK) {
                Branch branch = open.remove();
                if (branch.cost <= costLimit) {
                    AssemblyPath walk = new AssemblyPath(branch.fork);
                    walk.append(branch.code);
                    follow(walk, branch.cost);
                }
            }
            exhausted |= found.isEmpty() && rules.work >= MOST_WORK;
            return found;
        }

        /** Walks to the next fork that has rival bases, to the right flank, or to a dead end. */
        private void follow(AssemblyPath walk, double cost) {
            while (walk.length() < longest) {
                Integer joinsAt = goalSlots.get(walk.slot()) ? goals.get(walk.slot()) : null;
                if (joinsAt != null) {
                    arrive(walk, walk.length() - joinsAt, cost);
                    return;
                }
                int options = graph.words.successors(walk.slot());
                options = Integer.bitCount(options) > 1 ? fork(walk, options, cost) : options;
                if (options == 0) {
                    return;
                }
                walk.append(Integer.numberOfTrailingZeros(options));
            }
        }

        /** Queues the bases that have enough votes. If only one has, returns it as a bit instead, to walk on. */
        private int fork(AssemblyPath walk, int options, double cost) {
            long context = walk.context(CONTEXT);
            if (!seen.add(context + walk.length()) || visits.merge(context, 1, Integer::sum) > VISITS) {
                return 0;
            }
            int placements = walk.placements();
            double[] shares = shares(walk, options);
            int viable = 0;
            for (int code = 0; code < 4; code++) {
                viable |= shares[code] > LEAST_SHARE ? 1 << code : 0;
            }
            // Depth brings more reads to each fork, and more forks that are only errors.
            rules.work += placements / graph.deeper / (Integer.bitCount(viable) == 1 ? graph.deeper : 1);
            if (Integer.bitCount(viable) == 1) {
                return viable;
            }
            for (int code = 0; code < 4; code++) {
                if ((viable >> code & 1) == 1) {
                    open.add(new Branch(walk, code, cost - Math.log(shares[code]), branches++));
                }
            }
            return 0;
        }

        /** The right flank is taken from the reference, so the sequence ends where that flank would start. */
        private void arrive(AssemblyPath walk, int end, double cost) {
            if (end >= left.length) {
                byte[] core = walk.bases(end);
                if (found.stream().noneMatch(known -> Arrays.equals(known, core))) {
                    found.add(core);
                }
                costLimit = Math.min(costLimit, cost + COST_WINDOW);
            }
        }
    }
}
