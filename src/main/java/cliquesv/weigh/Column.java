package cliquesv.weigh;

/**
 * One column of the matrix of likelihoods: a haplotype of a window, or a route through a graph.
 *
 * @param likelihoods that of each fragment on one copy of it
 */
public record Column(double[] likelihoods, EffectiveLength effectiveLength) {}
