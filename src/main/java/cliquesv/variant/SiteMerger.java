package cliquesv.variant;

import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Joins the calls of several samples into one list of distinct alleles. */
public final class SiteMerger {
    /** No allele that starts farther from another than this, beyond its uncertainty, is the same. */
    private static final int REACH = TandemRepeats.LONGEST + 1000;

    /** Two spellings of one allele differ by no more substitutions than this. */
    private static final int SUBSTITUTIONS = 3;

    /** The better known first, and then by content, so that the order of the samples leaves no trace. */
    private static final Comparator<Indel> BEST_KNOWN = Comparator.comparing((Indel allele) -> !allele.isResolved())
            .thenComparing(allele -> !allele.precise())
            .thenComparingLong(allele ->
                    (long) allele.lengthRange().high() - allele.lengthRange().low())
            .thenComparingInt(allele -> (allele.isResolved() ? 1 : -1)
                    * (allele.inserted().length() + allele.insertedEnd().length()))
            .thenComparing(Indel::region)
            .thenComparing(Indel::toString);

    private static final Comparator<List<Junction>> BEST_KNOWN_EVENT = Comparator.comparing(
                    (List<Junction> one) -> -one.size())
            .thenComparing(one -> !one.stream().allMatch(Junction::precise))
            .thenComparing(one -> one.get(0).first())
            .thenComparing(Object::toString);

    /**
     * Estimates are told apart by so many bases of their places, by this factor of their lengths, and by their first
     * bases.
     */
    private static final int CELL_BASES = 25;

    private static final double CELL_FACTOR = 1.05;
    private static final int CELL_WORD = 12;

    private SiteMerger() {}

    /**
     * What is equal for the estimates that hardly differ. Only the best of those need be held, whatever the order in
     * which they come.
     */
    public static Object cell(Allele allele) {
        if (allele instanceof Indel indel && !indel.isResolved()) {
            return List.of(
                    indel.change(),
                    indel.region().contig(),
                    indel.region().start() / CELL_BASES,
                    indel.precise(),
                    Math.round(Math.log1p(indel.length()) / Math.log(CELL_FACTOR)),
                    indel.affected().length() / (CELL_BASES * CELL_BASES),
                    StringUtils.left(indel.inserted(), CELL_WORD));
        }
        return allele.precise()
                ? allele
                : allele.ends().stream()
                        .map(end -> new Breakend(end.contig(), end.position() / CELL_BASES, end.keepsLeft()))
                        .toList();
    }

    public static Indel betterKnown(Indel one, Indel other) {
        return one.equals(other) || BEST_KNOWN.compare(one, other) <= 0 ? one : other;
    }

    public static List<Junction> betterKnown(List<Junction> one, List<Junction> other) {
        return one.equals(other) || BEST_KNOWN_EVENT.compare(one, other) <= 0 ? one : other;
    }

    /**
     * Precise junctions are one only if they lie within a few bases; an estimate joins a like one. Each list is an
     * event's.
     */
    public static List<List<Junction>> mergeJunctions(Set<List<Junction>> events) {
        NavigableMap<Breakend, List<List<Junction>>> kept = new TreeMap<>();

        for (List<Junction> event : events.stream().sorted(BEST_KNOWN_EVENT).toList()) {
            if (!event.stream().allMatch(own -> isAmong(own, kept))) {
                event.forEach(own -> kept.computeIfAbsent(own.first(), key -> new ArrayList<>())
                        .add(event));
            }
        }
        return kept.values().stream().flatMap(List::stream).distinct().toList();
    }

    private static boolean isAmong(Junction own, NavigableMap<Breakend, List<List<Junction>>> events) {
        Breakend end = own.first();
        int reach = end.keepsLeft() ? REACH : -REACH;
        return events.subMap(end.extended(-reach), end.extended(reach)).values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .anyMatch(other ->
                        (own.precise() && other.precise()) ? Similarity.areSame(own, other, false) : own.isLike(other));
    }

    /**
     * Sequence-resolved alleles, which must be normalised, are one if they are equal, or long and spelled with another
     * sample's substitutions. Any other joins an allele that is better known, if it may be that.
     */
    public static List<Indel> merge(Set<Indel> alleles, Reference reference) {
        NavigableMap<Long, List<Indel>> kept = new TreeMap<>();
        for (Indel allele : alleles.stream().sorted(BEST_KNOWN).toList()) {
            long place = ((long) allele.region().contig() << Integer.SIZE)
                    + allele.region().start();
            Site site = Site.of(allele);
            if (kept.subMap(place - REACH, place + REACH).values().stream()
                    .flatMap(List::stream)
                    .noneMatch(other -> allele.isResolved()
                            ? differBySubstitutions(allele, other, reference)
                            : site.mayBe(other))) {
                kept.computeIfAbsent(place, key -> new ArrayList<>()).add(allele);
            }
        }
        return kept.values().stream().flatMap(List::stream).toList();
    }

    /** A substitution at a breakpoint moves it by some bases, and one in an insertion changes its spelling. */
    private static boolean differBySubstitutions(Indel one, Indel other, Reference reference) {
        if (one.gained() != other.gained()
                || one.length() < Settings.MIN_SV_LENGTH
                || Math.abs(one.region().start() - other.region().start()) > Indels.LONGEST_TARGET) {
            return false;
        }
        Region both = one.region().hull(other.region());
        byte[] first = haplotype(one, both, reference);
        byte[] second = haplotype(other, both, reference);
        return first.length == second.length
                && IntStream.range(0, first.length)
                                .filter(at -> first[at] != second[at])
                                .count()
                        <= SUBSTITUTIONS;
    }

    private static byte[] haplotype(Indel allele, Region over, Reference reference) {
        return Bases.join(
                reference.bases(over.contig(), over.start(), allele.region().start()),
                Indels.spell(reference, allele),
                reference.bases(over.contig(), allele.region().end(), over.end()));
    }
}
