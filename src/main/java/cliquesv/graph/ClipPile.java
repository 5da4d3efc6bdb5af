package cliquesv.graph;

import cliquesv.assembly.Consensus;
import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.Fragment;
import cliquesv.locus.Loci;
import cliquesv.locus.Mate;
import cliquesv.locus.Seeds;
import cliquesv.reads.FailedTail;
import cliquesv.reads.Read;
import cliquesv.variant.SingleBreakend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The reads that are clipped at one base, on one side.
 *
 * @param end that base, with the consensus of their clips
 */
public record ClipPile(SingleBreakend end, int fragments) {
    /** An end must be known this far. */
    static final int SHORTEST_END = 25;

    private static final int SHORTEST_CLIP = 12;
    private static final int SHORTEST_ANCHOR = 35;
    private static final int FOLD_REACH = 150;

    /** A break has so many fragments, and so many times those that are aligned across it. */
    private static final int BREAKING = 5;

    /** The side that it keeps has this share of the sample's depth. */
    private static final double LEAST_DEPTH = 0.35;

    /** Clips with this share of their words from the reference beyond them follow it, as at 80 % identity. */
    private static final double FOLLOWING = 0.07;

    /**
     * Those in some stretches, the largest first. Long tandem repeats have none: there, reads are clipped wherever the
     * units differ.
     */
    public static List<ClipPile> in(RegionSet stretches, BreakendReads reads, Reference reference) {
        Map<Breakend, Map<Set<Breakend>, String>> clips = new TreeMap<>();
        for (Fragment fragment : reads.fragments()) {
            for (Mate read : fragment.mates()) {
                for (SingleBreakend clip : clips(read)) {
                    if (stretches.contains(clip.end().contig(), clip.end().position())
                            && isAtHome(read.record(), reference)) {
                        clips.computeIfAbsent(clip.end(), key -> new LinkedHashMap<>())
                                .put(fragment.outerEnds(), clip.bases());
                    }
                }
            }
        }
        return clips.entrySet().stream()
                .filter(pile -> pile.getValue().size() >= Seeds.FEWEST_FRAGMENTS)
                .sorted(Comparator.comparingInt(pile -> -pile.getValue().size()))
                .map(pile -> new ClipPile(
                        new SingleBreakend(
                                pile.getKey(), consensus(pile.getValue().values())),
                        pile.getValue().size()))
                .filter(pile -> pile.end.bases().length() >= SHORTEST_END
                        && !FailedTail.isLikeOne(Bases.of(pile.end.bases()))
                        && !isFolded(pile.end, reference)
                        && !Loci.isInRepeat(pile.end.end(), 1, reference))
                .toList();
    }

    /**
     * Whether every copy leaves the reference here. Where substitutions lie densely, reads are clipped but still follow
     * it. Reads from elsewhere are clipped too, but have little depth behind them.
     */
    public boolean isBreak(BreakendReads reads, Reference reference, Libraries libraries) {
        int reach = libraries.longestFragment();
        Breakend at = end.end();
        Region across = new Region(at.contig(), at.position() - SHORTEST_END, at.position() + SHORTEST_END);
        Region flank = at.extended(-reach).point().hull(at.extended(-reach / 3).point());
        int through = 0;
        int behind = 0;
        for (AlignedRead read : reads.records()) {
            Region aligned = read.aligned();
            if (read.mapped() && aligned.contig() == at.contig()) {
                through += aligned.encloses(across) ? 1 : 0;
                behind += flank.contains(aligned.start() + aligned.length() / 2) ? 1 : 0;
            }
        }
        if (fragments < BREAKING * Math.max(1, through)
                || behind < LEAST_DEPTH * 2 * libraries.rate() * reads.kept() * flank.length()) {
            return false;
        }
        byte[] bases = Bases.of(end.bases());
        return KmerIndex.of(TandemRepeats.WORD, reference.leaving(at.opposite(), bases.length + Settings.MIN_SV_LENGTH))
                        .shareOf(bases)
                < FOLLOWING;
    }
    /** Whether an end folds back on the reference beside it. */
    static boolean isFolded(SingleBreakend end, Reference reference) {
        byte[] near = reference.bases(reference.contigs().pad(end.end().point(), FOLD_REACH));
        return KmerIndex.isFolded(Bases.of(end.bases()), end.end().keepsLeft() ? near : Bases.reverseComplement(near));
    }

    /**
     * Reads from elsewhere are clipped too, but are aligned for a few bases only, or to a relative that they differ
     * from.
     */
    private static boolean isAtHome(AlignedRead read, Reference reference) {
        return read.isGapless()
                && read.aligned().length() >= SHORTEST_ANCHOR
                && Substitutions.mismatches(read, reference).length
                        <= Consensus.MOST_DIFFERING * read.aligned().length();
    }

    private static List<SingleBreakend> clips(Mate end) {
        AlignedRead read = end.record();
        Sequence whole = read.sequence();
        Sequence trimmed = end.sequence();
        List<SingleBreakend> clips = new ArrayList<>();
        if (whole != null
                && trimmed != null
                && read.mapq() >= Read.CONFIDENT_MAPQ
                && whole.length() > read.leftClip() + read.rightClip()) {
            int tail = whole.length() - trimmed.length();
            int first = read.reverse() ? tail : 0;
            int last = whole.length() - (read.reverse() ? 0 : tail);
            Region at = read.aligned();
            if (read.leftClip() - first >= SHORTEST_CLIP) {
                clips.add(new SingleBreakend(
                        new Breakend(at.contig(), at.start(), false),
                        Bases.reverseComplement(Bases.text(whole.bases(), first, read.leftClip()))));
            }
            if (last - whole.length() + read.rightClip() >= SHORTEST_CLIP) {
                clips.add(new SingleBreakend(
                        new Breakend(at.contig(), at.end(), true),
                        Bases.text(whole.bases(), whole.length() - read.rightClip(), last)));
            }
        }
        return clips;
    }

    /** The commonest base at each offset. */
    public static String consensus(Collection<String> clips) {
        StringBuilder bases = new StringBuilder();
        int longest = clips.stream().mapToInt(String::length).max().orElse(0);
        int[] votes = new int[Byte.MAX_VALUE];
        for (int at = 0; at < longest; at++) {
            Arrays.fill(votes, 0);
            char best = 'N';
            for (String clip : clips) {
                if (at < clip.length() && ++votes[clip.charAt(at)] > votes[best]) {
                    best = clip.charAt(at);
                }
            }
            bases.append(best);
        }
        return bases.toString();
    }
}
