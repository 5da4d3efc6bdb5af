package cliquesv.copynumber;

import static java.util.Objects.requireNonNull;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import java.util.function.ToDoubleFunction;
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
    public record Profile(Region view, float[] copies, float[] shares) {
        /** The picture of a change has so many windows: over it, and over as much on either side. */
        private static final int WINDOWS = 60;

        /** That of a change, or of a tile in windows of about a width. */
        static Profile of(
                Region region,
                boolean ofChange,
                int width,
                Contigs contigs,
                ToDoubleFunction<Region> copies,
                ToDoubleFunction<Region> share) {
            Region view = ofChange ? contigs.pad(region, region.length()) : region;
            int windows =
                    Math.max(1, ofChange ? Math.min(WINDOWS, view.length() / DepthBin.LENGTH) : view.length() / width);
            Profile profile = new Profile(view, new float[windows], new float[windows]);
            for (int i = 0; i < windows; i++) {
                Region window = contigs.clip(
                        view.contig(),
                        view.start() + (long) view.length() * i / windows,
                        view.start() + (long) view.length() * (i + 1) / windows);
                profile.copies[i] = (float) copies.applyAsDouble(window);
                profile.shares[i] = (float) share.applyAsDouble(window);
            }
            return profile;
        }
    }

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

    public CopyChange requireChange() {
        return requireNonNull(change);
    }

    /** Whether it is a change that has fewer copies than its background. */
    public boolean isLoss() {
        return copies() < requireChange().background();
    }
}
