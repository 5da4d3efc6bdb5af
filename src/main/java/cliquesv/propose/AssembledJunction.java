package cliquesv.propose;

import cliquesv.assembly.Extension;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.locus.LocalReference;
import cliquesv.locus.Locus;
import cliquesv.locus.Pileup;
import cliquesv.locus.Window;
import cliquesv.variant.Junction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A path from the left window of a locus to the right one, and where it stops following the one and starts on the
 * other.
 */
public final class AssembledJunction {
    /**
     * A few bases between the two sides are rather a substitution beside the junction, if that costs no more than this.
     */
    private static final int UNTEMPLATED_COST = 5;

    private final Locus<?> locus;
    private final byte[] core;
    private final Extension fromLeft;
    private final Extension fromRight;
    private final int leaves;
    private final int resumes;
    private final Junction junction;

    AssembledJunction(Locus<?> locus, Pileup pileup, Reference reference, byte[] core) {
        this.locus = locus;
        this.core = core;
        LocalReference right = pileup.right().reverseComplement();
        fromLeft = new Extension(
                core, Bases.join(pileup.left().window(), pileup.left().after()));
        fromRight = new Extension(Bases.reverseComplement(core), Bases.join(right.window(), right.after()));
        int best = 0;
        for (int at = 1; at <= core.length; at++) {
            best = score(at, at) > score(best, best) ? at : best;
        }
        int last = core.length - fromRight.length();
        boolean untemplated =
                fromLeft.length() < last && score(best, best) < score(fromLeft.length(), last) - UNTEMPLATED_COST;
        leaves = untemplated ? fromLeft.length() : best;
        resumes = untemplated ? last : best;
        junction = Junction.of(reference, first(), second(), Arrays.copyOfRange(core, leaves, resumes));
    }

    /** The distinct junctions that the reads of a locus of two windows assemble to, the best-supported first. */
    public static List<AssembledJunction> find(
            Locus<?> locus, Pileup pileup, Reference reference, LocalAssembly assembly, Ranking ranking) {
        List<float[]> explained =
                new ArrayList<>(ranking.best().stream().map(ranking::readCosts).toList());
        List<byte[]> cores = new ArrayList<>(assembly.search(explained));
        if (!cores.isEmpty()) {
            // The versions of one junction can fill a search, and hide a second junction from the same place.
            explained.add(ranking.readCosts(Candidate.of(
                    Candidate.Origin.ASSEMBLY,
                    List.of(new HaplotypePath(
                            HaplotypePath.Flank.LEFT_WINDOW, cores.get(0), HaplotypePath.Flank.RIGHT_WINDOW)))));
            cores.addAll(assembly.isSettled(explained) ? List.of() : assembly.search(explained));
        }
        Set<Junction> seen = new HashSet<>();
        return cores.stream()
                .map(core -> new AssembledJunction(locus, pileup, reference, core))
                .filter(one -> one.isChange() && seen.add(one.junction))
                .toList();
    }

    private long score(int left, int right) {
        return (long) fromLeft.score(left) + fromRight.score(core.length - right);
    }

    /** Where it leaves the left window, before any sliding. */
    Breakend first() {
        return locus.left().leftAt(fromLeft.referenceLength(leaves));
    }

    Breakend second() {
        return locus.right().enteredAt(locus.right().length() - fromRight.referenceLength(core.length - resumes));
    }

    /** Two windows that lie close together are also joined by the reference itself. */
    private boolean isChange() {
        return Math.min(fromLeft.score(leaves), fromRight.score(core.length - resumes)) >= 0
                && junction.first().keepsLeft() != locus.left().reverse()
                && junction.second().keepsLeft() == locus.right().reverse()
                && (!junction.isCollinear() || junction.first().distance(junction.second()) >= Settings.MIN_SV_LENGTH);
    }

    public Junction junction() {
        return junction;
    }

    /**
     * The sample's own bases from the start of another left window to the junction; empty if the path does not show
     * them.
     */
    Optional<byte[]> before(Window window) {
        Breakend start = window.enteredAt(0);
        return skip(fromLeft, leaves, locus.left().offset(start.position(), start.position()))
                .map(from -> Arrays.copyOfRange(core, from, leaves));
    }

    /** The same from the junction to the end of another right window. */
    Optional<byte[]> after(Window window) {
        Breakend end = window.leftAt(window.length());
        return skip(
                        fromRight,
                        core.length - resumes,
                        locus.right().length() - locus.right().offset(end.position(), end.position()))
                .map(cut -> Arrays.copyOfRange(core, resumes, core.length - cut));
    }

    byte[] between() {
        return Arrays.copyOfRange(core, leaves, resumes);
    }

    private static Optional<Integer> skip(Extension alignment, int most, int referenceBases) {
        return IntStream.rangeClosed(0, most)
                .filter(bases -> alignment.referenceLength(bases) == referenceBases)
                .boxed()
                .findFirst();
    }
}
