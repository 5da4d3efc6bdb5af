package cliquesv.weigh;

import cliquesv.library.Libraries;
import cliquesv.locus.Pileup;
import cliquesv.propose.Candidate;
import java.util.Arrays;

/**
 * The likelihood of a pileup under one or two haplotypes.
 *
 * <p>Fragments arise along each haplotype at the rate that {@link LocalDepth} expects. A share of them is taken to come
 * from parts that a candidate has wrong; these still tell of its length. That share is the one which the best
 * candidates leave unexplained, so a read counts for less where the candidates are poor.
 */
public final class Likelihood {
    /** What a read pays for bases that are not known, its own or the haplotype's, where anything would fit. */
    public static final double UNKNOWN_FIT = Math.exp(-3);

    /** A read that hangs this far into unknown bases pays that. */
    public static final int OVERHANG = 10;

    /** The share of fragments of which one read is misplaced, or lies across a variant that is not known. */
    public static final double MISPLACED = 0.01;

    /** No fragment counts for more than this against a hypothesis, since it may be chimeric or misplaced. */
    public static final double MOST_EVIDENCE = 9;

    /** Bases that fit their best haplotype this much worse than they should say little, and this much worse nothing. */
    private static final double POORLY_FITTED = 8;

    private static final double UNEXPLAINED = 20;

    /** What a fragment from a wrong part is worth, beside one that fits. */
    private static final double WRONG_PART_FIT = 0.2;

    /** Even in a clean library, this share of the fragments fits no haplotype. */
    private static final double LEAST_NOISE = 0.01;

    private final double noise;
    private final Pileup pileup;

    private final LengthModel lengths;
    private final double[] typical;
    private final double[] floors;
    private final double[] bestBases;

    Likelihood(Pileup pileup, Libraries libraries, LengthModel lengths) {
        this.pileup = pileup;

        this.lengths = lengths;
        noise = LEAST_NOISE + libraries.model().noise().clip();
        typical = new double[pileup.fragments().size()];
        floors = new double[typical.length];
        bestBases = new double[typical.length];
        for (int i = 0; i < typical.length; i++) {
            typical[i] = libraries.get(pileup.fragments().get(i).library()).typicalDensity();
            floors[i] = typical[i] * Math.exp(-UNEXPLAINED);
        }
        Arrays.fill(bestBases, Math.exp(-POORLY_FITTED));
    }

    /** Takes note of a candidate. Likelihoods are comparable only among those made after the last note. */
    void consider(Candidate candidate, Fit fit) {
        // What an unknown part explains, a chimera explains as well.
        double chimeric = candidate.isOpen() ? noise : 0;
        double share = Math.exp(-MOST_EVIDENCE);
        for (int i = 0; i < floors.length; i++) {
            floors[i] = Math.max(floors[i], share * Math.min(fit.likelihoods()[i], typical[i]));
            floors[i] = Math.max(floors[i], chimeric * Math.min(fit.likelihoods()[i], UNKNOWN_FIT * typical[i]));
            bestBases[i] = Math.max(bestBases[i], fit.bases()[i]);
        }
    }

    /**
     * Each fragment's likelihood on one haplotype, with its half of the floor.
     *
     * @param misfits what the best candidates leave unexplained
     */
    double[] ofFragments(Candidate candidate, Fit fit, Misfits misfits) {
        double unexplained = misfits.share();

        double[] values = fit.likelihoods().clone();
        double[] shape = unexplained == 0
                ? typical
                : lengths.shape(
                        candidate.isOpen() ? pileup.reference().window().length : candidate.length(), fit.exposure());
        // A fragment that fits nothing is as likely on any haplotype, so its floor grows with the room that it has.
        double room = lengths.room(fit.exposure());
        for (int i = 0; i < values.length; i++) {
            values[i] += floors[i] * (LocalDepth.isInside(pileup.fragments().get(i)) ? room : 0.5)
                    + WRONG_PART_FIT * unexplained * bestBases[i] * shape[i];
        }
        return values;
    }
}
