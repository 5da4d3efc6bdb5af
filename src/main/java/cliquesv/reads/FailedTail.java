package cliquesv.reads;

import cliquesv.base.Words;
import cliquesv.genome.Bases;
import java.util.stream.Stream;

/**
 * Finds the end of a read that the instrument did not really read: a run of poor qualities or of G, or what it read out
 * of phase.
 */
public final class FailedTail {

    /** A base is poor below a good quality, or below this share of that at the start of its read if that is less. */
    private static final double SHARE_OF_START = 0.6;

    private static final int START_BASES = 25;

    /** Two-colour instruments read darkness as G, with good qualities. Such a tail has few other bases. */
    private static final int SHORTEST_POLY_G = 10;

    private static final int OTHER_BASE_PENALTY = 5;

    /** A search from the end gives up once its score is this far under its best. */
    private static final int QUALITY_DROP = 100;

    private static final int POLY_G_DROP = 12;

    private static final double MOSTLY_G = 0.7;

    /** The other bases of failed tails are random, and do not assemble to this length. */
    private static final int AGREED = 100;

    /** After so many equal bases, the strands of a cluster may fall out of step. */
    public static final int LONG_RUN = 15;

    /** So many bases may be read out of phase before one of them gets a poor quality. */
    private static final int UNNOTICED = 3;

    private FailedTail() {}

    /**
     * How many of the last bases that were sequenced have failed.
     *
     * @param reverse whether the bases are given reverse-complemented, so that those come first
     */
    public static int length(byte[] bases, byte[] qualities, boolean reverse) {
        int length = Math.min(bases.length, qualities.length);
        int sum = 0;
        for (int i = 0; i < Math.min(length, START_BASES); i++) {
            sum += qualities[reverse ? length - 1 - i : i];
        }
        int poor = Math.min(Read.GOOD_QUALITY, (int) (SHARE_OF_START * sum / START_BASES));
        int failed = 0;
        for (int i = 0, score = 0, best = 0; i < length && score > best - QUALITY_DROP; i++) {
            score += poor - qualities[reverse ? i : length - 1 - i];
            failed = score > best ? i + 1 : failed;
            best = Math.max(best, score);
        }
        return Math.max(
                outOfPhase(bases, qualities, poor, reverse),
                Math.max(polyG(bases, length, 0, reverse), polyG(bases, length, failed, reverse)));
    }

    /**
     * A read that has lost its phase in a long run goes on reading that base, with good qualities, so that not even the
     * run's length holds. It shows in the other bases after the run, of which at least half are poor, and is cut from
     * the first poor base. If the rest is mostly the run's base, the few bases before that go too, since they would
     * lengthen the run.
     */
    private static int outOfPhase(byte[] bases, byte[] qualities, int poor, boolean reverse) {
        if (!mayHaveLongRun(bases)) {
            return 0;
        }
        int length = Math.min(bases.length, qualities.length);
        int step = reverse ? -1 : 1;
        int at = reverse ? length - 1 : 0;
        int left = length;
        byte base = 0;
        for (int run = 0; left > 0 && run < LONG_RUN; left--, at += step) {
            run = bases[at] == base ? run + 1 : 1;
            base = bases[at];
        }
        int balance = 0;
        int failed = 0;
        int dragged = 0;
        for (; left > 0; left--, at += step) {
            dragged += bases[at] == base ? 1 : -1;
            balance += bases[at] == base ? 0 : qualities[at] < poor ? 1 : -1;
            failed = qualities[at] < poor ? Math.max(failed, left) : failed;
        }
        return balance >= 0 ? failed + (balance > 0 && dragged > 0 ? UNNOTICED : 0) : 0;
    }

    /** A long run fills one of the words of eight bases, wherever it starts. */
    private static boolean mayHaveLongRun(byte[] bases) {
        for (int at = 0; at + Long.BYTES <= bases.length; at += Long.BYTES) {
            if (Words.at(bases, at) == bases[at] * Words.EACH) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether some bases are nearly all G on one strand, as a failed tail is that too many other bases kept from being
     * cut. Where failed reads agree for long, they do so on a run; a true repeat that is rich in G has none.
     */
    public static boolean isLikeOne(byte[] bases) {
        String text = Bases.text(bases);
        return Stream.of("G", "C")
                .anyMatch(letter -> text.length() - text.replace(letter, "").length() > MOSTLY_G * bases.length
                        && (bases.length < AGREED || text.contains(letter.repeat(SHORTEST_POLY_G))));
    }

    /** So many last bases, with the run of G before them if there is one. */
    private static int polyG(byte[] bases, int length, int from, boolean reverse) {
        int end = from;
        int best = 0;
        for (int i = from, score = 0; i < length && score > best - POLY_G_DROP; i++) {
            score += (reverse ? bases[i] == 'C' : bases[length - 1 - i] == 'G') ? 1 : -OTHER_BASE_PENALTY;
            end = score > best ? i + 1 : end;
            best = Math.max(best, score);
        }
        return best >= SHORTEST_POLY_G ? end : from;
    }
}
