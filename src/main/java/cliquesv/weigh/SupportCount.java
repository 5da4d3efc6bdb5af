package cliquesv.weigh;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.variant.Allele;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The fragments that tell the haplotypes with an allele from those without.
 *
 * @param favouring those that fit the allele better
 * @param pairs those of them whose reads say nothing by their bases
 * @param opposing those that fit its absence better, and lie across one of its ends
 */
public record SupportCount(
        Support support, List<Fragment> favouring, List<Fragment> pairs, List<Fragment> opposing, Strands strands) {
    /** A fragment favours what it fits this many times better. */
    public static final double RATIO = 10;

    /** A length alone seldom does, and needs less. */
    private static final double LENGTH_RATIO = 3;

    /** So many reads of the reference show which strands cover an allele; else all those of its place must. */
    private static final int ENOUGH_READS = 20;

    /**
     * The best fit of each fragment and each read among some haplotypes.
     *
     * @param turned the fragments that lie on them the other way round than they are given
     */
    public record Side(double[] likelihoods, float[] readCosts, BitSet turned) {
        /** From the likelihoods of each, which hold their floors, and their fits. */
        public static Side bestOf(List<double[]> likelihoods, List<ReadFit> fits, BitSet turned) {
            double[] best = likelihoods.get(0).clone();
            likelihoods.forEach(values -> Arrays.setAll(best, i -> Math.max(best[i], values[i])));
            return new Side(
                    best, fits.stream().reduce(ReadFit::plus).orElseThrow().readCosts(), turned);
        }
    }

    /**
     * Counts them by whether their bases tell, or only their places and their length.
     *
     * @param byLength whether the two sides may differ by nothing but their length
     * @param even whether both strands can be expected to reach the allele, as in an amplicon they cannot
     */
    public static SupportCount of(
            List<Fragment> fragments, Allele allele, Side carriers, Side others, boolean byLength, boolean even) {
        double least = byLength ? LENGTH_RATIO : RATIO;
        List<Breakend> ends = allele.ends();
        boolean open = !SingleBreakend.of(allele).isEmpty();
        List<Fragment> favouring = new ArrayList<>();
        List<Fragment> opposing = new ArrayList<>();
        List<Fragment> pairs = new ArrayList<>();
        int split = 0;
        // By strand: the reads for the allele, those against it, and all.
        int[][] strands = new int[3][2];
        for (int i = 0; i < fragments.size(); i++) {
            Fragment fragment = fragments.get(i);
            boolean[] tells = new boolean[2];
            boolean favours = carriers.likelihoods[i] >= least * others.likelihoods[i];
            boolean opposes = others.likelihoods[i] >= least * carriers.likelihoods[i];
            for (int read = 0; read < 2; read++) {
                Mate mate = read == 0 ? fragment.forward() : fragment.reverse();
                int strand = carriers.turned.get(i) ? 1 - read : read;
                double saving = others.readCosts[2 * i + read] - carriers.readCosts[2 * i + read];
                tells[strand] = mate != null
                        && mate.sequence() != null
                        && (favours || opposes)
                        && (favours ? saving : -saving) > Math.log(RATIO);
                strands[1][strand] += opposes && tells[strand] ? 1 : 0;
                strands[2][strand] += mate != null && mate.sequence() != null ? 1 : 0;
            }
            if (favours) {
                favouring.add(fragment);
                if (!tells[0] && !tells[1]) {
                    pairs.add(fragment);
                }
                boolean bothFit =
                        Math.max(carriers.readCosts[2 * i], carriers.readCosts[2 * i + 1]) < ReadPlacer.NOWHERE;
                addStrands(strands[0], fragment, tells, bothFit, open);
            } else if (opposes
                    && fragment.span().filter(span -> crosses(span, ends)).isPresent()) {
                opposing.add(fragment);
                split += (tells[0] || tells[1])
                                && fragment.records().stream().anyMatch(read -> crosses(read.unclipped(), ends))
                        ? 1
                        : 0;
            }
        }
        int[] beside = strands[open ? 2 : strands[1][0] + strands[1][1] >= ENOUGH_READS ? 1 : even ? 2 : 0];
        return new SupportCount(
                new Support(split, favouring.size() - pairs.size(), opposing.size() - split, pairs.size(), Double.NaN),
                favouring,
                pairs,
                opposing,
                new Strands(strands[0][0], strands[0][1], beside[0], beside[1]));
    }

    /**
     * A pair whose reads both fit, though they were aligned apart, is no misreading, and counts for both strands. So
     * does a read that starts in unknown bases: the two ends of those are misread from opposite sides, each out of its
     * flank.
     */
    private static void addStrands(int[] strands, Fragment fragment, boolean[] tells, boolean bothFit, boolean open) {
        boolean breaksOff = open && fragment.records().stream().anyMatch(AlignedRead::breaksOff);
        boolean neither = !tells[0] && !tells[1];
        boolean both = !breaksOff && (neither ? bothFit && fragment.pairing() != Fragment.Pairing.FACING : open);
        strands[0] += (both || breaksOff || tells[0]) ? 1 : 0;
        strands[1] += (both || (!breaksOff && tells[1])) ? 1 : 0;
    }

    private static boolean crosses(Region stretch, List<Breakend> ends) {
        return ends.stream().anyMatch(end -> stretch.overlaps(end.point()));
    }

    /** This count, with the fragments against the allele from another. */
    public SupportCount withReferenceOf(SupportCount other) {
        return new SupportCount(support.withReferenceOf(other.support), favouring, pairs, other.opposing, strands);
    }

    /**
     * How many favour the allele, without the copies that PCR has made and nobody has marked. In an amplicon, all are
     * alike.
     */
    public int distinct(Libraries libraries) {
        return libraries.coverage().isTargeted()
                ? favouring.size()
                : (int) favouring.stream().map(Fragment::outerEnds).distinct().count();
    }

    /** The hashed names of some fragments, sorted. */
    public static long[] names(List<Fragment> fragments) {
        return fragments.stream().mapToLong(Fragment::name).sorted().toArray();
    }

    /** The most that these fragments, and depth beside them, can say for the allele, in natural logarithms. */
    public double mostEvidence() {
        return LikelihoodFloors.MOST_EVIDENCE * (support.alt() + 0.5);
    }
}
