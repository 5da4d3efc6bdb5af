package cliquesv.copynumber;

import cliquesv.variant.Range;

/**
 * A loss or a gain.
 *
 * @param background the copies around it
 * @param ploidy those that its place has by nature
 * @param logOdds the natural logarithm of the odds for it, after the priors
 * @param plausible whether depth alone can be believed: it is long, or lies between repeats that hide its
 *     junction, and has no paralog
 * @param start where its start may lie, and likewise its end
 */
public record CopyChange(double background, int ploidy, double logOdds, boolean plausible, Range start, Range end) {}
