package cliquesv.copynumber;

import cliquesv.genome.Region;
import org.jspecify.annotations.Nullable;

/**
 * A stretch with one number of copies. The segments without a change tile the genome, and those with one lie over them.
 *
 * @param estimate NaN where depth says nothing
 * @param minor the copies of the rarer haplotype; NaN if they are not known
 * @param change what makes it a loss or a gain, which may hold others
 */
public record Segment(
        Region region,
        CopyEstimate estimate,
        double minor,
        @Nullable CopyChange change,
        Profile profile) {

    /** The copies, and the share of the rarer haplotype, in equal windows of a view. They are NaN where not known. */
    public record Profile(Region view, float[] copies, float[] shares) {}

    /** One whose depth says nothing. */
    static Segment unknown(Region region) {
        return new Segment(
                region,
                new CopyEstimate(Double.NaN, Double.NaN),
                Double.NaN,
                null,
                new Profile(region, new float[0], new float[0]));
    }

    public boolean isKnown() {
        return !Double.isNaN(estimate.copies());
    }

    public double copies() {
        return estimate.likeliest();
    }
}
