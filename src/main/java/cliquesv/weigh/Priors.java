package cliquesv.weigh;

import cliquesv.evidence.Settings;
import cliquesv.propose.Haplotype;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The priors against the haplotypes of a window, in natural logarithms. */
final class Priors {
    /** The length of a change, with the shortest one added, to which the prior of a candidate's origin applies. */
    private static final double USUAL_LENGTH = 90;

    /** That against a haplotype whose length another one, or the reference, has paid for: it differs in small ways. */
    private static final double SMALL_VARIANT_COST = 3;

    private Priors() {}

    /** Changes grow rarer in proportion to their length. */
    static double against(Haplotype candidate, Haplotype reference) {
        if (!candidate.isWhole()) {
            return candidate.cost();
        }
        int gained = candidate.length() - reference.length();
        return gained == 0
                ? Math.min(candidate.cost(), SMALL_VARIANT_COST)
                : candidate.cost() + Math.log((Math.abs(gained) + Settings.MIN_LENGTH) / USUAL_LENGTH);
    }

    /**
     * That against different haplotypes together, from that against each. Of those with one length, only the dearest
     * pays in full.
     */
    static double againstAll(List<Haplotype> haplotypes, ToDoubleFunction<Haplotype> cost) {
        double sum = 0;
        for (int i = 0; i < haplotypes.size(); i++) {
            Haplotype own = haplotypes.get(i);
            double ownCost = cost.applyAsDouble(own);
            boolean paid = false;
            for (int j = 0; j < haplotypes.size(); j++) {
                Haplotype other = haplotypes.get(j);
                paid |= own.isWhole()
                        && other.isWhole()
                        && own.length() == other.length()
                        && (j < i ? cost.applyAsDouble(other) >= ownCost : cost.applyAsDouble(other) > ownCost);
            }
            sum += paid ? Math.min(ownCost, SMALL_VARIANT_COST) : ownCost;
        }
        return sum;
    }

    /**
     * Whether two haplotypes differ in length, where one is resized and the other is too, or is a draft. Where no
     * fragment gets across their window, the reads tell only the sum of those, and its halves are the least wrong.
     */
    static boolean areUnequalLengths(Haplotype first, Haplotype second) {
        return first.length() != second.length()
                && (first.resizedBy() != 0
                        ? second.resizedBy() != 0 || second.isDraft()
                        : second.resizedBy() != 0 && first.isDraft());
    }
}
