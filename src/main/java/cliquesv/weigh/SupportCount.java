package cliquesv.weigh;

import cliquesv.artefact.Linkage;
import cliquesv.artefact.Strands;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.propose.Candidate;
import cliquesv.variant.Support;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The fragments that tell a haplotype with an allele from those without.
 *
 * @param names the hashed names of those that favour the allele, sorted
 */
public record SupportCount(Support support, long[] names, Strands strands, Linkage linkage) {
    /** A fragment favours what it fits this many times better. */
    public static final double RATIO = 10;

    /** A length alone seldom does, and needs less. */
    private static final double LENGTH_RATIO = 3;

    /** So many reads of the reference show which strands cover an allele; else all those of its window must. */
    private static final int ENOUGH_READS = 20;

    /**
     * Each fragment's likelihood and each read's cost, on the best of some haplotypes; and how far the first is
     * resized.
     */
    record Side(double[] likelihoods, float[] readCosts, int resizedBy) {
        static Side bestOf(
                List<Candidate> haplotypes, Function<Candidate, double[]> likelihoods, Function<Candidate, Fit> fit) {
            Fit all = haplotypes.stream().map(fit).reduce(Fit::plus).orElseThrow();
            double[] best = new double[all.likelihoods().length];
            haplotypes.stream()
                    .map(likelihoods)
                    .forEach(values -> Arrays.setAll(best, i -> Math.max(best[i], values[i])));
            return new Side(best, all.readCosts(), haplotypes.get(0).resizedBy());
        }
    }

    /**
     * Counts them by whether their bases tell, or only their length.
     *
     * @param targeted whether the sample is a panel, in whose amplicons the reads of one strand may not reach the
     *     allele
     */
    static SupportCount of(List<Fragment> fragments, Side carriers, Side others, boolean targeted) {
        SupportCount tally = of(fragments, carriers, others, carriers.resizedBy != others.resizedBy, targeted);
        // In an exact repeat, a haplotype that is spelled out may differ only by its length too.
        return tally.support.altReads() < 2 ? of(fragments, carriers, others, true, targeted) : tally;
    }

    private static SupportCount of(
            List<Fragment> fragments, Side carriers, Side others, boolean lengthOnly, boolean targeted) {

        double[] with = carriers.likelihoods;
        double[] without = others.likelihoods;
        double least = lengthOnly ? LENGTH_RATIO : RATIO;
        int[] counts = new int[4];
        int[] strands = new int[6];
        int placed = 0;
        LongStream.Builder names = LongStream.builder();
        for (int i = 0; i < with.length; i++) {
            strands[2] += isRealigned(fragments.get(i).forward()) ? 1 : 0;
            strands[3] += isRealigned(fragments.get(i).reverse()) ? 1 : 0;
            boolean favours = with[i] > without[i];
            if (Math.max(with[i], without[i]) >= least * Math.min(with[i], without[i])) {
                float[] better = (favours ? carriers : others).readCosts;
                float[] worse = (favours ? others : carriers).readCosts;
                boolean forward = tells(fragments.get(i).forward(), worse[2 * i] - better[2 * i]);
                boolean reverse = tells(fragments.get(i).reverse(), worse[2 * i + 1] - better[2 * i + 1]);
                strands[favours ? 0 : 4] += forward ? 1 : 0;
                strands[favours ? 1 : 5] += reverse ? 1 : 0;
                counts[(forward || reverse ? 0 : 2) + (favours ? 1 : 0)]++;
                if (favours) {
                    names.add(fragments.get(i).name());
                    placed += fragments.get(i).mates().anyMatch(SupportCount::isWellPlaced) ? 1 : 0;
                }
            }
        }
        int beside = strands[4] + strands[5] >= ENOUGH_READS ? 4 : targeted ? 0 : 2;
        return new SupportCount(
                new Support(counts[0], counts[1], counts[2], counts[3], Double.NaN),
                names.build().sorted().toArray(),
                new Strands(strands[0], strands[1], strands[beside], strands[beside + 1]),
                Linkage.inWindow(placed));
    }

    private static boolean isWellPlaced(Mate mate) {
        return mate.isLocal() && mate.mapq() >= Linkage.WELL_PLACED;
    }

    private static boolean tells(@Nullable Mate mate, double saving) {
        return isRealigned(mate) && saving > Math.log(RATIO);
    }

    private static boolean isRealigned(@Nullable Mate mate) {
        return mate != null && mate.sequence() != null;
    }

    /** The most that these fragments, and depth beside them, can say for the allele, in natural logarithms. */
    public double mostEvidence() {
        return Likelihood.MOST_EVIDENCE * (support.alt() + 0.5);
    }
}
