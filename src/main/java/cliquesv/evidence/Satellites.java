package cliquesv.evidence;

import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Coverage;
import cliquesv.reads.Read;
import java.util.stream.IntStream;

/**
 * Finds the long pile-ups of reads that could lie anywhere. No call can be made in them, and their countless cliques
 * would raise the bar for significance everywhere else.
 */
final class Satellites {
    private static final int BLOCK = 1000;

    /** Whether a place is in one depends only on the reads within this distance. */
    static final int CONTEXT = TandemRepeats.LONGEST + BLOCK;

    /** A block is a satellite if it is piled up, and this share of its reads is ambiguous. */
    private static final double LEAST_AMBIGUOUS = 0.9;

    private final Region window;
    private final int firstBlock;
    private final int[] reads;
    private final int[] ambiguous;

    Satellites(Region window) {
        this.window = window;
        firstBlock = window.start() / BLOCK;
        reads = new int[window.end() / BLOCK - firstBlock + 1];
        ambiguous = new int[reads.length];
    }

    /** Takes an aligned read. */
    void add(int start, int mapq) {
        if (window.contains(start)) {
            reads[start / BLOCK - firstBlock]++;
            ambiguous[start / BLOCK - firstBlock] += mapq < Read.CONFIDENT_MAPQ ? 1 : 0;
        }
    }

    /** A shorter pile-up may be a tandem repeat that has grown, and is not among these. */
    RegionSet find(double usualReadsPerBase) {
        RegionSet piled = RegionSet.of(IntStream.range(0, reads.length)
                .filter(i -> reads[i] > Coverage.PILE_UP * usualReadsPerBase * block(i).length()
                        && ambiguous[i] >= LEAST_AMBIGUOUS * reads[i])
                .mapToObj(this::block)
                .toList());
        return RegionSet.of(piled.regions().stream()
                .filter(run -> run.length() > TandemRepeats.LONGEST)
                .toList());
    }

    private Region block(int index) {
        long start = (long) (firstBlock + index) * BLOCK;
        return new Region(
                window.contig(), (int) Math.max(start, window.start()), (int) Math.min(start + BLOCK, window.end()));
    }
}
