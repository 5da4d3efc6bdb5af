package cliquesv.propose;

import cliquesv.library.Libraries;
import cliquesv.locus.WindowReads;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Proposes the best haplotypes with more or fewer copies of a unit that they repeat exactly. Where the repeat is about
 * as long as a read, the reads' bases fit all of them, and only fragment lengths and depth can choose.
 */
final class RepeatUnits implements Proposer {
    /** Changes of length to try beside single units, so that a short unit does not creep. */
    private static final int[] JUMPS = {20, -20, 50};

    /** An exact repeat of this share of a read leaves too few reads across it to trust their count of its units. */
    private static final double UNSPANNED = 0.5;

    private final WindowReads windowReads;
    private final Libraries libraries;
    private final Set<Haplotype> done = new HashSet<>();

    RepeatUnits(WindowReads windowReads, Libraries libraries) {
        this.windowReads = windowReads;
        this.libraries = libraries;
    }

    @Override
    public List<Haplotype> propose(Ranking ranking) {
        List<Haplotype> proposed = new ArrayList<>();
        for (Haplotype haplotype : ranking.best()) {
            if (haplotype.isWhole() && !haplotype.isDraft() && done.add(haplotype)) {
                ExactRepeat.longest(haplotype.core(), (int) (UNSPANNED * libraries.readLength()))
                        .ifPresent(repeat -> {
                            for (int units : steps(repeat, haplotype, ranking.missingBases(ranking.best()))) {
                                repeat.stretch(haplotype.core(), units)
                                        .ifPresent(core -> proposed.add(Haplotype.of(Haplotype.Origin.UNITS, core)));
                            }
                        });
            }
        }
        return proposed;
    }

    /**
     * A unit more and less, the jumps that would account for the number of fragments, and those to the length in each
     * read that gets across. The likelihood has a sharp peak there, and no slope that leads to it.
     */
    private int[] steps(ExactRepeat repeat, Haplotype haplotype, double missing) {
        IntStream jumps = DoubleStream.concat(
                        DoubleStream.of(missing, missing / 2),
                        IntStream.of(JUMPS).asDoubleStream())
                .mapToInt(bases -> (int) Math.round(bases / repeat.unit()));
        return IntStream.concat(
                        IntStream.of(-1, 1), IntStream.concat(jumps, repeat.unitsIn(windowReads, haplotype.core())))
                .filter(units -> units != 0 && units * repeat.unit() <= libraries.longestFragment())
                .distinct()
                .toArray();
    }
}
