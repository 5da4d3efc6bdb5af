package cliquesv.propose;

import cliquesv.assembly.Extension;
import cliquesv.assembly.KmerIndex;
import cliquesv.base.IntList;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.locus.LocalReference;
import cliquesv.locus.Locus;
import cliquesv.locus.Mate;
import cliquesv.locus.WindowReads;
import cliquesv.reads.FailedTail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes haplotypes that leave the reference for sequence that the reads do not get across: from the left, from the
 * right, and from both.
 *
 * @param endToEnd whether the aligner never clips; else a side without clips has no end
 */
record OpenEnds(WindowReads windowReads, LocalAssembly assembly, boolean endToEnd) implements Proposer {

    /** An end with this share of its words from the locus only repeats its flank, or folds back on it. */
    private static final double REPEATS_FLANK = 0.5;

    /** The score for each base of an end that follows a flank, with one substitution in twenty at most. */
    private static final double FOLLOWS_FLANK = 0.75;

    /** A shorter end may be the window's own repeat in reads full of errors, which only these shorter words find. */
    private static final int SOUND_END = 100;

    private static final int WINDOW_WORD = 9;

    /** Ends are looked for where a few unexplained reads are clipped by this much at one place. */
    private static final int SHORTEST_CLIP = 8;

    /** Clips this close are at one place. */
    private static final int CLIP_SLACK = 4;

    /**
     * The assembly of an end sets out more than a word before the clips, so that a substitution there is no dead end.
     */
    private static final int RUN_UP = 30;

    /** It is tried again from this much further back, where its own reads still tell its substitutions. */
    private static final int PHASED_RUN_UP = 150;

    /**
     * Where the sample leaves the reference, counted from the flank on that side.
     * @param contigs each version of the window up to there, with the bases that follow
     * @param closed whether those come back to the far flank, and end where it starts
     */
    private record End(int leaves, boolean foreign, List<byte[]> contigs, boolean closed) {}

    @Override
    public List<Haplotype> propose(Ranking ranking) {
        LocalReference reference = windowReads.reference();
        Haplotype plain = ranking.bestAmong(one -> one.origin() == Haplotype.Origin.REFERENCE)
                .get(0);
        // The ends are put on the reference as the sample has it, with its small variants.
        List<Haplotype> templates = ranking.bestAmong(
                one -> one.isWhole() && Math.abs(one.length() - plain.length()) < Settings.MIN_LENGTH);
        List<float[]> explained = templates.stream().map(ranking::readCosts).toList();
        List<float[]> best = ranking.best().stream().map(ranking::readCosts).toList();
        boolean unexplained = ranking.leavesReadsUnexplained();
        if (!unexplained
                && clipped(best, true).isEmpty()
                && clipped(best, false).isEmpty()) {
            return List.of();
        }
        KmerIndex local = KmerIndex.of(
                KmerIndex.SHORT_WORD, Bases.join(reference.whole(), Bases.reverseComplement(reference.whole())));
        Optional<End> leaving = end(
                reference,
                templates.stream().map(Haplotype::core).toList(),
                clipped(explained, true),
                prefix -> assembly.extendRightwards(prefix, explained),
                local);
        Optional<End> returning = end(
                reference.reverseComplement(),
                templates.stream()
                        .map(one -> Bases.reverseComplement(one.core()))
                        .toList(),
                clipped(explained, false),
                prefix -> assembly.extendLeftwards(prefix, explained),
                local);
        // A search from flank to flank can be lost in a repeat that an end sets out beyond.
        List<Haplotype> proposed = new ArrayList<>();
        leaving.filter(End::closed)
                .ifPresent(end -> proposed.add(Haplotype.of(Haplotype.Origin.ASSEMBLY, end.contigs.get(0))));
        returning
                .filter(End::closed)
                .ifPresent(end -> proposed.add(
                        Haplotype.of(Haplotype.Origin.ASSEMBLY, Bases.reverseComplement(end.contigs.get(0)))));
        int whole = proposed.size();
        leaving = leaving.filter(end -> !end.closed);
        returning = returning.filter(end -> !end.closed);
        boolean leaves = leaving.filter(End::foreign).isPresent();
        boolean returns = returning.filter(End::foreign).isPresent();
        // One end of an insertion may repeat the flank, as a poly-A tail does, if the other is foreign and lies beside
        // it.
        boolean adjacent = leaving.isPresent()
                && returning.isPresent()
                && Math.abs(reference.window().length - leaving.get().leaves - returning.get().leaves)
                        <= Settings.MIN_SV_LENGTH;
        List<byte[]> lefts = leaving.filter(end -> leaves || (returns && adjacent))
                .map(End::contigs)
                .orElse(List.of());
        List<byte[]> rights =
                returning.filter(end -> returns || (leaves && adjacent)).map(End::contigs).orElse(List.of()).stream()
                        .map(Bases::reverseComplement)
                        .toList();
        for (byte[] left : lefts) {
            for (byte[] right : rights) {
                proposed.add(Haplotype.of(
                        Haplotype.Origin.OPEN_ENDS,
                        List.of(HaplotypePath.leaving(left), HaplotypePath.returning(right))));
            }
        }
        if (proposed.size() == whole) {
            // One end may be all that is left of this place, or an extra copy of it.
            Stream.concat(
                            lefts.stream().map(HaplotypePath::leaving),
                            rights.stream().map(HaplotypePath::returning))
                    .forEach(path -> {
                        proposed.add(Haplotype.of(Haplotype.Origin.OPEN_ENDS, List.of(path)));
                        proposed.add(Haplotype.of(
                                Haplotype.Origin.OPEN_ENDS,
                                List.of(path, templates.get(0).paths().get(0))));
                    });
        }
        return proposed;
    }

