package cliquesv.call;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;
import cliquesv.reads.SoundClips;
import cliquesv.variant.Allele;
import cliquesv.weigh.SupportCount;
import org.jspecify.annotations.Nullable;

/** Counts the fragments at one breakend of a given site, as the aligner has placed them. */
final class BreakendCounts {
    /** A read with a gap this long, or with so many good bases that mismatch, may have another allele. */
    private static final int SHORTEST_GAP = 5;

    static final int MISMATCHES = 3;

    private final Breakend end;
    private final Region stretch;
    private final Region nearby;
    private final @Nullable Breakend partner;
    private final int gained;
    private final Libraries libraries;

    /**
     * The fragments that have the reference: by a read across the stretch, and by a length that the allele does not
     * allow.
     */
    int reads;

    int pairs;

    /**
     * The fragments that may have the allele: by a clip here or a mate at the other end, and by a gap, mismatches or a
     * length.
     */
    int leaving;

    int misfits;

    /** The reads across the stretch that align as well elsewhere. */
    int ambiguous;

    /** The reads that point at the breakend from the side that it keeps, and those of them whose mates are astray. */
    int facing;

    int discordants;

    /**
     * Starts from none.
     *
     * @param stretch what a read must lie across to tell the reference from the allele
     * @param partner the other end of a junction; null for an insertion
     * @param gained the change in length, where a fragment could get across the allele; else 0
     */
    BreakendCounts(Breakend end, Region stretch, @Nullable Breakend partner, int gained, Libraries libraries) {
        this.end = end;
        this.stretch = stretch;
        this.partner = partner;
        this.gained = gained;
        this.libraries = libraries;
        nearby = new Region(stretch.contig(), stretch.start() - Allele.SLACK, stretch.end() + Allele.SLACK);
    }

    Region stretch() {
        return stretch;
    }

    /** Takes a counted read, and the reference from some position on. */
    void add(Read read, SoundClips clips, byte[] reference, int origin) {
        boolean discordant = read.isDiscordant(libraries.longestFragment());
        if (end.keepsLeft()
                ? clips.right() && nearby.contains(read.end())
                : clips.left() && nearby.contains(read.start())) {
            leaving++;
            return;
        }
        if (faces(end, read.start(), read.end(), read.isReverse())) {
            facing++;
            discordants += discordant ? 1 : 0;
            if (discordant && leadsToPartner(read)) {
                leaving++;
                return;
            }
        }
        if (read.cigar().size() > 1 && hasGapNearby(read)) {
            misfits++;
        } else if (read.start() <= stretch.start() && read.end() >= stretch.end()) {
            addAcross(read, discordant, reference, origin);
        } else if (!discordant && !read.isReverse() && read.mapq() >= Read.CONFIDENT_MAPQ) {
            addPair(read);
        }
    }

    private boolean faces(Breakend breakend, int start, int stop, boolean reverse) {
        long ahead = breakend.keepsLeft() ? (long) breakend.position() - start : (long) stop - breakend.position();
        return reverse != breakend.keepsLeft() && ahead > 0 && ahead <= libraries.longestFragment();
    }

    private boolean leadsToPartner(Read read) {
        return partner != null
                && !read.isMateUnmapped()
                && read.mateContig() == partner.contig()
                && faces(
                        partner,
                        read.mateStart(),
                        read.mateStart() + read.cigar().readLength(),
                        read.isMateReverse());
    }

    private boolean hasGapNearby(Read read) {
        Cigar cigar = read.cigar();
        for (int i = 0, at = read.start(); i < cigar.size(); i++) {
            int kind = cigar.kind(i);
            int next = at + (kind == Cigar.MATCH || kind == Cigar.DELETION || kind == Cigar.SKIP ? cigar.length(i) : 0);
            if ((kind == Cigar.DELETION || kind == Cigar.INSERTION)
                    && cigar.length(i) >= SHORTEST_GAP
                    && at < nearby.end()
                    && next > nearby.start()) {
                return true;
            }
            at = next;
        }
        return false;
    }

    /** Of two mates that both lie across, the forward one counts. */
    private void addAcross(Read read, boolean discordant, byte[] reference, int origin) {
        if (!discordant && read.isReverse() && isMateAcross(read)) {
            return;
        }
        int[] mismatches = {0};
        read.cigar()
                .forEachMismatch(
                        read.bases(),
                        reference,
                        read.start() - origin,
                        (inRead, inReference) -> mismatches[0] +=
                                stretch.contains(origin + inReference) && read.qualities()[inRead] >= Read.GOOD_QUALITY
                                        ? 1
                                        : 0);
        if (mismatches[0] >= MISMATCHES) {
            misfits++;
        } else if (read.mapq() < Read.CONFIDENT_MAPQ) {
            ambiguous++;
        } else {
            reads++;
        }
    }

    /** The mate is taken to be as long as the read. */
    private boolean isMateAcross(Read read) {
        return read.mateStart() <= stretch.start()
                && read.mateStart() + read.cigar().readLength() >= stretch.end();
    }

    private void addPair(Read read) {
        int stop = read.mateStart() + read.cigar().readLength();
        if (read.start() <= stretch.start() && stop >= stretch.end() && !isMateAcross(read)) {
            FragmentLengths lengths = libraries.get(read.library());
            double odds = lengths.density(stop - read.start() + gained) / lengths.density(stop - read.start());
            pairs += gained == 0 || odds * SupportCount.RATIO <= 1 ? 1 : 0;
            misfits += odds >= SupportCount.RATIO ? 1 : 0;
        }
    }
}
