package cliquesv.reads;

import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The record that a scan stands on. It is refilled for the next one, so visitors copy what they keep. Positions are
 * 0-based and half-open. Sequence and tags are decoded only on request.
 */
public abstract class Read {
    /** A base of this quality is believed by itself. */
    public static final int GOOD_QUALITY = 20;

    /** A run of bases below this quality is noise. */
    public static final int FAIR_QUALITY = 15;

    /** Below this MAPQ, a read may as well come from elsewhere. */
    public static final int CONFIDENT_MAPQ = 10;

    /** Mates that are aligned to the same bases within this many have read through into the adapter. */
    public static final int READ_THROUGH = 5;

    /** The quality assumed for bases that have none. */
    public static final byte DEFAULT_QUALITY = 30;

    /** Calling trusts no base more than this, so the reads that are set aside for it need no higher quality. */
    public static final byte HIGHEST_QUALITY = 30;

    private static final int PAIRED = 0x1;
    public static final int UNMAPPED = 0x4;
    public static final int MATE_UNMAPPED = 0x8;
    public static final int REVERSE = 0x10;
    public static final int MATE_REVERSE = 0x20;
    public static final int SECOND = 0x80;
    private static final int SECONDARY = 0x100;
    private static final int FAILED = 0x200;
    private static final int DUPLICATE = 0x400;
    private static final int SUPPLEMENTARY = 0x800;

    /** MAPQ 255 means that the aligner gives none; such reads count as well placed. */
    private static final int HIGHEST_MAPQ = 60;

    protected final Cigar cigar = new Cigar();
    protected int contig;
    protected int start;
    protected int flags;
    protected int mapq;
    protected int mateContig;
    protected int mateStart;
    protected int library;

    /** The index of the record's file among those of its sample. */
    private int source;

    /** Where the bases come from that a record writes as '='. */
    private Function<Region, byte[]> reference = region -> Bases.unknown(region.length());

    protected Read() {}

    /** A hash of the read's name: the same for both mates, and never 0. */
    public abstract long fragment();

    /**
     * Half of that hash, which tells apart the fragments of one locus. It is all that a read that was set aside has.
     */
    public final long localName() {
        return fragment() >>> Integer.SIZE << Integer.SIZE | 1;
    }

    /** The record's bases on the reference's strand, without hard-clipped ones; empty if it has none. */
    public abstract byte[] bases();

    /** One Phred quality for each of {@link #bases}. */
    public abstract byte[] qualities();

    /** The value of a text tag, or null. */
    public abstract @Nullable String tag(String name);

    /** Has a buffer hold on to this record beyond the scan. */
    public abstract void keepIn(RecordSink buffer);

    /** The qualities as calling uses them. */
    public byte[] cappedQualities() {
        byte[] qualities = qualities();
        for (int i = 0; i < qualities.length; i++) {
            qualities[i] = (byte) Math.min(qualities[i] & 0xff, HIGHEST_QUALITY);
        }
        return qualities;
    }

    /** Whether it is anything but an aligned read that faces its mate within this distance. */
    public final boolean isDiscordant(int distance) {
        return isUnmapped()
                || !hasMateWithin(distance)
                || isReverse() == isMateReverse()
                || !faces(start, end(), isReverse(), mateStart, distance);
    }

    /** Whether it is a usable, discordant read of a pair that is aligned: one that its mate's locus may ask for. */
    public final boolean isDistantMate(int distance) {
        return isDiscordant(distance) && isUsable() && !isUnmapped() && !isMateUnmapped() && isPaired();
    }

    /** Whether a read that is aligned from a start to an end points at its mate's start, within a distance. */
    public static boolean faces(int start, int end, boolean reverse, int mateStart, int distance) {
        long ahead = reverse ? (long) end - mateStart : (long) mateStart + (end - start) - start;
        return ahead > 0 && ahead <= distance;
    }

    /** Says whose record this is, which its file alone does not know. */
    public final void assign(int ownLibrary, Function<Region, byte[]> ownReference) {
        library = ownLibrary;
        reference = ownReference;
    }

    public final void assignSource(int file) {
        source = file;
    }