    /**
     * How far from its left or its right flank the window has most clips of unexplained reads that come from that side.
     */
    private OptionalInt clipped(List<float[]> explained, boolean fromLeft) {
        int length = windowReads.reference().window().length;
        IntList places = new IntList();
        for (int read = 0; read < 2 * windowReads.fragments().size(); read++) {
            Mate mate = read % 2 == 0
                    ? windowReads.fragments().get(read / 2).forward()
                    : windowReads.fragments().get(read / 2).reverse();
            if (mate != null
                    && mate.offset() != Mate.ELSEWHERE
                    && (fromLeft ? mate.rightClip() : mate.leftClip()) >= SHORTEST_CLIP
                    && !LocalAssembly.fits(explained, read, LocalAssembly.EXACT)) {
                places.add(
                        fromLeft
                                ? mate.offset() + mate.length() - mate.rightClip()
                                : length - mate.offset() - mate.leftClip());
            }
        }
        int[] sorted = Arrays.stream(places.toArray())
                .filter(place -> place >= 0 && place <= length)
                .sorted()
                .toArray();
        OptionalInt most = OptionalInt.empty();
        for (int first = 0, last = 0, count = Settings.FEWEST_FRAGMENTS - 1; last < sorted.length; last++) {
            while (sorted[last] - sorted[first] > CLIP_SLACK) {
                first++;
            }
            most = last - first + 1 > count ? OptionalInt.of(sorted[first]) : most;
            count = Math.max(count, last - first + 1);
        }
        return most;
    }

    /** The end that the reads assemble to from one side, if they leave the reference. */
    private Optional<End> end(
            LocalReference reference,
            List<byte[]> templates,
            OptionalInt clips,
            UnaryOperator<byte[]> extend,
            KmerIndex local) {
        if (clips.isEmpty() && !endToEnd) {
            return Optional.empty();
        }
        int from = Math.max(0, clips.orElse(0) - RUN_UP);
        Optional<End> near = end(reference, templates, from, extend, local);
        if (from == 0) {
            return near;
        }
        // The reads of the end may have substitutions that the template lacks, which keep them off it.
        if (near.isEmpty()) {
            return end(reference, templates, 0, extend, local);
        }
        // A template runs from flank to flank, so near the end it has the substitutions of the other haplotype.
        return near.filter(end ->
                        end.foreign && templates.stream().anyMatch(one -> !Arrays.equals(one, reference.window())))
                .flatMap(end -> end(reference, templates, Math.max(0, from - PHASED_RUN_UP), extend, local)
                        .filter(phased -> phased.foreign && phased.leaves == end.leaves))
                .or(() -> near);
    }

