package cliquesv.graph;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.Fragment;
import cliquesv.locus.Loci;
import cliquesv.locus.Mate;
import cliquesv.locus.Seeds;
import cliquesv.locus.Surroundings;
import cliquesv.propose.ExactRepeat;
import cliquesv.reads.FailedTail;
import cliquesv.reads.Read;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.LooseEnd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes an insertion where clipped reads face each other. A window assembles only one way out of each flank, so
 * it takes the outer ends of two insertions for one replacement.
 */
public final class InsertionFinder {
    private static final int SHORTEST_CLIP = 12;
    private static final int SHORTEST_ANCHOR = 35;

    /** An end must be known this far, and two that overlap by this much are joined. */
    private static final int SHORTEST_END = 25;

    /** A read, and so the far part of an end, may have this share of errors and substitutions. */
    private static final double MOST_DIFFERING = 0.05;

    private static final int FOLD_REACH = 150;

    private InsertionFinder() {}

    /** Those in some stretches, outside long tandem repeats: there, reads are clipped wherever the units differ. */
    public static List<Indel> in(RegionSet stretches, Surroundings reads, Reference reference) {
        Map<Breakend, Map<Set<Breakend>, String>> clips = new TreeMap<>();

        for (Fragment fragment : reads.fragments()) {
            for (Mate read : fragment.mates().toList()) {
                for (LooseEnd clip : clips(read)) {
                    if (stretches.contains(clip.end().contig(), clip.end().position())
                            && isAtHome(read.record(), reference)) {
                        clips.computeIfAbsent(clip.end(), key -> new LinkedHashMap<>())
                                .put(fragment.outerEnds(), clip.bases());
                    }
                }
            }
        }
        List<LooseEnd> ends = clips.entrySet().stream()
                .filter(pile -> pile.getValue().size() >= Seeds.FEWEST_FRAGMENTS)
                .sorted(Comparator.comparingInt(pile -> -pile.getValue().size()))
                .map(pile ->
                        new LooseEnd(pile.getKey(), consensus(pile.getValue().values())))
                .filter(end -> end.bases().length() >= SHORTEST_END
                        && isForeign(end, reference)
                        && !Loci.isInRepeat(end.end(), 1, reference))
                .toList();
        List<Indel> found = new ArrayList<>();
        for (LooseEnd left : ends) {
            if (left.end().keepsLeft()
                    && found.stream()
                            .noneMatch(other -> other.ends().get(0).distance(left.end()) <= Indels.LONGEST_TARGET)) {
                ends.stream()
                        .filter(right ->
                                !right.end().keepsLeft() && right.end().distance(left.end()) <= Indels.LONGEST_TARGET)
                        .findFirst()
                        .flatMap(right -> closed(Indels.between(reference, left, right), reference))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** Whether an end is neither a failed tail, nor folds back on the reference beside it. */
    private static boolean isForeign(LooseEnd end, Reference reference) {
        byte[] bases = Bases.of(end.bases());
        byte[] near = reference.bases(reference.contigs().pad(end.end().point(), FOLD_REACH));
        return !FailedTail.isLikeOne(bases)
                && !KmerIndex.isFolded(bases, end.end().keepsLeft() ? near : Bases.reverseComplement(near));
    }

    /**
     * Reads from elsewhere are clipped too, but are aligned for a few bases only, or to a relative that they differ
     * from.
     */
    private static boolean isAtHome(AlignedRead read, Reference reference) {
        return read.isGapless()
                && read.aligned().length() >= SHORTEST_ANCHOR
                && Substitutions.mismatches(read, reference).length
                        <= MOST_DIFFERING * read.aligned().length();
    }

    private static List<LooseEnd> clips(Mate end) {
        AlignedRead read = end.record();
        Sequence whole = read.sequence();
        Sequence trimmed = end.sequence();
        List<LooseEnd> clips = new ArrayList<>();
        if (whole != null
                && trimmed != null
                && read.mapq() >= Read.CONFIDENT_MAPQ
                && whole.length() > read.leftClip() + read.rightClip()) {
            int tail = whole.length() - trimmed.length();
            int first = read.reverse() ? tail : 0;
            int last = whole.length() - (read.reverse() ? 0 : tail);
            Region at = read.aligned();
            if (read.leftClip() - first >= SHORTEST_CLIP) {
                clips.add(new LooseEnd(
                        new Breakend(at.contig(), at.start(), false),
                        Bases.reverseComplement(Bases.text(whole.bases(), first, read.leftClip()))));
            }
            if (last - whole.length() + read.rightClip() >= SHORTEST_CLIP) {
                clips.add(new LooseEnd(
                        new Breakend(at.contig(), at.end(), true),
                        Bases.text(whole.bases(), whole.length() - read.rightClip(), last)));
            }
        }
        return clips;
    }

    /** The commonest base at each offset. */
    static String consensus(Collection<String> clips) {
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

    /**
     * The insertion, with all its bases if its ends overlap or one runs on into the far flank; empty if it then is
     * short.
     */
    static Optional<Indel> closed(Indel open, Reference reference) {
        byte[] before = Bases.reverseComplement(reference.leaving(open.ends().get(0), SHORTEST_END));
        byte[] after = reference.leaving(open.ends().get(1), SHORTEST_END);
        byte[] left = Bases.join(before, Bases.of(open.inserted()));
        byte[] right = Bases.join(Bases.of(open.insertedEnd()), after);
        KmerIndex index = KmerIndex.of(SHORTEST_END, right);
        // The two ends of a tandem array overlap however many units lie between them.
        boolean array = Stream.of(left, right)
                .anyMatch(bases -> ExactRepeat.longest(bases, 2 * SHORTEST_END).isPresent());
        for (int end = before.length; end <= left.length && !array; end++) {
            if (index.hasWordBefore(left, end) && index.count(index.wordBefore(left, end)) == 1) {
                int shift = end - 1 - index.first(index.wordBefore(left, end));
                int length = shift + right.length - before.length - after.length;
                if (agree(left, right, shift)) {
                    if (length - open.region().length() < Settings.MIN_SV_LENGTH) {
                        return Optional.empty();
                    }
                    // Each end is best known near its own flank.
                    int seam = Math.max(Math.max(0, shift), Math.min(left.length, before.length + length / 2));
                    byte[] joined = Bases.join(
                            Arrays.copyOf(left, seam), Arrays.copyOfRange(right, seam - shift, right.length));
                    return Optional.of(Indels.replacement(
                            reference,
                            open.region(),
                            Arrays.copyOfRange(joined, before.length, before.length + length)));
                }
            }
        }
        return Optional.of(open);
    }

    /** The insertion that an end runs through by itself, before it comes back to the reference where it left. */
    static Optional<Indel> closed(LooseEnd end, Reference reference) {
        Breakend own = end.end();
        LooseEnd facing = new LooseEnd(new Breakend(own.contig(), own.position(), !own.keepsLeft()), "");
        return closed(
                        own.keepsLeft()
                                ? Indels.between(reference, end, facing)
                                : Indels.between(reference, facing, end),
                        reference)
                .filter(Indel::isResolved);
    }

    /** Whether two sequences are alike where they overlap, the second starting so far into the first. */
    private static boolean agree(byte[] left, byte[] right, int shift) {
        int from = Math.max(0, shift);
        int to = Math.min(left.length, shift + right.length);
        return IntStream.range(from, to)
                        .filter(at -> left[at] != right[at - shift])
                        .count()
                <= MOST_DIFFERING * (to - from);
    }
}
