package cliquesv.locus;

import cliquesv.assembly.Sequence;
import cliquesv.base.KeySort;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a locus keeps of one record.
 *
 * @param aligned where it is aligned, without clipped bases; for an unaligned read, where it is filed
 * @param mate where its mate's record starts; the contig is -1 if the mate is unaligned
 * @param sequence as the file holds it; null if it will not be needed
 */
public record AlignedRead(
        long name,
        boolean second,
        int library,
        boolean mapped,
        Region aligned,
        boolean reverse,
        int leftClip,
        int rightClip,
        int mapq,
        Region mate,
        boolean mateReverse,
        @Nullable Sequence sequence) {
    private static final int SHORTEST_MATCH = 32;

    private static final Comparator<AlignedRead> BY_NAME = (a, b) -> {
        int order = Long.compare(a.name, b.name);
        order = order != 0 ? order : a.aligned.compareTo(b.aligned);
        return order != 0 ? order : Boolean.compare(a.second, b.second);
    };

    /** Sorts so that mates come together, in an order that depends only on content. */
    static void sortByName(List<AlignedRead> reads) {
        KeySort.sort(reads, AlignedRead::name, BY_NAME);
    }

    /** Each of some records once, with its bases if any copy of it has them. */
    static List<AlignedRead> distinct(List<AlignedRead> reads) {
        sortByName(reads);
        List<AlignedRead> distinct = new ArrayList<>();
        for (AlignedRead read : reads) {
            int last = distinct.size() - 1;
            if (last < 0 || BY_NAME.compare(distinct.get(last), read) != 0) {
                distinct.add(read);
            } else if (read.sequence != null) {
                distinct.set(last, read);
            }
        }
        return distinct;
    }

    static AlignedRead of(Read read, boolean withSequence, Libraries libraries) {
        boolean mapped = !read.isUnmapped();
        int mateContig = read.isPaired() && !read.isMateUnmapped() ? read.mateContig() : -1;
        return new AlignedRead(
                read.localName(),
                read.isSecondOfPair(),
                read.library(),
                mapped,
                new Region(read.contig(), read.start(), read.end()),
                read.isReverse(),
                mapped ? read.cigar().leftClip() : 0,
                mapped ? read.cigar().rightClip() : 0,
                mapped && !isChanceMatch(read) ? read.mapq(libraries.noise().clipping()) : 0,
                new Region(mateContig, read.mateStart(), read.mateStart()),
                read.isMateReverse(),
                withSequence ? new Sequence(read.bases(), read.cappedQualities()) : null);
    }

    /** Reads from a part of the sample that the reference lacks gather at any short match, whatever its MAPQ. */
    private static boolean isChanceMatch(Read read) {
        int aligned = read.end() - read.start();
        return aligned < SHORTEST_MATCH
                && aligned < read.cigar().leftClip() + read.cigar().rightClip();
    }

    /** Where it would lie if its clipped bases were aligned too; this may reach off the contig. */
    public Region unclipped() {
        return new Region(aligned.contig(), aligned.start() - leftClip, aligned.end() + rightClip);
    }

    /** Whether it is aligned from the base that was sequenced first, and has a long clip at its other end. */
    public boolean breaksOff() {
        return (reverse ? leftClip : rightClip) >= ReadSource.LONG_CLIP
                && (reverse ? rightClip : leftClip) < ReadSource.LONG_CLIP;
    }

    /** Whether it is aligned, or filed, within a distance of a breakend. */
    public boolean isNear(Breakend end, int distance) {
        return aligned.overlaps(new Region(end.contig(), end.position() - distance, end.position() + distance));
    }

    /** Whether its bases were kept, and lie one by one on the reference between its clips. */
    public boolean isGapless() {
        return mapped && sequence != null && sequence.length() - leftClip - rightClip == aligned.length();
    }

    /** Names can repeat in merged files, so one of two mates must also say where the other is. */
    boolean isMateOf(AlignedRead other) {
        return name == other.name
                && (pointsTo(other) || other.pointsTo(this))
                && (second != other.second || reverse != other.reverse);
    }

    private boolean pointsTo(AlignedRead other) {
        return other.mapped
                ? mate.contig() == other.aligned.contig() && mate.start() == other.aligned.start()
                : mate.contig() < 0;
    }

    /** Whether its own record says that the two reads face each other within this distance. */
    public boolean facesMate(int distance) {
        return mapped
                && mate.contig() == aligned.contig()
                && reverse != mateReverse
                && Read.faces(aligned.start(), aligned.end(), reverse, mate.start(), distance);
    }
}