    private static Optional<End> end(
            LocalReference reference, List<byte[]> templates, int from, UnaryOperator<byte[]> extend, KmerIndex local) {
        byte[] followed = Bases.join(reference.window(), reference.after());
        byte[] prefix = upTo(templates.get(0), followed, from);
        byte[] contig = Bases.join(prefix, extend.apply(prefix));
        Extension alignment = new Extension(contig, followed);
        byte[] foreign = Arrays.copyOfRange(contig, alignment.length(), contig.length);
        int leaves = alignment.referenceLength(alignment.length());
        if (foreign.length < SHORTEST_CLIP || leaves > reference.window().length) {
            return Optional.empty();
        }
        OptionalInt flank = flankIn(foreign, reference.after());
        if (flank.isPresent()) {
            return Optional.of(flank.getAsInt() + alignment.length())
                    .filter(length -> length > 0
                            && isForeign(
                                    Arrays.copyOf(foreign, Math.max(0, Math.min(SOUND_END, flank.getAsInt()))),
                                    reference,
                                    local))
                    .map(length -> new End(leaves, false, List.of(Arrays.copyOf(contig, length)), true));
        }
        return Optional.of(new End(
                leaves,
                isForeign(foreign, reference, local),
                Stream.concat(
                                Stream.of(contig),
                                templates.stream()
                                        .map(template -> Bases.join(upTo(template, followed, leaves), foreign)))
                        .toList(),
                false));
    }

    private static boolean isForeign(byte[] end, LocalReference reference, KmerIndex local) {
        return end.length >= Settings.MIN_LENGTH
                && !FailedTail.isLikeOne(end)
                && local.shareOf(end) < REPEATS_FLANK
                && (end.length >= SOUND_END
                        || KmerIndex.of(WINDOW_WORD, reference.window()).shareOf(end) < REPEATS_FLANK);
    }

    /** Where some bases come to the start of the far flank, if they then follow it until either ends. */
    private static OptionalInt flankIn(byte[] bases, byte[] flank) {
        KmerIndex start = KmerIndex.of(KmerIndex.ANCHOR_WORD, Arrays.copyOf(flank, Math.min(flank.length, Locus.PAD)));
        IntUnaryOperator inFlank = end -> start.first(start.wordBefore(bases, end)) + 1;
        return IntStream.rangeClosed(KmerIndex.ANCHOR_WORD, bases.length)
                .filter(end -> start.hasWordBefore(bases, end))
                .limit(1)
                .filter(end -> {
                    int from = inFlank.applyAsInt(end) - KmerIndex.ANCHOR_WORD;
                    byte[] rest = Arrays.copyOfRange(bases, end - KmerIndex.ANCHOR_WORD, bases.length);
                    Extension followed = new Extension(rest, Arrays.copyOfRange(flank, from, flank.length));
                    long known = IntStream.range(from, flank.length)
                            .takeWhile(at -> flank[at] != Bases.N)
                            .count();
                    return followed.score(followed.length())
                            >= FOLLOWS_FLANK * Math.min(Math.min(rest.length, known), 2 * SOUND_END);
                })
                .map(end -> end - inFlank.applyAsInt(end))
                .findFirst();
    }

    /** The part of a haplotype that aligns to so many first bases of the reference; those themselves if it does not. */
    private static byte[] upTo(byte[] haplotype, byte[] reference, int length) {
        if (length <= Math.min(haplotype.length, reference.length)
                && Arrays.equals(haplotype, 0, length, reference, 0, length)) {
            return Arrays.copyOf(haplotype, length);
        }
        Extension alignment = new Extension(
                Arrays.copyOf(haplotype, Math.min(haplotype.length, length + Settings.MIN_LENGTH)), reference);
        return IntStream.rangeClosed(0, alignment.length())
                .filter(end -> alignment.referenceLength(end) == length)
                .limit(1)
                .mapToObj(end -> Arrays.copyOf(haplotype, end))
                .findFirst()
                .orElseGet(() -> Arrays.copyOf(reference, length));
    }
}
