package cliquesv.assembly;

import cliquesv.evidence.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads an alignment as the changes that made the haplotype: gaps, and stretches that were replaced. */
public final class Edits {
    /**
     * A stretch gains these for each mismatch and each gap, and loses 1 for a match: unrelated bases gain, and diverged
     * ones lose.
     */
    private static final int MISMATCH_GAIN = 2;

    private static final int GAP_GAIN = 3;

    /**
     * A junction often has a few foreign bases, so in unique sequence a long gap gains more if that finds a stretch of
     * them.
     */
    private static final int LONG_GAP_GAIN = 8;

    /** A stretch that has gained this much was replaced. It ends once it has lost the next figure again. */
    private static final int REPLACED = 12;

    private static final int DROP = 20;

    /** Beside a structural change, a difference gains this much: its junction lies where the bases are alike again. */
    private static final int BESIDE_GAIN = 5;

    /** Among unrelated bases, an aligner finds this many that match by chance. */
    private static final int CHANCE_MATCH = 12;

    /** New bases are local if the reference has this share of their words, where it has one in so many by chance. */
    private static final double LOCAL = 0.2;

    private static final int CHANCE = 50;

    /** The share of mismatches up to which two stretches are versions of each other, as the units of one repeat are. */
    private static final double MOST_DIVERGED = 0.2;

    /** A mismatch or a gap, and the matches between it and the one before. */
    private record Difference(Edit edit, int matchesBefore) {
        boolean isGap() {
            return edit.change() != 0;
        }
    }

    private Edits() {}

    /** The edits of a haplotype that is yet to be aligned. */
    public static List<Edit> of(GapAligner aligner, byte[] haplotype, int shortest) {
        return of(aligner, haplotype, aligner.align(haplotype), shortest);
    }

    /**
     * All but the lone substitutions, from left to right.
     *
     * @param gaps those of the aligner's alignment
     * @param shortest gaps that cancel to less than this in like sequence are left out: in a repeat, a unit lost here
     *     and one gained there is as well a row of substitutions
     */
    public static List<Edit> of(GapAligner aligner, byte[] haplotype, List<Edit> gaps, int shortest) {
        byte[] reference = aligner.reference();
        List<Difference> differences = differences(reference, haplotype, gaps);
        List<Edit> edits = new ArrayList<>();
        int first = 0;
        while (first < differences.size()) {
            int farthest = endOfReplacement(differences, first, aligner.isRepeat() ? GAP_GAIN : LONG_GAP_GAIN);
            Edit most = span(differences.get(first).edit, differences.get(farthest).edit);
            int last = Math.min(most.lost(), most.gained()) > CHANCE_MATCH
                    ? farthest
                    : endOfReplacement(differences, first, GAP_GAIN);
            Edit edit = span(differences.get(first).edit, differences.get(last).edit);
            if (last > first && (!aligner.isRepeat() || isForeign(edit, reference, haplotype))) {
                edits.add(edit);
            } else {
                differences.subList(first, last + 1).forEach(difference -> edits.add(difference.edit));
            }
            first = last + 1;
        }
        return withoutSwaps(
                joined(aligner.isRepeat() ? edits : withDivergedFlanks(edits), reference, haplotype),
                reference,
                haplotype,
                shortest);
    }

    private static List<Edit> withDivergedFlanks(List<Edit> edits) {
        List<Edit> widened = new ArrayList<>(edits);
        for (int i = 0; i < widened.size(); i++) {
            if (Math.abs(widened.get(i).change()) >= Settings.MIN_SV_LENGTH) {
                int first = endOfFlank(widened, i, -1);
                List<Edit> run = widened.subList(first, endOfFlank(widened, i, 1) + 1);
                run.set(0, span(run.get(0), run.get(run.size() - 1)));
                run.subList(1, run.size()).clear();
                i = first;
            }
        }
        return widened;
    }

    /** The farthest of the small edits that lie densely on one side of an edit; that edit itself if they are few. */
    private static int endOfFlank(List<Edit> edits, int from, int step) {
        int last = from;
        int score = 0;
        int best = 0;
        for (int i = from + step;
                i >= 0 && i < edits.size() && Math.abs(edits.get(i).change()) <= CHANCE_MATCH;
                i += step) {
            score -= edits.get(Math.max(i, i - step)).inReference()
                    - edits.get(Math.min(i, i - step)).referenceEnd();
            if (score <= best - 2 * DROP) {
                break;
            }
            score += BESIDE_GAIN
                    * Math.max(1, Math.min(edits.get(i).lost(), edits.get(i).gained()) / 2);
            last = score > best && score >= 2 * REPLACED ? i : last;
            best = Math.max(best, score);
        }
        return last;
    }

