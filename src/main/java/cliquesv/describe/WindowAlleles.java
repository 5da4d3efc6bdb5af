package cliquesv.describe;

import cliquesv.assembly.Edit;
import cliquesv.assembly.Extension;
import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import cliquesv.locus.LocalReference;
import cliquesv.locus.Locus;
import cliquesv.propose.Alignments;
import cliquesv.propose.Haplotype;
import cliquesv.propose.HaplotypeBuilder;
import cliquesv.propose.HaplotypePath;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The alleles on each candidate of a single window. */
public final class WindowAlleles {
    /** An allele takes up a change in its repeat's length if it is at least this share of that change. */
    private static final double ABSORBING = 0.25;

    /** An estimate is put in the middle of its repeat, but at most this far in: left-alignment would put it early. */
    private static final int DEEPEST_POSITION = 400;

    private final HaplotypeBuilder local;
    private final LocalReference flanked;
    private final Alignments alignments;
    private final Haplotype plain;
    private final Map<Haplotype, List<CarriedAllele>> known = new HashMap<>();
    private final Map<HaplotypePath, List<CarriedAllele>> spelled = new HashMap<>();

    /** Takes the candidate that is the reference. */
    public WindowAlleles(HaplotypeBuilder local, LocalReference flanked, Alignments alignments, Haplotype plain) {
        this.local = local;
        this.flanked = flanked;
        this.alignments = alignments;
        this.plain = plain;
    }

    HaplotypeBuilder builder() {
        return local;
    }

    LocalReference flanked() {
        return flanked;
    }

    public List<CarriedAllele> apply(Haplotype candidate) {
        return known.computeIfAbsent(candidate, key -> {
            if (candidate.isDraft()) {
                return estimate(candidate.length() - plain.length(), Optional.empty(), plain).stream()
                        .toList();
            }
            if (candidate.isWhole()) {
                return whole(candidate);
            }
            if (candidate.isOpen()) {
                return open(candidate).stream()
                        .map(allele -> new CarriedAllele(allele, plain, null))
                        .toList();
            }
            return resized(candidate);
        });
    }

    /** Whether a haplotype has as many alleles of some kind as one that carries them. */
    Predicate<Haplotype> carriers(Haplotype haplotype, Predicate<Allele> counts) {
        ToLongFunction<Haplotype> count = one ->
                apply(one).stream().map(CarriedAllele::allele).filter(counts).count();
        long needed = count.applyAsLong(haplotype);
        return one -> count.applyAsLong(one) >= needed;
    }

    /** The alleles of a whole haplotype's edits of at least this length. */
    List<Allele> downTo(Haplotype candidate, int shortest) {
        return Stream.concat(
                        apply(candidate).stream().map(CarriedAllele::allele),
                        alignments.all(candidate).stream()
                                .filter(edit -> Math.abs(edit.change()) >= shortest
                                        && !alignments.large(candidate).contains(edit))
                                .map(edit -> allele(candidate, edit)))
                .toList();
    }

    private Allele allele(Haplotype candidate, Edit edit) {
        Region window = local.window();
        Region lost =
                new Region(window.contig(), window.start() + edit.inReference(), window.start() + edit.referenceEnd());
        byte[] gained = Arrays.copyOfRange(candidate.core(), edit.inHaplotype(), edit.haplotypeEnd());
        return Indels.replacement(local.reference(), lost, gained);
    }

    /**
     * The alleles of the template stay, but the longest, if it is of like sign or size, takes up the change. Else that
     * is one more.
     */
    private List<CarriedAllele> resized(Haplotype candidate) {
        Haplotype template = candidate.template();
        List<CarriedAllele> own = new ArrayList<>(whole(template));
        Optional<CarriedAllele> longest = own.stream()
                .filter(one -> one.allele() instanceof Indel)
                .max(Comparator.comparingInt(one -> Math.abs(((Indel) one.allele()).gained())))
                .filter(one -> Math.abs(((Indel) one.allele()).gained())
                        >= Math.max(
                                Haplotype.SMALLEST_RESIZING,
                                ((Indel) one.allele()).isDeletion() == (candidate.resizedBy() < 0)
                                        ? 0
                                        : ABSORBING * Math.abs(candidate.resizedBy())));
        longest.ifPresent(own::remove);
        int change = candidate.resizedBy()
                + longest.map(one -> ((Indel) one.allele()).gained()).orElse(0);
        List<CarriedAllele> carried = new ArrayList<>(own.stream()
                .map(one -> new CarriedAllele(one.allele(), one.without().resized(candidate.resizedBy()), null))
                .toList());
        estimate(
                        change,
                        longest.map(one -> ((Indel) one.allele()).region().start()),
                        longest.map(CarriedAllele::without).orElse(template))
                .ifPresent(carried::add);
        return carried;
    }

    /** A change in the length of the window's repeat, which may lie anywhere in it; none if it is too small to tell. */
    private Optional<CarriedAllele> estimate(int change, Optional<Integer> likeliestStart, Haplotype without) {
        Region window = local.window();
        int lost = Math.min(window.length(), Math.max(0, -change));
        int first = Math.min(window.start() + Locus.PAD, window.end() - lost);
        int room = Math.max(0, window.length() - 2 * Locus.PAD - lost);
        int offset = likeliestStart
                .map(start -> Math.max(0, Math.min(room, start - first)))
                .orElse(Math.min(room / 2, DEEPEST_POSITION));
        return Math.abs(change) < Haplotype.SMALLEST_RESIZING
                ? Optional.empty()
                : Optional.of(new CarriedAllele(
                        Indel.estimated(
                                change < 0 ? Change.DELETION : Change.INSERTION,
                                window.contig(),
                                first + offset,
                                Math.abs(change),
                                new Range(-offset, room - offset),
                                Range.EXACT),
                        without,
                        null));
    }

    private List<CarriedAllele> whole(Haplotype candidate) {
        return spelled.computeIfAbsent(candidate.paths().get(0), path -> alignments.large(candidate).stream()
                .map(edit -> new CarriedAllele(allele(candidate, edit), alignments.without(candidate, edit), edit))
                .toList());
    }

    private List<Allele> open(Haplotype candidate) {
        Region window = local.window();
        List<SingleBreakend> ends = new ArrayList<>();
        for (HaplotypePath path : candidate.paths()) {
            if (path.isOpen()) {
                boolean leaves = path.openRight();
                LocalReference along = leaves ? flanked : flanked.reverseComplement();
                byte[] contig = leaves ? path.core() : Bases.reverseComplement(path.core());
                Extension followed = new Extension(contig, Bases.join(along.window(), along.after()));
                int reached = followed.referenceLength(followed.length());
                ends.add(new SingleBreakend(
                        new Breakend(
                                window.contig(), leaves ? window.start() + reached : window.end() - reached, leaves),
                        Bases.text(contig, followed.length(), contig.length)));
            }
        }
        int apart =
                ends.get(ends.size() - 1).end().position() - ends.get(0).end().position();
        return ends.size() < 2 || (apart < -Indels.LONGEST_TARGET && !isExpansion(ends))
                ? List.copyOf(ends)
                : List.of(Indels.between(local.reference(), ends.get(0), ends.get(1)));
    }

    /**
     * Each end of an expansion follows the reference's own units as far as they go, and so may pass the other. That
     * says nothing in a repeat so long that no read gets across it anyway.
     */
    private boolean isExpansion(List<SingleBreakend> ends) {
        return local.window().length() - 2 * Locus.PAD <= 2 * Indels.LONGEST_TARGET
                && ends.stream().allMatch(end -> TandemRepeats.isRepeat(Bases.of(end.bases())));
    }
}
