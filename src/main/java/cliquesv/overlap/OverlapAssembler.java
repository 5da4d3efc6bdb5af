package cliquesv.overlap;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.base.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Assembles a tandem repeat from the overlaps of its reads. It looks for the paths that together explain the fragments
 * best, by simulated annealing, so they go round a loop of the graph as often as the number of its reads calls for.
 */
public final class OverlapAssembler {
    /** So many changes are tried for each node of the graph, until the next figure of reads have been laid. */
    private static final int CHANGES = 100;

    private static final int MOST_WORK = 2_000_000;

    /** At first, a change that loses this much of the logarithm of the likelihood is often taken. */
    private static final double HOTTEST = 15;

    /** The pairs seldom make up for a change that loses this much by depth alone, so they are not laid again. */
    private static final double MADE_UP = 10;

    private final int ploidy;
    private final double rate;

    /** Fragments get across a shorter haplotype, and so tell it from the other. */
    private final int spanned;

    private boolean limited;
    private final Unitigs unitigs;
    private final PathLikelihood likelihood;

    /**
     * Builds the graph between two flanks.
     *
     * @param rate how many fragments start at each base of one haplotype
     */
    public OverlapAssembler(List<LocalPair> pairs, byte[] left, byte[] right, double rate, int ploidy) {
        this.ploidy = ploidy;
        this.rate = ploidy * rate;
        spanned = pairs.stream()
                .mapToInt(pair -> (int) pair.lengths().mean())
                .max()
                .orElse(0);
        List<MaskedRead> reads = new ArrayList<>();
        IntList owners = new IntList();
        for (int read = 0; read < 2 * pairs.size(); read++) {
            Sequence sequence = read % 2 == 0
                    ? pairs.get(read / 2).forward()
                    : pairs.get(read / 2).reverse();
            if (sequence != null && sequence.length() >= 2 * KmerIndex.LONG_WORD) {
                reads.add(MaskedRead.of(sequence));
                owners.add(read);
            }
        }
        StringGraph graph = new StringGraph(ErrorCorrection.of(reads), left, right);
        unitigs = new Unitigs(graph);
        likelihood = new PathLikelihood(
                unitigs,
                pairs,
                owners.toArray(),
                reads.stream().mapToInt(MaskedRead::length).toArray(),
                this.rate);
    }

    /**
     * The likeliest haplotypes; none if the reads do not lead from flank to flank. Two long ones may only share out
     * their loops at random, so the best one for a homozygous sample follows them.
     */
    public List<byte[]> haplotypes() {
        List<byte[]> found = new ArrayList<>(search(ploidy));
        if (found.size() > 1
                && found.get(0).length != found.get(1).length
                && found.stream().allMatch(bases -> bases.length > 2 * spanned)) {
            found.addAll(search(1));
        }
        return found;
    }

    /** Whether a search ran out of work before it had tried half of its changes. */
    public boolean wasLimited() {
        return limited;
    }

    private List<byte[]> search(int paths) {
        return unitigs
                .shortestPath()
                .map(path -> anneal(Collections.nCopies(paths, path).toArray(int[][]::new)))
                .stream()
                .flatMap(Arrays::stream)
                .map(unitigs::spell)
                .toList();
    }

    private int[][] anneal(int[][] start) {
        // A fixed seed makes the result depend on the reads alone.
        RandomGenerator random = new SplittableRandom(1);
        PathDepths depths = new PathDepths(unitigs, rate, start);
        PathMoves moves = new PathMoves(unitigs, depths, random);
        int[][] current = start;
        int[][] best = start;
        double score = likelihood.of(start);

        double highest = score;
        long before = likelihood.work();
        double done = 0;
        int change = 0;
        while (done < 1) {
            change++;
            int[][] changed = moves.change(current);
            double allowed = HOTTEST * (1 - done) * Math.log(random.nextDouble());
            double own = !Arrays.deepEquals(changed, current) && depths.moveTo(changed) > allowed - MADE_UP
                    ? likelihood.of(changed)
                    : Double.NEGATIVE_INFINITY;
            if (own > score + allowed) {
                current = changed;
                score = own;
                best = own > highest ? changed : best;
                highest = Math.max(highest, own);
            }
            depths.moveTo(current);
            done = Math.max(
                    (double) change / (CHANGES * unitigs.size()),
                    (double) (likelihood.work() - before) * ploidy / start.length / MOST_WORK);
        }
        limited |= 2 * change < CHANGES * unitigs.size();
        return best;
    }
}
