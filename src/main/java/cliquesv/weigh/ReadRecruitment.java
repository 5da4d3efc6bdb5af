package cliquesv.weigh;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import cliquesv.library.DepthProfile;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.locus.Mate;
import cliquesv.propose.HaplotypePath;

/**
 * Which parts of a path give fragments that come to this locus, and how many: the rest are unaligned or aligned
 * elsewhere.
 */
final class ReadRecruitment {

    /** Paths are looked at in steps of this many bases. */
    private static final int STEP = 10;

    /** Beyond any fragment. */
    private static final int FAR = 1 << 20;

    private final Libraries libraries;
    private final FragmentLengths lengths;
    private final KmerIndex known;

    ReadRecruitment(byte[] reference, Libraries libraries) {
        this.libraries = libraries;
        lengths = libraries.pooled();
        known = KmerIndex.of(KmerIndex.WORD, reference);
    }

    /** One path, with as much of its flanks as a fragment reaches. */
    final class View {
        private final FlankedPath on;
        private final HaplotypePath path;
        private final int origin;

        /** How far beyond each end of the core the bases are known. */
        private final int knownBefore;

        private final int knownAfter;
        private final DepthProfile profile;

        /** For each step of the core, how many steps before it are like the reference. */
        private final int[] alike;

        View(FlankedPath on) {
            this.on = on;
            path = on.path();
            byte[] before = on.before(libraries.meanFragment());
            byte[] after = on.after(libraries.meanFragment());
            byte[] bases = Bases.join(before, path.core(), after);
            origin = before.length;
            knownBefore = path.openLeft() ? 0 : known(Bases.reversed(on.flanks().before()));
            knownAfter = path.openRight() ? 0 : known(on.flanks().after());
            profile = new DepthProfile(libraries, bases);
            alike = new int[path.core().length / STEP + 2];
            for (int step = 1; step < alike.length; step++) {
                int end = Math.min(bases.length, origin + step * STEP + (KmerIndex.WORD - STEP) / 2);
                alike[step] = alike[step - 1] + (known.hasWordBefore(bases, end) ? 1 : 0);
            }
        }

        /** A flank is known up to the end of its contig, or to a gap that hides a read. */
        private int known(byte[] flank) {
            int known = Bases.beforeGap(flank, libraries.readLength() / 2);
            return known < flank.length || known < libraries.longestFragment() ? known : FAR;
        }

        /** The share of a library's fragments with this outer end whose other read lies mostly in unknown bases. */
        double matesBeyond(FragmentLengths library, int outerEnd, boolean forward) {
            int distance = forward ? path.core().length + knownAfter - outerEnd : outerEnd + knownBefore;
            return 1 - library.shareBelow(distance + libraries.readLength() / 2);
        }

        /** Whether a read that starts at an offset of the core would be aligned here. */
        boolean isAlignable(int start) {
            int end = start + libraries.readLength();
            int length = path.core().length;
            boolean inFlank = Math.min(end, 0) - Math.max(start, -knownBefore) > KmerIndex.WORD
                    || Math.min(end, length + knownAfter) - Math.max(start, length) > KmerIndex.WORD;
            return inFlank || alike[step(end)] - alike[step(start)] > 1;
        }

        private int step(int offset) {
            return Math.max(0, Math.min(alike.length - 1, offset / STEP));
        }

        /** The share of a library's fragments with this outer end whose other read would not be aligned here. */
        double hiddenMates(FragmentLengths library, int outerEnd, boolean forward) {
            if (Math.min(knownBefore, knownAfter) == FAR
                    && alike[alike.length - 1] > alike.length - libraries.readLength() / STEP) {
                return 0;
            }
            double share = 0;
            for (int length = 0; length < library.longest(); length += 4 * STEP) {
                int start = forward ? outerEnd + length - libraries.readLength() : outerEnd - length;
                share += isAlignable(start)
                        ? 0
                        : library.shareBelow(length + 2 * STEP) - library.shareBelow(length - 2 * STEP);
            }
            return share;
        }

        EffectiveLength effectiveLength() {
            int mean = libraries.meanFragment();
            int to = path.core().length;
            double total = 0;
            double inside = 0;
            for (int start = -mean; start < to; start += STEP) {
                if (on.isReached(start, start + mean)
                        && (isAlignable(start) || isAlignable(start + mean - libraries.readLength()))) {
                    double rate = Math.min(STEP, to - start) * profile.startingAt(origin + start);
                    total += rate;
                    inside += rate * shareInside(start);
                }
            }
            return new EffectiveLength(Math.max(1, total - inside), inside);
        }

        private double shareInside(int start) {
            if (start < Mate.UNIQUE_MARGIN && !path.openLeft()) {
                return 0;
            }
            return path.openRight() ? 1 : lengths.shareBelow(path.core().length - Mate.UNIQUE_MARGIN - start);
        }
    }
}
