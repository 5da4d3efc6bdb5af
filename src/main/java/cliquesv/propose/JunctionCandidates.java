package cliquesv.propose;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.locus.Locus;
import cliquesv.locus.Pileup;
import cliquesv.locus.Window;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The haplotypes of a locus of two windows. A junction may take the place of the reference at both ends, as in a
 * deletion or an inversion; at neither, as in a tandem duplication; or at one, as in a copy from elsewhere.
 */
public record JunctionCandidates(Locus<?> locus, Pileup pileup) {
    /** Where only pairs place a junction, at most this many bases on either side of it are left unknown. */
    private static final int BLUR = 40;

    /** The priors against an estimate, against half of a copy, and against any form that is odd for its orientation. */
    private static final double ESTIMATE_COST = 5;

    private static final double COPY_COST = 2;
    private static final double ODD_COST = 5;

    /** The locus with windows that hold just these junctions, which must have its orientation. */
    public static <S> Locus<S> narrowed(Locus<S> locus, List<Junction> junctions, Contigs contigs) {
        Function<Function<Junction, Breakend>, Region> around = end -> contigs.pad(
                junctions.stream()
                        .map(junction -> {
                            Region point = end.apply(junction).point();
                            Range range = junction.range(end.apply(junction));
                            return junction.precise()
                                    ? new Region(
                                            point.contig(), point.start() + range.low(), point.end() + range.high())
                                    : point;
                        })
                        .reduce(Region::hull)
                        .orElseThrow(),
                Locus.PAD);
        return locus.over(around.apply(Junction::first), around.apply(Junction::second));
    }

    public Candidate reference() {
        return Candidate.of(Candidate.Origin.REFERENCE, List.of(left(), right()));
    }

    private HaplotypePath left() {
        return new HaplotypePath(
                HaplotypePath.Flank.LEFT_WINDOW, pileup.left().window(), HaplotypePath.Flank.LEFT_WINDOW);
    }

    private HaplotypePath right() {
        return new HaplotypePath(
                HaplotypePath.Flank.RIGHT_WINDOW, pileup.right().window(), HaplotypePath.Flank.RIGHT_WINDOW);
    }

    /** Every form of haplotype that has this junction, as the reference spells it. */
    public List<Candidate> with(Junction junction, Candidate.Origin origin) {
        return forms(junction, origin, paths(junction), left(), right());
    }

    /**
     * The same with the small variants that the assembly has beside the junction. The reference gets them too, so that
     * they do not speak for the junction.
     */
    public List<Candidate> with(AssembledJunction assembled) {
        Optional<byte[]> before = assembled.before(locus.left());
        Optional<byte[]> after = assembled.after(locus.right());
        if (before.isEmpty() || after.isEmpty()) {
            return List.of();
        }
        byte[] left = pileup.left().window();
        byte[] right = pileup.right().window();
        HaplotypePath first = new HaplotypePath(
                HaplotypePath.Flank.LEFT_WINDOW,
                Bases.join(
                        before.get(), Arrays.copyOfRange(left, offset(locus.left(), assembled.first()), left.length)),
                HaplotypePath.Flank.LEFT_WINDOW);
        HaplotypePath second = new HaplotypePath(
                HaplotypePath.Flank.RIGHT_WINDOW,
                Bases.join(Arrays.copyOf(right, offset(locus.right(), assembled.second())), after.get()),
                HaplotypePath.Flank.RIGHT_WINDOW);
        HaplotypePath joined = new HaplotypePath(
                HaplotypePath.Flank.LEFT_WINDOW,
                Bases.join(before.get(), assembled.between(), after.get()),
                HaplotypePath.Flank.RIGHT_WINDOW);
        List<Candidate> forms = forms(assembled.junction(), Candidate.Origin.ASSEMBLY, List.of(joined), first, second);
        forms.add(Candidate.of(Candidate.Origin.AS_ALIGNED, List.of(first, second)));
        return forms;
    }

