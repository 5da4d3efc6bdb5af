package cliquesv.propose;

import cliquesv.assembly.Edit;
import cliquesv.assembly.Edits;
import cliquesv.assembly.GapAligner;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The edits of a window's whole haplotypes. Each is aligned only if it comes into question, and only once. */
public final class Alignments {
    /** The prior against each substitution of a haplotype, and against each gap after its first. */
    private static final double SUBSTITUTION_COST = 0.5;

    private static final double GAP_COST = 2;

    /** With this many substitutions, a repeat is another allele of it, which seldom has just the reference's length. */
    private static final int OTHER_ALLELE = 3;

    private final byte[] reference;
    private final boolean repeat;
    private final Map<HaplotypePath, List<Edit>> gaps = new HashMap<>();
    private final Map<HaplotypePath, Double> complexities = new HashMap<>();
    private final GapAligner aligner;
    private final Map<HaplotypePath, List<Edit>> edits = new HashMap<>();

    public Alignments(byte[] reference, boolean repeat) {
        this.repeat = repeat;
        this.reference = reference;
        aligner = new GapAligner(reference);
    }

    /** The edits of any length; none for a draft, or a candidate that is not whole. */
    public List<Edit> all(Haplotype candidate) {
        return candidate.isWhole() && !candidate.isDraft()
                ? edits.computeIfAbsent(
                        candidate.paths().get(0),
                        path -> Edits.of(aligner, path.core(), gaps(path), Settings.MIN_LENGTH))
                : List.of();
    }

    private List<Edit> gaps(HaplotypePath path) {
        return gaps.computeIfAbsent(path, key -> aligner.align(path.core()));
    }

    /** The prior against a haplotype for its small differences: of two that fit alike, the simpler is likelier. */
    public double complexity(Haplotype candidate) {
        if (candidate.isOpen()) {
            return 0;
        }
        return complexities.computeIfAbsent(candidate.paths().get(0), path -> {
            int substitutions = aligner.mismatches(path.core(), gaps(path)).length;
            boolean coincides = repeat
                    && substitutions >= OTHER_ALLELE
                    && gaps(path).stream().noneMatch(Alignments::isLarge);
            return SUBSTITUTION_COST * substitutions
                    + GAP_COST * (Math.max(0, gaps(path).size() - 1) + (coincides ? 1 : 0));
        });
    }

    /** Those that are long enough to be called. */
    public List<Edit> large(Haplotype candidate) {
        return all(candidate).stream().filter(Alignments::isLarge).toList();
    }

    /** A replacement that keeps the length must be longer than any run of small variants. */
    private static boolean isLarge(Edit edit) {
        return Math.abs(edit.change()) >= Settings.MIN_LENGTH || edit.length() >= Settings.MIN_SV_LENGTH;
    }

    /** A haplotype without one of its edits. */
    public Haplotype without(Haplotype candidate, Edit edit) {
        return Haplotype.of(Haplotype.Origin.UNDOING, edit.undo(reference, candidate.core()));
    }

    /** The reference with just one of a haplotype's edits. */
    Haplotype alone(Haplotype candidate, Edit edit) {
        return Haplotype.of(
                Haplotype.Origin.UNDOING,
                Bases.join(
                        Arrays.copyOf(reference, edit.inReference()),
                        Arrays.copyOfRange(candidate.core(), edit.inHaplotype(), edit.haplotypeEnd()),
                        Arrays.copyOfRange(reference, edit.referenceEnd(), reference.length)));
    }
}
