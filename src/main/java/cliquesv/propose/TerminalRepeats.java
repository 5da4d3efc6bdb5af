package cliquesv.propose;

import cliquesv.assembly.Consensus;
import cliquesv.assembly.Edit;
import cliquesv.assembly.Extension;
import cliquesv.assembly.KmerIndex;
import cliquesv.base.IntList;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.WindowReads;
import cliquesv.reads.FailedTail;
import cliquesv.variant.Indels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes that an assembled insertion is only the two ends of a longer one. An element that begins and ends with the
 * same repeat assembles to that repeat alone. Only the pairs tell them apart: those of the one get across it, and those
 * of the other have mates in its middle.
 *
 */
record TerminalRepeats(
        WindowReads windowReads,
        Libraries libraries,
        Alignments alignments,
        Reference reference,
        LocalAssembly assembly)
        implements Proposer {
    /** A terminal repeat is looked at from this length, though longer reads could get across it. */
    private static final int SHORTEST_REPEAT = 150;

    /** The two repeats of an element lie between these distances of each other. */
    private static final int SHORTEST_MIDDLE = 1000;

    private static final int LONGEST_ELEMENT = 15_000;

    /** A copy has this share of the insertion's long words, as at 98 % identity. */
    private static final double COPIED = 0.5;

    /** An insertion with this share of its short words from its window is units of a repeat there. */
    private static final double LOCAL = 0.1;

    /** So many of the places that mates lie at are looked at, of which this share must be such elements. */
    private static final int MOST_PLACES = 6;

    private static final double ELEMENTS = 0.3;

    @Override
    public List<Haplotype> propose(Ranking ranking) {
        List<Haplotype> best = ranking.bestAmong(Haplotype::isWhole);
        List<float[]> explained = best.stream().map(ranking::readCosts).toList();
        List<Haplotype> proposed = new ArrayList<>();
        for (Haplotype haplotype : best) {
            for (Edit edit : alignments.large(haplotype)) {
                byte[] inserted = Arrays.copyOfRange(haplotype.core(), edit.inHaplotype(), edit.haplotypeEnd());
                if (edit.change() >= Math.min(SHORTEST_REPEAT, libraries.readLength())
                        && isForeign(inserted)
                        && !isSpanned(haplotype, ranking)) {
                    proposed.addAll(propose(haplotype.core(), edit, inserted, explained));
                }
            }
        }
        return proposed;
    }

    /** The element, if the reference has such, or unexplained reads go on into its middle from either end. */
    private List<Haplotype> propose(byte[] core, Edit edit, byte[] inserted, List<float[]> explained) {
        byte[] before = Arrays.copyOf(core, edit.inHaplotype());
        byte[] after = Arrays.copyOfRange(core, edit.haplotypeEnd(), core.length);
        boolean settled = assembly.isSettled(explained);
        Optional<byte[]> first = settled
                ? Optional.empty()
                : onward(before, inserted, after, prefix -> assembly.extendRightwards(prefix, explained));
        Optional<byte[]> last = settled
                ? Optional.empty()
                : onward(
                                Bases.reverseComplement(after),
                                Bases.reverseComplement(inserted),
                                Bases.reverseComplement(before),
                                prefix -> assembly.extendLeftwards(prefix, explained))
                        .map(Bases::reverseComplement);
        boolean known = endsElements(inserted);
        if (!known && first.isEmpty() && last.isEmpty()) {
            return List.of();
        }
        // The insertion begins with its duplicated target, which the second repeat does not.
        byte[] second = Arrays.copyOfRange(inserted, Math.max(0, Arrays.mismatch(inserted, after)), inserted.length);
        return List.of(
                Haplotype.of(
                        known ? Haplotype.Origin.ELEMENT : Haplotype.Origin.NEW_ELEMENT,
                        List.of(
                                HaplotypePath.leaving(
                                        Bases.join(before, polished(first.orElse(inserted), Fragment::leftAnchor))),
                                HaplotypePath.returning(
                                        Bases.join(polished(last.orElse(second), Fragment::rightAnchor), after)))),
                // An error of the assembly must not pass for a difference between two repeats.
                Haplotype.of(Haplotype.Origin.ASSEMBLY, Bases.join(before, polished(inserted, any -> 1), after)));
    }

    /** Whether a fragment has an end in each flank, and a read that only this haplotype explains. */
    private boolean isSpanned(Haplotype haplotype, Ranking ranking) {
        float[] own = ranking.readCosts(haplotype);
        float[] plain = ranking.readCosts(ranking.bestAmong(one -> one.origin() == Haplotype.Origin.REFERENCE)
                .get(0));
        return IntStream.range(0, own.length).anyMatch(read -> {
            Fragment fragment = windowReads.fragments().get(read / 2);
            return fragment.leftAnchor() > 0
                    && fragment.rightAnchor() > 0
                    && own[read] < LocalAssembly.EXACT
                    && plain[read] > LocalAssembly.NEARLY_EXACT;
        });
    }

    /** Whether some bases are neither a tandem repeat nor a copy of their place. */
    private boolean isForeign(byte[] inserted) {
        return !TandemRepeats.isRepeat(Arrays.copyOf(inserted, Math.min(inserted.length, libraries.readLength())))
                && KmerIndex.of(KmerIndex.SHORT_WORD, windowReads.reference().window())
                                .shareOf(inserted)
                        < LOCAL;
    }

    /** An insertion and what follows it, if reads lead from its end to other bases than those after it. */
    private static Optional<byte[]> onward(byte[] before, byte[] inserted, byte[] after, UnaryOperator<byte[]> extend) {
        byte[] start = Arrays.copyOf(inserted, Math.max(0, inserted.length - Indels.LONGEST_TARGET));
        byte[] onward = extend.apply(Bases.join(before, start));
        int followed = new Extension(
                        onward, Bases.join(Arrays.copyOfRange(inserted, start.length, inserted.length), after))
                .length();
        return start.length + followed < inserted.length + Settings.MIN_LENGTH
                        && onward.length - followed >= Settings.MIN_SV_LENGTH
                        && !FailedTail.isLikeOne(Arrays.copyOfRange(onward, followed, onward.length))
                ? Optional.of(Bases.join(start, onward))
                : Optional.empty();
    }

    /** The two repeats may differ by substitutions, of which an assembly has a mixture. */
    private byte[] polished(byte[] path, ToIntFunction<Fragment> anchor) {
        return Consensus.of(
                path,
                windowReads.fragments().stream()
                        .filter(fragment -> anchor.applyAsInt(fragment) > 0)
                        .flatMap(fragment -> fragment.mates().stream())
                        .flatMap(mate -> Stream.ofNullable(mate.sequence()))
                        .toList());
    }

    /** Whether the reference has some bases at both ends of an element, where the window's discordant mates lie. */
    private boolean endsElements(byte[] inserted) {
        List<Region> places = windowReads.fragments().stream()
                .filter(fragment -> fragment.pairing() == Fragment.Pairing.DISCORDANT)
                .flatMap(fragment -> fragment.mates().stream())
                .filter(mate -> !mate.isLocal() && mate.record().mapped())
                .map(mate -> mate.record().aligned())
                .limit(MOST_PLACES)
                .toList();
        List<KmerIndex> strands = Stream.of(inserted, Bases.reverseComplement(inserted))
                .map(bases -> KmerIndex.of(KmerIndex.LONG_WORD, bases))
                .toList();
        return places.stream()
                        .map(place -> reference.bases(reference.contigs().pad(place, LONGEST_ELEMENT)))
                        .filter(around -> strands.stream().anyMatch(words -> hasTwice(around, words, inserted.length)))
                        .count()
                > ELEMENTS * places.size();
    }

    /** Whether some bases have two copies of a sequence with this length, as far apart as an element has them. */
    static boolean hasTwice(byte[] bases, KmerIndex words, int length) {
        IntList copies = new IntList();
        int[] run = {-length, 0};
        Bases.forEachWord(bases, KmerIndex.LONG_WORD, (word, end) -> {
            if (words.count(word) > 0) {
                run[1] = end - run[0] < length ? run[1] + 1 : 1;
                run[0] = run[1] == 1 ? end : run[0];
                if (run[1] == (int) (COPIED * (length - KmerIndex.LONG_WORD))) {
                    copies.add(run[0]);
                }
            }
        });
        return IntStream.range(1, copies.size())
                .map(i -> copies.get(i) - copies.get(i - 1))
                .anyMatch(apart -> apart >= length + SHORTEST_MIDDLE && apart <= LONGEST_ELEMENT);
    }
}
