package cliquesv.evidence;

import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.reads.Read;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the reads of a window in bins, and what its reference leads one to expect there. */
final class DepthCounter {
    private static final int CELLS_IN_BIN = DepthBin.LENGTH / DepthBin.CELL;

    /** Tags are dear to read, so only one read in so many is asked for a rival. */
    private static final int ONE_IN = 8;

    /** Below this MAPQ a read has one, whether or not its aligner lists it. */
    private static final int UNRIVALLED_MAPQ = 30;

    private final Region window;
    private final int reach;
    private final int firstCell;
    private final int firstBin;

    /** The cells that count. */
    private final BitSet counted = new BitSet();

    private final int[] bases;
    private final int[] gc;
    private final int[] placed;
    private final int[] ambiguous;
    private final int[] rivalled;

    /** Takes the bases and the tandem repeats of the whole window. A cell belongs to the shard of its first base. */
    DepthCounter(Region window, RegionSet owned, byte[] reference, List<Region> repeats, Libraries libraries) {
        this.window = window;
        reach = libraries.longestFragment();
        firstBin = window.start() / DepthBin.LENGTH;
        firstCell = firstBin * CELLS_IN_BIN;
        bases = new int[window.end() / DepthBin.LENGTH - firstBin + 1];
        gc = new int[bases.length];
        placed = new int[bases.length];
        ambiguous = new int[bases.length];
        rivalled = new int[bases.length];
        int half = Math.max(1, libraries.meanFragment() / 2 / DepthBin.CELL);
        owned.regions().forEach(region -> counted.set(cellFrom(region.start()), cellFrom(region.end())));
        // The depth of a repeat that no read gets across goes by its length in the sample.
        repeats.stream()
                .filter(repeat -> repeat.length() >= libraries.readLength())
                .forEach(repeat -> leaveOut(cellFrom(repeat.start()), cellFrom(repeat.end()), half));
        int[] before = composition(reference, half);
        for (int cell = counted.nextSetBit(0); cell >= 0; cell = counted.nextSetBit(cell + 1)) {
            bases[cell / CELLS_IN_BIN] += DepthBin.CELL;
            gc[cell / CELLS_IN_BIN] += (100 * (before[cell + half] - before[cell - half]) + half * DepthBin.CELL)
                    / (2 * half * DepthBin.CELL);
        }
    }

    /** The first cell that starts at a position or after it. */
    private int cellFrom(int position) {
        return -Math.floorDiv(-position, DepthBin.CELL) - firstCell;
    }

    private void leaveOut(int from, int to, int margin) {
        counted.clear(Math.max(0, from - margin), to + margin);
    }

    /** The number of G and C before each cell. The cells near an unknown base are left out on the way. */
    private int[] composition(byte[] reference, int half) {
        int first = cellFrom(window.start());
        int end = Math.max(first, window.end() / DepthBin.CELL - firstCell);
        leaveOut(0, first, half);
        leaveOut(end, end + 1, half);
        int[] before = new int[end + 1];
        BitSet unknown = new BitSet();
        for (int cell = first, at = (firstCell + first) * DepthBin.CELL - window.start();
                cell < end;
                cell++, at += DepthBin.CELL) {
            before[cell + 1] = before[cell] + Bases.countGc(reference, at, at + DepthBin.CELL);
            if (!Bases.areKnown(reference, at, at + DepthBin.CELL)) {
                unknown.set(cell);
            }
        }
        for (int from = unknown.nextSetBit(0); from >= 0; from = unknown.nextSetBit(unknown.nextClearBit(from))) {
            leaveOut(from, unknown.nextClearBit(from), half);
        }
        return before;
    }

    /** Takes an aligned read. */
    void add(Read read) {
        int cell = read.fragmentMiddle(reach) / DepthBin.CELL - firstCell;
        if (cell >= 0 && counted.get(cell)) {
            (read.mapq() >= Read.CONFIDENT_MAPQ ? placed : ambiguous)[cell / CELLS_IN_BIN]++;
            if (read.start() % ONE_IN == 0 && (read.mapq() < UNRIVALLED_MAPQ || read.tag("XA") != null)) {
                rivalled[cell / CELLS_IN_BIN] += ONE_IN;
            }
        }
    }

    /** Those that have a base that counts. */
    List<DepthBin> bins(Contigs contigs) {
        return IntStream.range(0, bases.length)
                .filter(i -> bases[i] > 0)
                .mapToObj(i -> {
                    long start = (long) (firstBin + i) * DepthBin.LENGTH;
                    return new DepthBin(
                            contigs.clip(window.contig(), start, start + DepthBin.LENGTH),
                            bases[i],
                            gc[i],
                            placed[i],
                            ambiguous[i],
                            rivalled[i]);
                })
                .toList();
    }
}
