package cliquesv.evidence;

import cliquesv.clique.Change;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.reads.Cigar;
import cliquesv.reads.Clipping;
import cliquesv.reads.OtherAlignment;
import cliquesv.reads.Read;
import cliquesv.reads.SoundClips;

/** Picks out the signs of a variant that one read shows by itself: gaps, splits and clips. */
final class Signals {
    /** How far errors and repeats move a gap, or the end of an alignment. */
    static final int SLACK = 25;

    /** A little under the shortest variant, since an aligner may spend part of one on mismatches. */
    static final int SHORTEST_GAP = 15;

    /** Low, because aligners doubt exactly those reads that cross a variant. */
    private static final int LEAST_MAPQ = 5;

    /** Receives the signs. Positions are on the read's contig. */
    interface Visitor {
        /** A deletion or duplication of the bases from this position on, or an insertion before it. */
        void split(Read read, Change change, int position, int length);

        /** The read matches up to a position, or from it if it is clipped on the left. */
        void clip(Read read, int position, boolean left);

        /** The read's mate is unmapped, or aligned where it cannot belong. */
        void discordantMate(Read read);

        /**
         * The read's mate or its other part lies where no deletion or duplication of a length that we search would put
         * it.
         *
         * @param split whether the read itself crosses the junction; else both ends are where the two reads stop
         */
        void junction(Read read, Breakend own, Breakend other, boolean split);
    }

    private final Contigs contigs;
    private final int maxLength;
    private final Clipping clipping;
    private final Visitor visitor;

    Signals(Contigs contigs, int maxLength, Clipping clipping, Visitor visitor) {
        this.clipping = clipping;
        this.contigs = contigs;
        this.maxLength = maxLength;
        this.visitor = visitor;
    }

    /** Takes an aligned read. */
    void inspect(Read read, RecordClass recordClass) {
        if ((recordClass.isPair() && read.cigar().size() == 1) || read.mapq(clipping) < LEAST_MAPQ) {
            return;
        }
        if (recordClass == RecordClass.MATE_UNMAPPED || recordClass == RecordClass.MATE_FAR_AWAY) {
            visitor.discordantMate(read);
        }
        if (recordClass == RecordClass.MATE_FAR_AWAY || recordClass == RecordClass.SAME_STRAND) {
            findDistantMate(read);
        }
        findGaps(read);
        Cigar cigar = read.cigar();
        if (Math.max(cigar.leftClip(), cigar.rightClip()) >= SoundClips.SHORTEST) {
            SoundClips clips = SoundClips.of(read, recordClass.isPair(), contigs);
            if (clips.left()) {
                visitor.clip(read, read.start(), true);
            }
            if (clips.right()) {
                visitor.clip(read, read.end(), false);
            }
            String parts = read.tag("SA");
            for (String part : parts == null ? new String[0] : parts.split(";", -1)) {
                OtherAlignment.ofSa(part, contigs).ifPresent(other -> findJump(read, other));
            }
        }
    }

    private void findDistantMate(Read read) {
        int contig = read.mateContig();
        if (contig >= 0
                && contig < contigs.size()
                && read.mateStart() >= 0
                && read.mateStart() < contigs.length(contig)) {
            // The mate's own length is in an optional tag, so it is taken to be this read's.
            Region mate = contigs.clip(
                    contig,
                    read.mateStart(),
                    (long) read.mateStart() + read.cigar().readLength());
            visitor.junction(
                    read,
                    end(new Region(read.contig(), read.start(), read.end()), !read.isReverse()),
                    end(mate, !read.isMateReverse()),
                    false);
        }
    }

    private static Breakend end(Region aligned, boolean keepsLeft) {
        return new Breakend(aligned.contig(), keepsLeft ? aligned.end() : aligned.start(), keepsLeft);
    }

    private void findGaps(Read read) {
        Cigar cigar = read.cigar();
        int position = read.start();
        for (int i = 0; i < cigar.size(); i++) {
            int kind = cigar.kind(i);
            int length = cigar.length(i);
            if ((kind == Cigar.DELETION || kind == Cigar.INSERTION) && length >= SHORTEST_GAP && length <= maxLength) {
                visitor.split(read, kind == Cigar.DELETION ? Change.DELETION : Change.INSERTION, position, length);
            }
            position += kind == Cigar.MATCH || kind == Cigar.DELETION || kind == Cigar.SKIP ? length : 0;
        }
    }

    /** Compares how far the read moves on from one part to the next with how far the reference does. */
    private void findJump(Read read, OtherAlignment other) {
        boolean sameStrand = other.reverse() == read.isReverse();
        boolean ownFirst = read.cigar().leftClip()
                < (sameStrand ? other.cigar().leftClip() : other.cigar().rightClip());
        if (other.region().contig() != read.contig()
                || !sameStrand
                || Math.abs(other.region().start() - read.start()) > maxLength) {
            visitor.junction(
                    read,
                    end(new Region(read.contig(), read.start(), read.end()), ownFirst),
                    end(other.region(), ownFirst != sameStrand),
                    true);
            return;
        }
        Cigar first = ownFirst ? read.cigar() : other.cigar();
        Cigar second = ownFirst ? other.cigar() : read.cigar();
        int leaves = ownFirst ? read.end() : other.region().end();
        int resumes = ownFirst ? other.region().start() : read.start();
        int skippedInRead = second.leftClip() - (first.readLength() - first.rightClip());
        long gained = (long) skippedInRead - (resumes - leaves);
        if (Math.abs(gained) < SHORTEST_GAP) {
            return;
        }
        if (gained < 0) {
            visitor.split(read, Change.DELETION, leaves + Math.min(0, skippedInRead), (int) -gained);
        } else if (leaves - resumes > skippedInRead) {
            visitor.split(read, Change.DUPLICATION, resumes, (int) gained);
        } else {
            visitor.split(read, Change.INSERTION, leaves, (int) gained);
        }
    }
}
