package cliquesv.genome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds tandem repeats, perfect or not, in a sequence: stretches dense in words that also occur a short way back.
 * What is found at a place depends only on the sequence within {@link #CONTEXT} of it.
 */
public final class TandemRepeats {
    /** Longer repeats are satellites: no fragment or assembly of short reads gets across them. */
    public static final int LONGEST = 10_000;

    /** A longer unit is two loci to a read pair, not one repeat. */
    public static final int LONGEST_UNIT = 400;

    /** Long enough to recur by chance at only 1 in 40,000 positions, short enough to survive 10 % divergence. */
    public static final int WORD = 12;

    /** Recurring words this far apart, or one unit, belong to the same repeat. */
    private static final int LONGEST_BREAK = 40;

    private static final int SHORTEST = 20;

    /** The share of a repeat's positions that must end a recurring word. */
    private static final double LEAST_DENSITY = 0.08;

    /**
     * Reads are misplaced among units of this length only if those are about 92 % alike, which mobile elements that lie
     * head to tail seldom are. So a word that recurs this far back counts for less.
     */
    private static final int LONG_UNIT = 250;

    private static final double LONG_UNIT_WEIGHT = 0.25;

    /** A read is a repeat if this share of its words recurs in it, and nothing else from the next share on. */
    private static final double RECURRING = 0.15;

    private static final double ALL_RECURRING = 0.7;

    private static final int TABLE_BITS = 13;

    public static final int CONTEXT = LONGEST + 2 * LONGEST_UNIT;

    private TandemRepeats() {}

    /** The repeats at a place, and perhaps more. The reference is read only as far around it as they go. */
    public static List<Region> near(Region place, Reference reference) {
        for (int margin = 3 * LONGEST_UNIT; ; margin = Math.min(CONTEXT, 3 * margin)) {
            Region read = reference.contigs().pad(place, margin);
            Region sure = reference.contigs().pad(place, margin - 2L * LONGEST_UNIT);
            List<Region> stretches = RegionSet.of(stretches(read, reference.bases(read)))
                    .overlapping(reference.contigs().pad(place, LONGEST_UNIT / 2));
            if (margin == CONTEXT || stretches.stream().allMatch(sure::encloses)) {
                return stretches.stream()
                        .filter(stretch -> stretch.length() <= LONGEST)
                        .toList();
            }
        }
    }

    /** The repeats in the bases of a region, sorted and apart from each other. */
    public static List<Region> find(Region region, byte[] bases) {
        return RegionSet.of(stretches(region, bases)).regions().stream()
                .filter(repeat -> repeat.length() <= LONGEST)
                .toList();
    }

    private static List<Region> stretches(Region region, byte[] bases) {
        List<Region> repeats = new ArrayList<>();
        long[] lastSeen = new long[1 << TABLE_BITS];
        Arrays.fill(lastSeen, -1);
        int start = 0;
        int end = Integer.MIN_VALUE / 2;
        double hits = 0;
        int word = 0;
        int usableFrom = WORD - 1;
        for (int i = 0; i < bases.length; i++) {
            byte base = bases[i];
            if (base == Bases.N) {
                usableFrom = i + WORD;
            }
            word = (word << 2 | (base >> 1 & 3)) & ((1 << (2 * WORD)) - 1);
            int slot = (word * 0x9e3779b1) >>> (Integer.SIZE - TABLE_BITS);
            long seen = lastSeen[slot];
            lastSeen[slot] = (long) word << 32 | i;
            if ((int) (seen >> 32) != word || i - (int) seen > LONGEST_UNIT || i < usableFrom) {
                continue;
            }
            int firstCopy = (int) seen + 1 - WORD;
            if (i + 1 - WORD - end > LONGEST_BREAK && firstCopy > end - WORD) {
                keep(repeats, region, start, end, hits);
                start = firstCopy;
                hits = 0;
            }
            start = Math.min(start, firstCopy);
            end = i + 1;
            hits += i - (int) seen < LONG_UNIT ? 1 : LONG_UNIT_WEIGHT;
        }
        keep(repeats, region, start, end, hits);
        return repeats;
    }

    /** Whether a read, or another short sequence, is a tandem repeat for a good part. */
    public static boolean isRepeat(byte[] bases) {
        return mayRecur(bases) > RECURRING * bases.length && recurring(bases) > RECURRING * bases.length;
    }

    /** Whether it is a repeat of a short unit from end to end, but for errors. */
    public static boolean isAllRepeat(byte[] bases) {
        return recurring(bases) > ALL_RECURRING * bases.length;
    }

    /**
     * At least as many as {@link #recurring} counts, and cheaper. Nearly every read that is asked has none.
     */
    static int mayRecur(byte[] bases) {
        long[] seen = new long[(1 << TABLE_BITS) / Long.SIZE];
        int count = 0;
        int word = 0;
        for (byte base : bases) {
            word = word << 2 | (base >> 1 & 3);
            int bit = ((word << (Integer.SIZE - 2 * WORD)) * 0x9e3779b1) >>> (Integer.SIZE - TABLE_BITS);
            count += (int) (seen[bit >> 6] >>> bit) & 1;
            seen[bit >> 6] |= 1L << bit;
        }
        return count;
    }

    /** How many of its words have occurred before in it. */
    static int recurring(byte[] bases) {
        int[] seen = new int[4 * Integer.highestOneBit(bases.length + 1)];
        int count = 0;
        for (int i = 0, word = 0, known = 0; i < bases.length; i++) {
            int code = Bases.code(bases[i]);
            known = code < 0 ? 0 : known + 1;
            word = (word << 2 | (code & 3)) & ((1 << (2 * WORD)) - 1);
            if (known >= WORD) {
                int slot = ((word * 0x9e3779b1) >>> Short.SIZE) & (seen.length - 1);
                while (seen[slot] != 0 && seen[slot] != ~word) {
                    slot = (slot + 1) & (seen.length - 1);
                }
                count += seen[slot] == 0 ? 0 : 1;
                seen[slot] = ~word;
            }
        }
        return count;
    }

    private static void keep(List<Region> repeats, Region region, int start, int end, double hits) {
        if (hits > 1 && end - start >= SHORTEST && hits >= LEAST_DENSITY * (end - start)) {
            repeats.add(new Region(region.contig(), region.start() + Math.max(0, start), region.start() + end));
        }
    }
}
