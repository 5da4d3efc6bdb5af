package cliquesv.weigh;

import cliquesv.library.FragmentLengths;
import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.locus.WindowReads;
import java.util.HashMap;
import java.util.Map;

/**
 * What the fragments of a window say about the length of a haplotype, whatever its bases. A fragment that is anchored
 * on both sides measures the length; one that is anchored on one side bounds it; and those inside grow in number with
 * it.
 */
final class LengthModel {

    /** In a repeat of another length, this share of a fragment's fit is that of its bases alone, wherever they lie. */
    private static final double ANYWHERE = 0.2;

    /** Each fragment counts this much for a length alone, so that a haplotype that is spelled out wins if it fits. */
    static final double UNSPELLED = 0.85;

    private final WindowReads windowReads;
    private final Libraries libraries;
    private final FragmentLengths pooled;
    private final double observedInside;
    private final Map<Integer, double[]> shapes = new HashMap<>();

    LengthModel(WindowReads windowReads, Libraries libraries, double observedInside) {
        this.windowReads = windowReads;
        this.libraries = libraries;
        this.observedInside = observedInside;
        pooled = libraries.pooled();
    }

    /** The effective length of a haplotype of this length and ordinary composition. */
    private EffectiveLength plainLength(int length) {
        int inner = length - 2 * Mate.UNIQUE_MARGIN;
        double inside = Math.max(0, inner - pooled.mean() + pooled.spanning(inner));
        return new EffectiveLength(length + pooled.mean() - inside, inside);
    }

    /** For each fragment, its likelihood on a haplotype of this length if its bases were known to fit somewhere. */
    private double[] shape(int length) {
        return shapes.computeIfAbsent(length, key -> {
            int inner = length - 2 * Mate.UNIQUE_MARGIN;
            double[] shape = new double[windowReads.fragments().size()];
            for (int i = 0; i < shape.length; i++) {
                Fragment fragment = windowReads.fragments().get(i);
                FragmentLengths lengths = libraries.get(fragment.library());
                int outside = fragment.leftAnchor() + fragment.rightAnchor();
                shape[i] = Likelihood.MISPLACED * lengths.typicalDensity()
                        + (fragment.leftAnchor() > 0 && fragment.rightAnchor() > 0
                                ? lengths.density(outside + inner)
                                : lengths.typicalDensity()
                                        * (lengths.shareBelow(outside + inner)
                                                - lengths.shareBelow(outside - Mate.UNIQUE_MARGIN)));
            }
            return shape;
        });
    }

    /** The share of the fragments inside the window that a haplotype would give. */
    double room(EffectiveLength effectiveLength) {
        return LocalDepth.insideOf(effectiveLength) / observedInside;
    }

    /** The same, where the fragments inside go by the haplotype's own effective length. */
    double[] shape(int length, EffectiveLength effectiveLength) {
        double[] shape = shape(length).clone();
        double inside = room(effectiveLength);
        for (int i = 0; i < shape.length; i++) {
            Fragment fragment = windowReads.fragments().get(i);
            shape[i] = LocalDepth.isInside(fragment)
                    ? inside * libraries.get(fragment.library()).typicalDensity()
                    : shape[i];
        }
        return shape;
    }

    /** The fit of a haplotype that has the bases of another in the same proportions, at another length. */
    ReadFit resized(ReadFit template, int from, int to) {
        EffectiveLength before = plainLength(from);
        EffectiveLength after = plainLength(to);
        double density = template.effectiveLength().inside() > pooled.sd()
                ? template.effectiveLength().inside() / Math.max(1, before.inside())
                : template.effectiveLength().total() / before.total();
        EffectiveLength effectiveLength = new EffectiveLength(
                template.effectiveLength().anchored() * after.anchored() / before.anchored(), density * after.inside());
        double[] old = shape(from, template.effectiveLength());
        double[] likelihoods = shape(to, effectiveLength);

        for (int i = 0; i < likelihoods.length; i++) {
            Fragment fragment = windowReads.fragments().get(i);
            boolean spans = fragment.leftAnchor() > 0 && fragment.rightAnchor() > 0;
            likelihoods[i] *= UNSPELLED
                    * (spans
                            ? template.bases()[i]
                            : (1 - ANYWHERE) * template.likelihoods()[i] / old[i] + ANYWHERE * template.bases()[i]);
        }
        return new ReadFit(likelihoods, template.bases(), template.readCosts(), effectiveLength);
    }
}
