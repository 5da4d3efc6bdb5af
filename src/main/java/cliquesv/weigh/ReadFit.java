package cliquesv.weigh;

/**
 * How one haplotype, or one of its paths, explains each fragment of a window.
 *
 * @param likelihoods the sum, over the ways that a fragment can lie on it, of its length's probability times its bases'
 * @param bases the probability of each fragment's bases where they fit best, whatever its length would be there
 * @param readCosts the least cost of each read's mismatches inside the windows: forward and reverse reads by turns
 */
public record ReadFit(double[] likelihoods, double[] bases, float[] readCosts, EffectiveLength effectiveLength) {
    /** The fit of a haplotype that has both these paths. */
    public ReadFit plus(ReadFit other) {
        ReadFit sum = new ReadFit(
                likelihoods.clone(), bases.clone(), readCosts.clone(), effectiveLength.plus(other.effectiveLength));
        for (int i = 0; i < readCosts.length; i++) {
            sum.likelihoods[i / 2] = likelihoods[i / 2] + other.likelihoods[i / 2];
            sum.bases[i / 2] = Math.max(bases[i / 2], other.bases[i / 2]);
            sum.readCosts[i] = Math.min(readCosts[i], other.readCosts[i]);
        }
        return sum;
    }

    /** The fit of fragments that were each laid twice, as sequenced and then turned round. */
    public ReadFit onEitherStrand() {
        int size = likelihoods.length / 2;
        ReadFit either = new ReadFit(new double[size], new double[size], new float[2 * size], effectiveLength);
        for (int i = 0; i < size; i++) {
            either.likelihoods[i] = likelihoods[2 * i] + likelihoods[2 * i + 1];
            either.bases[i] = Math.max(bases[2 * i], bases[2 * i + 1]);
            either.readCosts[2 * i] = Math.min(readCosts[4 * i], readCosts[4 * i + 3]);
            either.readCosts[2 * i + 1] = Math.min(readCosts[4 * i + 1], readCosts[4 * i + 2]);
        }
        return either;
    }

    /** Whether such a fragment does so as a pair, or else by its reads alone. */
    public boolean fitsBetterTurned(int fragment) {
        int order = Double.compare(likelihoods[2 * fragment + 1], likelihoods[2 * fragment]);
        return order != 0
                ? order > 0
                : readCosts[4 * fragment + 2] + readCosts[4 * fragment + 3]
                        < readCosts[4 * fragment] + readCosts[4 * fragment + 1];
    }
}
