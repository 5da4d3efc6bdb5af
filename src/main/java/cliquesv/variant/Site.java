package cliquesv.variant;

import cliquesv.assembly.KmerIndex;
import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * An allele that the user asks about.
 *
 * @param replaced the reference that it replaces, as its record spells it
 * @param replacement what stands there instead; null if those bases are not known, or are the reference's own
 */
public record Site(Allele allele, Region replaced, byte @Nullable [] replacement) {
    /** How far apart one allele may be written, beyond its own uncertainty; in a repeat, tools differ by this much. */
    public static final int SHIFT = 500;

    /**
     * Two sequence-resolved alleles are one only if their lengths are this share of each other: no less than an
     * assembly errs.
     */
    private static final double SIMILAR_RESOLVED = 0.85;

    /** Two versions of one insertion share this many of their words, of the next length. */
    private static final double SHARED_WORDS = 0.2;

    private static final int WORD = 11;

    /** A site that is spelled by its allele alone. */
    public static Site of(Allele allele) {
        return new Site(
                allele,
                allele instanceof Indel indel
                        ? indel.region()
                        : allele.ends().get(0).point(),
                null);
    }

    /** The site of a call, with its bases where they are all known. */
    public static Site of(Allele allele, Reference reference) {
        return allele instanceof Indel indel && indel.isResolved() && indel.change() == Change.INSERTION
                ? new Site(indel, indel.region(), Indels.spell(reference, indel))
                : of(allele);
    }

    /** How unlike another allele this one is: 0 if it is the same, and infinite if it cannot be. */
    public double distance(Allele other) {
        if (other instanceof SingleBreakend single && allele instanceof Indel own) {
            return beginsWith(own, single) ? 1 : Double.POSITIVE_INFINITY;
        }
        double distance = Similarity.distance(allele, other, SHIFT);
        if (!(allele instanceof Indel own && other instanceof Indel indel) || Double.isInfinite(distance)) {
            return distance;
        }
        boolean otherLength = own.isResolved()
                && indel.isResolved()
                && Math.min(own.length(), indel.length()) < SIMILAR_RESOLVED * Math.max(own.length(), indel.length());
        return otherLength || areUnrelated(own, indel)
                ? Double.POSITIVE_INFINITY
                : distance + (own.inserted().equals(indel.inserted()) ? 0 : 1e-6);
    }

    /**
     * Whether a single breakend leaves the reference where an allele does, and into its new bases. It is then one end
     * of that.
     */
    private static boolean beginsWith(Indel allele, SingleBreakend single) {
        String first = StringUtils.left(single.bases(), Settings.MIN_SV_LENGTH);
        return allele.ends().stream()
                        .anyMatch(end -> end.isWithin(
                                single.end(),
                                Similarity.SAME + (long) allele.position().width()))
                && KmerIndex.of(WORD, Bases.of(allele.inserted() + "N" + allele.insertedEnd()))
                                .shareOf(Bases.of(single.end().keepsLeft() ? first : Bases.reverseComplement(first)))
                        >= 2 * SHARED_WORDS;
    }

    /** Whether enough new bases of two insertions are known, at the same end, to tell that they are different ones. */
    private static boolean areUnrelated(Indel allele, Indel other) {
        if (allele.change() != Change.INSERTION
                || other.change() != Change.INSERTION
                || allele.inserted().isEmpty() != other.inserted().isEmpty()
                || allele.equals(other)) {
            return false;
        }
        Set<String> own = words(allele);
        Set<String> others = words(other);
        int fewer = Math.min(own.size(), others.size());
        return fewer >= Settings.MIN_SV_LENGTH
                && own.stream().filter(others::contains).count() < SHARED_WORDS * fewer;
    }

    private static Set<String> words(Indel allele) {
        return Stream.of(allele.inserted(), allele.insertedEnd())
                .flatMap(bases ->
                        IntStream.rangeClosed(WORD, bases.length()).mapToObj(end -> bases.substring(end - WORD, end)))
                .filter(word -> word.indexOf('N') < 0)
                .collect(Collectors.toSet());
    }

    /**
     * Whether another allele may be this very one: they are alike, and where a length has an interval, it reaches the
     * other's.
     */
    public boolean mayBe(Allele other) {
        if (allele instanceof Indel own
                && other instanceof Indel indel
                && own.length() > 0
                && indel.length() > 0
                && own.lengthRange().width() + indel.lengthRange().width() > 0) {
            int apart = Similarity.size(indel) - Similarity.size(own);
            int gap = Math.max(
                    apart + indel.lengthRange().low() - own.lengthRange().high(),
                    own.lengthRange().low() - indel.lengthRange().high() - apart);
            if (gap > (1 - SIMILAR_RESOLVED) * Math.min(own.length(), indel.length())) {
                return false;
            }
        }
        return Double.isFinite(distance(other));
    }
}
