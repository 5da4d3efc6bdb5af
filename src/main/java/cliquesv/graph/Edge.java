package cliquesv.graph;

import static java.util.Objects.requireNonNull;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.SingleBreakend;
import cliquesv.weigh.CopyPrior;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An allele as a step of a walk: off the reference at one breakend, along some new bases, and back on at another.
 *
 * @param second null for a single breakend
 * @param bases read from the first breakend; an N may be anything
 * @param lastBases those before the second breakend, where the middle is not known; else null
 * @param cost the prior against it, in natural logarithms
 * @param basis why it is in question
 */
public record Edge(
        Allele allele,
        Breakend first,
        @Nullable Breakend second,
        byte[] bases,
        byte @Nullable [] lastBases,
        double cost,
        Basis basis) {
    /** What speaks for an edge before its fragments are weighed. */
    public enum Basis {
        /** The user asks about it. */
        GIVEN,
        /** A significant clique or an assembly points to it. */
        FOUND,
        /** Only a few split reads spell it, which a library has anywhere. */
        INCIDENTAL
    }

    /** Where only pairs place a junction, at most this many bases on either side of it are left unknown. */
    private static final int BLUR = 40;

    /**
     * The priors against a junction that reads spell, against one that someone has seen before, and a single breakend.
     */
    private static final double FOUND = 4;

    private static final double GIVEN = 1;
    private static final double SINGLE = 12;

    /** The further prior against an estimate. */
    private static final double ESTIMATE = 5;

    /** The further prior against new bases: the reference's own are likelier. */
    private static final double NEW_BASES = 6;

    /** The further prior against a junction that was met by the way. */
    private static final double INCIDENTAL = 8;

    /** An allele that the sample's own reads suggest. */
    public static Edge found(Allele allele) {
        return of(allele, Basis.FOUND, FOUND);
    }

    /** An allele that the user asks about. */
    public static Edge given(Allele allele) {
        return of(allele, Basis.GIVEN, GIVEN);
    }

    private static Edge of(Allele allele, Basis basis, double cost) {
        if (allele instanceof SingleBreakend single) {
            return new Edge(allele, single.end(), null, Bases.of(single.bases()), new byte[0], SINGLE, basis);
        }
        if (allele instanceof Indel indel && indel.change() == Change.INSERTION) {
            return spelled(
                    allele,
                    indel.ends(),
                    indel.inserted(),
                    indel.isResolved() ? null : indel.insertedEnd(),
                    basis,
                    cost);
        }
        Junction junction = allele instanceof Indel indel ? indel.toJunction() : (Junction) allele;
        if (junction.precise() || !junction.insertedEnd().isEmpty()) {
            return spelled(
                    allele,
                    junction.ends(),
                    junction.inserted(),
                    junction.insertedEnd().isEmpty() ? null : junction.insertedEnd(),
                    basis,
                    cost);
        }
        int before = Math.min(BLUR, junction.firstRange().width() / 2);
        int after = Math.min(BLUR, junction.secondRange().width() / 2);
        return new Edge(
                allele,
                junction.first().extended(-before),
                junction.second().extended(-after),
                Bases.unknown(before + junction.inserted().length() + after),
                null,
                cost + ESTIMATE,
                basis);
    }

    private static Edge spelled(
            Allele allele, List<Breakend> ends, String bases, @Nullable String last, Basis basis, double cost) {
        boolean foreign = last != null || bases.length() >= Settings.MIN_SV_LENGTH;
        return new Edge(
                allele,
                ends.get(0),
                ends.get(1),
                Bases.of(bases),
                last == null ? null : Bases.of(last),
                cost + (foreign ? NEW_BASES : 0),
                basis);
    }

    /** This edge, where no read has spelled its junction. */
    Edge guessed() {
        return new Edge(allele, first, second, bases, lastBases, cost + ESTIMATE, basis);
    }

    /** This edge, where nothing but its own reads points to it.  */
    public Edge unasked() {
        return new Edge(allele, first, second, bases, lastBases, cost + INCIDENTAL, Basis.INCIDENTAL);
    }

    /** Whether some of its new bases, and their number, are unknown. */
    public boolean isOpen() {
        return lastBases != null;
    }

    /** Whether it adds bases, and loses hardly any. */
    public boolean isInsertion() {
        return second != null && junction().isEmpty() && first.distance(second) <= Indels.LONGEST_TARGET;
    }

    /** Whether its places and all its bases are known. */
    boolean isSpelled() {
        return allele.precise() && !isOpen();
    }

    /** Whether it joins places so far apart that hardly anyone inherits it.  */
    public boolean isFar() {
        return second != null && first.distance(second) > Settings.MAX_LENGTH;
    }

    /** A fragment of this length that folds back could make a short inverted junction. */
    CopyPrior.Sort sort(int reach) {
        // Chimeras spell junctions anywhere, but not both ends of an insertion at one place.
        if (basis == Basis.INCIDENTAL && !isInsertion()) {
            return CopyPrior.Sort.INCIDENTAL;
        }
        if (isFar()) {
            return CopyPrior.Sort.FAR;
        }
        if (junction()
                .filter(own -> own.change() == Change.INVERSION && own.first().distance(own.second()) <= reach)
                .isPresent()) {
            return CopyPrior.Sort.FOLDED;
        }
        if (isOpen()) {
            return CopyPrior.Sort.VAGUE;
        }
        return first.distance(requireNonNull(second)) <= reach ? CopyPrior.Sort.SHORT : CopyPrior.Sort.PLAIN;
    }

    public List<Breakend> ends() {
        return second == null ? List.of(first) : List.of(first, second);
    }

    /** The junction that it is; none for an insertion or a single breakend. */
    public Optional<Junction> junction() {
        return allele.junction();
    }

    /** Whether two edges leave and join the reference on the same sides, within a distance at each end. */
    public boolean isWithin(Edge other, int distance) {
        List<Breakend> own = ends();
        List<Breakend> others = other.ends();
        return own.size() == others.size()
                && IntStream.range(0, own.size()).allMatch(i -> own.get(i).isWithin(others.get(i), distance));
    }

    /** Whether one of its ends is like a breakend, within a distance. */
    public boolean endsAt(Breakend end, int distance) {
        return ends().stream().anyMatch(own -> own.isWithin(end, distance));
    }

    /** Whether two edges can be the halves of one event. */
    boolean goesWith(Edge other) {
        return pairWith(other).isPresent();
    }

    Optional<JunctionPair> pairWith(Edge other) {
        return junction().flatMap(own -> other.junction().flatMap(far -> JunctionPair.of(own, far)));
    }

    /** Whether a sample that has the one edge would be called right by the other. */
    public boolean isLike(Edge other) {
        return allele.isLike(other.allele);
    }
}
