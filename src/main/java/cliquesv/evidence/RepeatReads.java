package cliquesv.evidence;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Statistic;
import cliquesv.genome.Region;
import cliquesv.library.Coverage;
import cliquesv.library.Libraries;
import cliquesv.library.Noise;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;
import cliquesv.stats.Tails;
import java.util.List;

/**
 * The reads that fit each tandem repeat of a window badly. A gain or loss of whole units is often aligned with no gap
 * and no clip, as a few mismatches against a neighbouring unit.
 */
final class RepeatReads {
    private static final Family FAMILY = new Family(Evidence.REPEAT, Change.BREAKPOINT);

    /** One mismatch is common; this many at good bases, or a clip or a gap of the next length, make a misfit. */
    private static final int FEWEST_MISMATCHES = 2;

    private static final int SHORTEST_BREAK = 5;

    /** How often a good base mismatches with no change of length: sequencing errors and substitutions together. */
    private static final double MISMATCH_RATE = 0.002;

    /** A read with less of itself in the repeat says little about it. */
    private static final int SHORTEST_OVERLAP = 30;

    /** Up to this many standard deviations more reads than the sample's depth gives are no sign. */
    private static final double USUAL_DEVIATIONS = 2;

    private final SearchWindow window;
    private final List<Region> repeats;
    private final int[] starts;
    private final int[] ends;
    private final byte[] reference;
    private final Libraries libraries;
    private final int[] reads;
    private final int[] misfits;

    /** The first repeat that ends after the start of the last read; reads come in order, file by file. */
    private int next;

    /** Takes the bases of the whole window. */
    RepeatReads(SearchWindow window, List<Region> repeats, byte[] reference, Libraries libraries) {
        this.window = window;
        this.repeats = repeats;
        this.reference = reference;
        this.libraries = libraries;
        starts = repeats.stream().mapToInt(Region::start).toArray();
        ends = repeats.stream().mapToInt(Region::end).toArray();
        reads = new int[starts.length];
        misfits = new int[starts.length];
    }

    void add(Read read) {
        while (next > 0 && ends[next - 1] > read.start()) {
            next--;
        }
        while (next < ends.length && ends[next] <= read.start()) {
            next++;
        }
        for (int i = next; i < starts.length && starts[i] < read.end(); i++) {
            if (Math.min(ends[i], read.end()) - Math.max(starts[i], read.start()) >= SHORTEST_OVERLAP) {
                reads[i]++;
                misfits[i] += isMisfit(read, starts[i], ends[i]) ? 1 : 0;
            }
        }
    }

    private boolean isMisfit(Read read, int from, int to) {
        Cigar cigar = read.cigar();
        if (Math.max(cigar.longestGap(), Math.max(cigar.leftClip(), cigar.rightClip())) >= SHORTEST_BREAK) {
            return true;
        }
        byte[] qualities = read.qualities();
        int[] count = {0};
        cigar.forEachMismatch(
                read.bases(),
                reference,
                window.local(read.start()),
                (inRead, inReference) -> count[0] += qualities[inRead] >= Read.GOOD_QUALITY
                                && inReference >= window.local(from)
                                && inReference < window.local(to)
                        ? 1
                        : 0);
        return count[0] >= FEWEST_MISMATCHES;
    }

    void search(SearchWindow searched) {
        Noise noise = libraries.noise();
        for (int i = 0; i < starts.length; i++) {
            if (reads[i] == 0 || !searched.owns(window.local(starts[i]))) {
                continue;
            }
            window.findings().count(FAMILY, 1);
            int signs = Math.min(reads[i], misfits[i] + surplus(i));
            if (signs > 0 || repeats.get(i).length() >= libraries.readLength()) {
                double mismatches = MISMATCH_RATE * Math.min(libraries.readLength(), ends[i] - starts[i]);
                double rate = noise.clip() + noise.split() + Math.exp(Tails.logPoisson(FEWEST_MISMATCHES, mismatches));
                Statistic statistic = Statistic.ofCounts(new long[0], reads[i] * rate, 0, 0);
                window.findings().add(new Clique(FAMILY, repeats.get(i), 0, 0, signs, reads[i], statistic));
            }
        }
    }

    /** The reads of an exact repeat that has grown all fit, and only their number shows it. */
    private int surplus(int repeat) {
        Coverage coverage = libraries.coverage();
        double expected =
                2 * libraries.rate() * (ends[repeat] - starts[repeat] + libraries.readLength() - 2 * SHORTEST_OVERLAP);
        // The two reads of a fragment come together.
        double usual =
                expected + USUAL_DEVIATIONS * Math.sqrt(2 * expected + Math.pow(coverage.spread() * expected, 2));
        return coverage.isTargeted() ? 0 : (int) Math.max(0, reads[repeat] - usual);
    }
}
