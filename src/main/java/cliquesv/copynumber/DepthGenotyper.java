package cliquesv.copynumber;

import cliquesv.genome.Contigs;
import cliquesv.library.Karyotype;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Support;
import java.util.Optional;

/** Weighs the depth at given deletions and duplications. */
public record DepthGenotyper(SpanDepth depth) {

    /** The genotype of a site, from the one that its junction has. It has the copies there, if they can be told. */
    public Genotype weigh(Indel site, boolean mayLackJunction, Genotype ofJunction) {

        Optional<CopyEstimate> measured = depth.measure(site);
        if (measured.isEmpty()) {
            return depth.withThirdCopy(ofJunction, site);
        }
        CopyEstimate estimate = measured.get();
        Support support = ofJunction.support();
        int ploidy = ofJunction.ploidy();
        double background = background(site, ploidy);
        double copies = estimate.likeliest(site.isDeletion(), background, ofJunction);

        if ((support.alt() > 0 || !mayLackJunction) && !CopyEstimate.overrules(ofJunction, copies, background)) {
            return ofJunction.with(
                    (Double.isNaN(support.depthRatio()) ? support.withDepthRatio(estimate.copies() / ploidy) : support)
                            .withCopies(copies));
        }

        double minor = copies > background + 1 && ploidy == 2
                ? depth.minor(depth.inside(site), estimate.likeliest())
                : Double.NaN;
        double gained = (estimate.likeliest() - background) * (site.isDeletion() ? -1 : 1);
        Support byDepth = Support.NONE
                .withDepthRatio(estimate.copies() / ploidy)
                .withFraction(Math.max(0, Math.min(1, gained / ploidy)));
        return estimate.genotype(site.isDeletion(), background, ploidy, minor, support.alt() > 0 ? support : byDepth);
    }

    /** The copies of a site's contig, which a site that is most of the contig does not have around it. */
    private double background(Indel site, int ploidy) {
        Contigs contigs = depth.reference().contigs();
        int contig = site.region().contig();
        Karyotype.Contig found = depth.libraries().model().karyotype().contigs().get(contigs.name(contig));
        return found == null || 2L * site.length() > contigs.length(contig)
                ? ploidy
                : Math.max(ploidy, Math.rint(found.depth() * depth.ploidy().usual(contigs)));
    }
}