    private List<Candidate> forms(
            Junction junction,
            Candidate.Origin origin,
            List<HaplotypePath> joined,
            HaplotypePath left,
            HaplotypePath right) {
        double cost = junction.precise() ? 0 : ESTIMATE_COST;
        List<HaplotypePath> all = plus(plus(joined, left), right);
        List<Candidate> forms = new ArrayList<>(List.of(
                Candidate.ofJunction(origin, joined, junction, 0, cost + (locus.isCollinear() ? ODD_COST : 0)),
                Candidate.ofJunction(origin, plus(joined, left), junction, 0, cost + COPY_COST),
                Candidate.ofJunction(origin, plus(joined, right), junction, 0, cost + COPY_COST),
                Candidate.ofJunction(origin, all, junction, 0, cost + ODD_COST)));
        if (junction.isCollinear()) {
            boolean deletion = junction.change() == Change.DELETION;
            forms.add(Candidate.ofJunction(origin, deletion ? joined : all, junction, deletion ? -1 : 1, cost));
        }
        return forms;
    }

    /**
     * Where a junction seems to be on every haplotype but reads are left over, those that leave one of its ends for
     * somewhere else, as a second allele with that breakpoint does.
     */
    public List<Candidate> elsewhere(Ranking ranking) {
        Optional<Junction> only = ranking.best().get(0).junction();
        if (only.isEmpty()
                || !ranking.best().stream().allMatch(one -> one.junction().equals(only))
                || !ranking.leavesReadsUnexplained()) {
            return List.of();
        }
        Junction junction = only.get();
        return Stream.of(
                        new HaplotypePath(HaplotypePath.Flank.LEFT_WINDOW, upTo(junction), HaplotypePath.Flank.UNKNOWN),
                        new HaplotypePath(
                                HaplotypePath.Flank.UNKNOWN, from(junction), HaplotypePath.Flank.RIGHT_WINDOW))
                .flatMap(path -> Stream.of(
                        List.of(path), List.of(path, path.in() == HaplotypePath.Flank.UNKNOWN ? left() : right())))
                .map(paths -> Candidate.of(Candidate.Origin.OPEN_ENDS, paths))
                .toList();
    }

    private static List<HaplotypePath> plus(List<HaplotypePath> paths, HaplotypePath more) {
        return Stream.concat(paths.stream(), Stream.of(more)).toList();
    }

    private List<HaplotypePath> paths(Junction junction) {
        byte[] left = upTo(junction);
        byte[] right = from(junction);
        if (!junction.insertedEnd().isEmpty()) {
            return List.of(
                    new HaplotypePath(
                            HaplotypePath.Flank.LEFT_WINDOW,
                            Bases.join(left, Bases.of(junction.inserted())),
                            HaplotypePath.Flank.UNKNOWN),
                    new HaplotypePath(
                            HaplotypePath.Flank.UNKNOWN,
                            Bases.join(Bases.of(junction.insertedEnd()), right),
                            HaplotypePath.Flank.RIGHT_WINDOW));
        }
        if (!junction.precise()) {
            Arrays.fill(
                    left,
                    Math.max(
                            0,
                            left.length - Math.min(BLUR, junction.firstRange().width() / 2)),
                    left.length,
                    Bases.N);
            Arrays.fill(
                    right,
                    0,
                    Math.min(right.length, Math.min(BLUR, junction.secondRange().width() / 2)),
                    Bases.N);
        }
        return List.of(new HaplotypePath(
                HaplotypePath.Flank.LEFT_WINDOW,
                Bases.join(left, Bases.of(junction.inserted()), right),
                HaplotypePath.Flank.RIGHT_WINDOW));
    }

    private byte[] upTo(Junction junction) {
        return Arrays.copyOf(pileup.left().window(), offset(locus.left(), junction.first()));
    }

    private byte[] from(Junction junction) {
        return Arrays.copyOfRange(
                pileup.right().window(),
                offset(locus.right(), junction.second()),
                locus.right().length());
    }

    private static int offset(Window window, Breakend end) {
        return Math.max(0, Math.min(window.length(), window.offset(end.position(), end.position())));
    }
}
