package cliquesv.propose;

import cliquesv.base.IntList;
import cliquesv.evidence.Settings;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.locus.WindowReads;
import java.util.Arrays;
import java.util.List;

/**
 * Proposes the best haplotypes of a repeat at every other length, for when the reads do not tell the order of its
 * units.
 */
record RepeatLengths(WindowReads windowReads, Libraries libraries) implements Proposer {
    /** The lengths that are tried lie this far apart, in bases or as a share of their change. */
    private static final int FINEST_STEP = 15;

    private static final double RELATIVE_STEP = 0.1;

    /**
     * A haplotype that is spelled out may have too few or too many units once its window is this many fragments long.
     */
    private static final int UNCOUNTED_FRAGMENTS = 2;

    @Override
    public List<Haplotype> propose(Ranking ranking) {
        int reference = windowReads.reference().window().length;
        List<Haplotype> templates = ranking.bestAmong(Haplotype::isWhole);
        boolean unsure = ranking.leavesReadsUnexplained()
                || ranking.best().stream().anyMatch(Haplotype::isOpen)
                || (reference > UNCOUNTED_FRAGMENTS * libraries.longestFragment()
                        && templates.stream().anyMatch(one -> ExactRepeat.longest(one.core(), libraries.readLength())
                                .isPresent()));
        if (!unsure) {
            return List.of();
        }
        int most = templates.stream().mapToInt(Haplotype::length).max().orElseThrow()
                - reference
                + libraries.longestFragment()
                + (int) (2 * Math.max(0, ranking.missingBases(templates)));
        IntList changes = new IntList();
        for (int loss = 0; loss <= reference - 2 * Locus.PAD; loss += step(loss)) {
            changes.add(-loss);
        }
        for (int gain = FINEST_STEP; gain <= Math.min(Settings.MAX_LENGTH, most); gain += step(gain)) {
            changes.add(gain);
        }
        return templates.stream()
                .flatMap(template -> Arrays.stream(changes.toArray())
                        .map(change -> reference + change - template.length())
                        .filter(by -> Math.abs(by) >= Haplotype.SMALLEST_RESIZING)
                        .mapToObj(template::resized))
                .toList();
    }

    private static int step(int change) {
        return Math.max(FINEST_STEP, (int) (RELATIVE_STEP * change));
    }
}