    public final int source() {
        return source;
    }

    public final Function<Region, byte[]> reference() {
        return reference;
    }

    public final int flags() {
        return flags;
    }

    /** The MAPQ as the file has it. */
    public final int storedMapq() {
        return mapq;
    }

    public final Cigar cigar() {
        return cigar;
    }

    public final int contig() {
        return contig;
    }

    public final int start() {
        return start;
    }

    /** An unmapped read that is filed beside its mate covers one base. */
    public final int end() {
        return start + (isUnmapped() ? 1 : cigar.referenceLength());
    }

    public final int mapq() {
        return Math.min(mapq, HIGHEST_MAPQ);
    }

    /** That of its aligned part alone, from an aligner of this kind. */
    public final int mapq(Clipping clipping) {
        return clipping.mapq(mapq(), end() - start, Math.max(cigar.leftClip(), cigar.rightClip()));
    }

    public final int mateContig() {
        return mateContig;
    }

    public final int mateStart() {
        return mateStart;
    }

    /** The index of the read's library in its sample. */
    public final int library() {
        return library;
    }

    public final boolean isPaired() {
        return (flags & PAIRED) != 0;
    }

    public final boolean isUnmapped() {
        return (flags & UNMAPPED) != 0 || cigar.referenceLength() <= 0;
    }

    public final boolean isFlaggedUnmapped() {
        return (flags & UNMAPPED) != 0;
    }

    public final boolean isMateUnmapped() {
        return (flags & MATE_UNMAPPED) != 0;
    }

    public final boolean isReverse() {
        return (flags & REVERSE) != 0;
    }

    public final boolean isMateReverse() {
        return (flags & MATE_REVERSE) != 0;
    }

    public final boolean isSecondOfPair() {
        return (flags & SECOND) != 0;
    }

    public final boolean isSecondary() {
        return (flags & SECONDARY) != 0;
    }

    public final boolean isPrimary() {
        return (flags & (SECONDARY | SUPPLEMENTARY)) == 0;
    }

    public final boolean isDuplicate() {
        return (flags & DUPLICATE) != 0;
    }

    public final boolean isFailed() {
        return (flags & FAILED) != 0;
    }

    /** Whether this is a read's one primary record, and neither a duplicate nor failed. */
    public final boolean isUsable() {
        return (flags & (SECONDARY | SUPPLEMENTARY | DUPLICATE | FAILED)) == 0;
    }

    /** Whether the mate is aligned to the same contig, at most this far away. */
    public final boolean hasMateWithin(int distance) {
        return (flags & (PAIRED | MATE_UNMAPPED)) == PAIRED
                && mateContig == contig
                && Math.abs((long) mateStart - start) <= distance;
    }

    /** The middle of its fragment if its mate is this near and as long as it, and else its own. */
    public final int fragmentMiddle(int distance) {
        return (int) (Math.max(0, (long) (hasMateWithin(distance) ? mateStart : start) + end()) / 2);
    }

    /** Whether it counts towards depth: a usable, aligned read of a pair. */
    public final boolean isCounted() {
        return isUsable() && isPaired() && !isUnmapped();
    }

    /** Replaces each '=' by the base that it is aligned to, and any other odd letter by N. */
    protected final byte[] spelled(byte[] bases) {
        boolean any = false;
        for (byte base : bases) {
            any |= base == '=';
        }
        if (any && !isUnmapped()) {
            byte[] aligned = reference.apply(new Region(contig, start, end()));
            cigar.forEachMismatch(
                    bases,
                    aligned,
                    0,
                    (inRead, inReference) ->
                            bases[inRead] = bases[inRead] == '=' ? aligned[inReference] : bases[inRead]);
        }
        return Bases.canonical(bases);
    }

    /** Fills in qualities that the record lacks. */
    protected static byte[] orDefault(byte[] qualities, int length) {
        if (qualities.length == length && (length == 0 || qualities[0] >= 0)) {
            return qualities;
        }
        byte[] flat = new byte[length];
        Arrays.fill(flat, DEFAULT_QUALITY);
        return flat;
    }
}