    /** In a repeat, unlike units are a matter of their order, which gaps and substitutions say better. */
    private static boolean isForeign(Edit edit, byte[] reference, byte[] haplotype) {
        byte[] gained = Arrays.copyOfRange(haplotype, edit.inHaplotype(), edit.haplotypeEnd());
        // A long reference has more short words by chance.
        int word = (int) Math.ceil(Math.log(CHANCE * (double) reference.length) / Math.log(4));
        return KmerIndex.of(word, reference).shareOf(gained) < LOCAL;
    }

    private static Edit span(Edit first, Edit last) {
        return new Edit(
                first.inReference(),
                first.inHaplotype(),
                last.referenceEnd() - first.inReference(),
                last.haplotypeEnd() - first.inHaplotype());
    }

    private static List<Difference> differences(byte[] reference, byte[] haplotype, List<Edit> aligned) {
        List<Edit> gaps = new ArrayList<>(aligned);
        gaps.add(Edit.gap(reference.length, haplotype.length, 0));
        List<Difference> differences = new ArrayList<>();
        int at = 0;
        int matches = 0;
        for (Edit gap : gaps) {
            for (int shift = gap.inHaplotype() - gap.inReference(); at < gap.inReference(); at++) {
                if (GapAligner.differ(reference[at], haplotype[at + shift])) {
                    differences.add(new Difference(new Edit(at, at + shift, 1, 1), matches));
                    matches = 0;
                } else {
                    matches++;
                }
            }
            if (gap.change() != 0) {
                differences.add(new Difference(gap, matches));
            }
            matches = 0;
            at = gap.referenceEnd();
        }
        return differences;
    }

    /** The last difference of the replaced stretch that begins with this one; this one itself if none does. */
    private static int endOfReplacement(List<Difference> differences, int first, int longGapGain) {
        int last = first;
        for (int i = first, score = 0, best = 0; i < differences.size(); i++) {
            score -= i == first ? 0 : differences.get(i).matchesBefore;
            if (i > first && (score <= 0 || score <= best - DROP)) {
                break;
            }
            Difference own = differences.get(i);
            score += Math.abs(own.edit.change()) > CHANCE_MATCH ? longGapGain : own.isGap() ? GAP_GAIN : MISMATCH_GAIN;
            last = score > best && score >= REPLACED ? i : last;
            best = Math.max(best, score);
        }
        return last;
    }

    /** Joins the edits that belong together, and leaves out the lone substitutions. */
    private static List<Edit> joined(List<Edit> edits, byte[] reference, byte[] haplotype) {
        List<Edit> joined = new ArrayList<>();
        for (Edit edit : edits) {
            Edit last = edit;
            for (int i = joined.size() - 1; i >= 0; i--) {
                // Each difference between the two takes back what a few matches say.
                int matched = last.inReference() - joined.get(i).referenceEnd() - GAP_GAIN * (joined.size() - 1 - i);
                if (matched > CHANCE_MATCH) {
                    break;
                }
                if (isOneReplacement(joined.get(i), last, reference, haplotype)) {
                    last = span(joined.get(i), last);
                    joined.subList(i, joined.size()).clear();
                }
            }
            joined.add(last);
        }
        joined.removeIf(edit -> edit.lost() == 1 && edit.gained() == 1);
        return joined;
    }

    /**
     * A replacement takes in what lies beside it. Foreign bases and a loss are one, though a few bases between them
     * match.
     */
    private static boolean isOneReplacement(Edit first, Edit last, byte[] reference, byte[] haplotype) {
        Edit both = span(first, last);
        return Stream.of(first, last).anyMatch(one -> Math.min(one.lost(), one.gained()) > CHANCE_MATCH)
                || (Math.min(first.length(), last.length()) > Math.max(1, last.inReference() - first.referenceEnd())
                        && Math.min(both.lost(), both.gained()) > CHANCE_MATCH
                        && isForeign(both, reference, haplotype));
    }

    private static List<Edit> withoutSwaps(List<Edit> edits, byte[] reference, byte[] haplotype, int shortest) {
        List<Edit> kept = new ArrayList<>();
        int first = 0;
        while (first < edits.size()) {
            int end = first + 1;
            int change = edits.get(first).change();
            for (; Math.abs(change) >= shortest && end < edits.size(); end++) {
                change += edits.get(end).change();
            }
            Edit run = span(edits.get(first), edits.get(end - 1));
            boolean swap = end > first + 1
                    && Math.abs(change) < shortest
                    && GapAligner.singleGap(
                                    Arrays.copyOfRange(reference, run.inReference(), run.referenceEnd()),
                                    Arrays.copyOfRange(haplotype, run.inHaplotype(), run.haplotypeEnd()))[1]
                            <= MOST_DIVERGED * run.lost();
            if (!swap) {
                kept.add(edits.get(first));
            }
            first = swap ? end : first + 1;
        }
        return kept;
    }
}
