package cliquesv.weigh;

/**
 * How one haplotype, or one of its paths, explains each fragment of a pileup.
 *
 * @param likelihoods the sum, over the ways that a fragment can lie on it, of its length's probability times its bases'
 * @param bases the probability of each fragment's bases where they fit best, whatever its length would be there
 * @param readCosts the least cost of each read's mismatches inside the windows: forward and reverse reads by turns
 */
record Fit(double[] likelihoods, double[] bases, float[] readCosts, Exposure exposure) {
    /** The fit of a haplotype that has both these paths. */
    Fit plus(Fit other) {
        Fit sum = new Fit(likelihoods.clone(), bases.clone(), readCosts.clone(), exposure.plus(other.exposure));
        for (int i = 0; i < readCosts.length; i++) {
            sum.likelihoods[i / 2] = likelihoods[i / 2] + other.likelihoods[i / 2];
            sum.bases[i / 2] = Math.max(bases[i / 2], other.bases[i / 2]);
            sum.readCosts[i] = Math.min(readCosts[i], other.readCosts[i]);
        }
        return sum;
    }
}
