package cliquesv.locus;

import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.library.DepthProfile;
import cliquesv.library.Libraries;

/**
 * The reads that start in some stretches of the reference.
 *
 * @param confident those of them that align there better than anywhere else
 * @param bases the known bases of the stretches, each weighted by the depth that its composition leads one to expect
 */
public record ReadCount(int reads, int confident, double bases) {
    public static final ReadCount NONE = new ReadCount(0, 0, 0);

    /** The share of them that may as well come from elsewhere. */
    double ambiguity() {
        return (reads - confident) / (reads + 1.0);
    }

    public ReadCount plus(ReadCount other) {
        return new ReadCount(reads + other.reads, confident + other.confident, bases + other.bases);
    }

    /** The known bases of a region, each weighted by the depth that its composition leads one to expect. */
    public static double weightedBases(Region region, Reference reference, Libraries libraries) {
        LocalReference local = LocalReference.of(reference, region, libraries.meanFragment());
        return new DepthProfile(libraries, local.whole())
                .weightedBases(local.before().length, local.before().length + region.length(), libraries.readLength());
    }

    /** The copies of the stretches, if so many fragments start at each base of one; NaN if they have no known base. */
    public double copies(double rate) {
        return bases == 0 ? Double.NaN : reads / (2 * rate * bases);
    }
}
