package cliquesv.propose;

import cliquesv.assembly.Assembler;
import cliquesv.assembly.LocalRead;
import cliquesv.assembly.Sequence;
import cliquesv.base.IntList;
import cliquesv.genome.Bases;
import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.locus.WindowReads;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assembles the reads of a window, steered towards those that given candidates do not explain. */
public final class LocalAssembly {
    /** The votes of a read that is already explained count this much. */
    private static final double EXPLAINED_WEIGHT = 0.05;

    /** An end is assembled along one path only. Reads with no more than two substitutions must not lead it astray. */
    static final double NEARLY_EXACT = 16;

    private static final double NEARLY_EXACT_WEIGHT = 1e-5;

    /** Below this cost a read has no good base that mismatches. */
    static final double EXACT = 4.5;

    /** Errors that recur leave so many reads inexact even on the true haplotypes, beside the library's chimeras. */
    private static final int USUAL_INEXACT_READS = 2;

    private static final double USUAL_INEXACT_SHARE = 0.03;

    private final WindowReads windowReads;
    private final Libraries libraries;
    private final List<LocalRead> reads = new ArrayList<>();

    /** For each of those reads, its place in {@link Ranking#readCosts}. */
    private final IntList owners = new IntList();

    private final Assembler assembler;
    private final int longest;

    /** The graph of the other strand, once it is needed. */
    private @Nullable Assembler backwards;

    /** Builds the graph, and lowers in place the qualities of the bases that look like sequencing errors. */
    public LocalAssembly(WindowReads windowReads, Libraries libraries) {
        this.windowReads = windowReads;
        this.libraries = libraries;
        for (int i = 0; i < windowReads.fragments().size(); i++) {
            add(windowReads.fragments().get(i), 2 * i, 2 * i + 1);
        }
        assembler = new Assembler(
                reads,
                windowReads.reference().before(libraries.readLength()),
                windowReads.reference().after(libraries.readLength()),
                windowReads.reference().flanked(libraries.readLength()),
                libraries);
        // No haplotype is longer than its reads would cover at half the usual depth.
        double depth = Math.max(1, libraries.model().depth() * windowReads.kept());
        longest = 2 * windowReads.reference().window().length
                + libraries.longestFragment()
                + (int) (3.0 * reads.size() * libraries.readLength() / depth);
    }

    private void add(Fragment fragment, int forwardOwner, int reverseOwner) {
        Mate forward = fragment.forward();
        Mate reverse = fragment.reverse();
        boolean forwardAdded = forward != null && add(forward, -1, LocalRead.UNKNOWN, forwardOwner);
        if (reverse != null) {
            boolean inFlank =
                    forward != null && !forwardAdded && forward.offset() != Mate.ELSEWHERE && forward.offset() < 0;
            add(
                    reverse,
                    forwardAdded ? reads.size() - 1 : -1,
                    forward != null && inFlank ? forward.offset() : LocalRead.UNKNOWN,
                    reverseOwner);
        }
    }

    private boolean add(Mate mate, int mateIndex, int mateStart, int owner) {
        Sequence sequence = mate.sequence();
        if (sequence != null) {
            reads.add(new LocalRead(
                    sequence,
                    mate.offset() == Mate.ELSEWHERE ? LocalRead.UNKNOWN : mate.offset(),
                    mateIndex,
                    mateStart));
            owners.add(owner);
        }
        return sequence != null;
    }

    /** The sequences from the left flank to the right one. */
    List<byte[]> search(List<float[]> explained) {
        return assembler.search(weights(explained, EXACT, EXPLAINED_WEIGHT), longest);
    }

    /** Those that leave the reads where they were aligned. */
    List<byte[]> searchAsAligned(List<float[]> explained) {
        return assembler.searchAsAligned(
                weights(explained, EXACT, EXPLAINED_WEIGHT),
                windowReads.reference().window().length + libraries.readLength());
    }

    /** What follows the left flank and these bases, as far as the reads go. */
    byte[] extendRightwards(byte[] prefix, List<float[]> explained) {
        return assembler.extend(prefix, weights(explained, NEARLY_EXACT, NEARLY_EXACT_WEIGHT), longest);
    }

    /** The same on the other strand, from the right flank. */
    byte[] extendLeftwards(byte[] prefix, List<float[]> explained) {
        int flank = libraries.readLength();
        if (backwards == null) {
            backwards = new Assembler(
                    reads.stream()
                            .map(read -> LocalRead.alone(read.sequence().reverseComplement()))
                            .toList(),
                    Bases.reverseComplement(windowReads.reference().after(flank)),
                    Bases.reverseComplement(windowReads.reference().before(flank)),
                    Bases.reverseComplement(windowReads.reference().flanked(flank)),
                    libraries);
        }
        return backwards.extend(prefix, weights(explained, NEARLY_EXACT, NEARLY_EXACT_WEIGHT), longest);
    }

    private double[] weights(List<float[]> explained, double mostCost, double ofExplained) {
        double[] weights = new double[reads.size()];
        for (int read = 0; read < weights.length; read++) {
            weights[read] = fits(explained, owners.get(read), mostCost) ? ofExplained : 1;
        }
        return weights;
    }

    /** How many reads fit none of some haplotypes exactly. */
    int inexact(List<float[]> costs) {
        int count = 0;
        for (int read = 0; read < reads.size(); read++) {
            count += fits(costs, owners.get(read), EXACT) ? 0 : 1;
        }
        return count;
    }

    /** Whether a read costs less than this on one of some haplotypes. */
    static boolean fits(List<float[]> costs, int read, double mostCost) {
        for (float[] one : costs) {
            if (one[read] < mostCost) {
                return true;
            }
        }
        return false;
    }

    /** Whether some haplotypes leave no more reads inexact than the true ones would, so that the search can stop. */
    boolean isSettled(List<float[]> costs) {
        return inexact(costs)
                < USUAL_INEXACT_READS + (USUAL_INEXACT_SHARE + libraries.noise().clip()) * reads.size();
    }

    /** Whether a search has met its work limit without finding a path. */
    public boolean wasExhausted() {
        return assembler.wasExhausted();
    }
}
