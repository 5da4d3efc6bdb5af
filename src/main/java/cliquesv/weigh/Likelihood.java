package cliquesv.weigh;

import cliquesv.evidence.Settings;
import cliquesv.library.Libraries;
import cliquesv.locus.WindowReads;
import cliquesv.propose.Haplotype;
import java.util.Arrays;

/**
 * The likelihood of a window under one or two haplotypes.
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

    /** Bases that fit their best haplotype this much worse than they should say little. */
    private static final double POORLY_FITTED = 8;

    /** What a fragment from a wrong part is worth, beside one that fits. */
    private static final double WRONG_PART_FIT = 0.2;

    private final WindowReads windowReads;

    private final LengthModel lengths;
    private final LikelihoodFloors floors;
    private final double[] bestBases;

    Likelihood(WindowReads windowReads, Libraries libraries, LengthModel lengths) {
        this.windowReads = windowReads;

        this.lengths = lengths;
        floors = new LikelihoodFloors(windowReads.fragments(), libraries, false);
        bestBases = new double[windowReads.fragments().size()];
        Arrays.fill(bestBases, Math.exp(-POORLY_FITTED));
    }

    /** Takes note of a candidate. Likelihoods are comparable only among those made after the last note. */
    void consider(Haplotype candidate, ReadFit fit) {
        floors.consider(fit, candidate.isOpen());
        for (int i = 0; i < bestBases.length; i++) {
            bestBases[i] = Math.max(bestBases[i], fit.bases()[i]);
        }
    }

    /**
     * Each fragment's likelihood on one haplotype, with its half of the floor.
     *
     * @param misfits what the best candidates leave unexplained
     */
    double[] ofFragments(Haplotype candidate, ReadFit fit, UnexplainedReads misfits) {
        double unexplained = misfits.share();

        double[] values = fit.likelihoods().clone();
        double[] shape = unexplained == 0 ? bestBases : lengths.shape(length(candidate), fit.effectiveLength());
        // A fragment that fits nothing is as likely on any haplotype, so its floor grows with the room that it has.
        double room = lengths.room(fit.effectiveLength());
        for (int i = 0; i < values.length; i++) {
            values[i] += floors.values()[i]
                            * (LocalDepth.isInside(windowReads.fragments().get(i)) ? room : 0.5)
                    + WRONG_PART_FIT * unexplained * bestBases[i] * shape[i];
        }
        return values;
    }

    /** An element is longer than any fragment. Of other open haplotypes, nothing is known. */
    private int length(Haplotype candidate) {
        return candidate.isElement()
                ? Settings.MAX_LENGTH
                : candidate.isOpen() ? windowReads.reference().window().length : candidate.length();
    }
}
