package cliquesv.weigh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * How many copies of each haplotype a sample has, and how well that explains its reads.
 *
 * @param <H> a haplotype: a candidate of a window, or a set of a graph's edges
 * @param backgrounds all the sample's copies of each place
 * @param cost the prior against it, in natural logarithms
 */
public record Hypothesis<H>(List<Part<H>> parts, double[] backgrounds, double logLikelihood, double cost) {
    /** What some copies of a haplotype are. */
    public enum Role {
        /** Those that every cell has. */
        HAPLOTYPE,
        /** Those of some cells, or of an amplified place. */
        MINOR,
        /** Not the sample's own: another person's reads, misplaced ones, or an artefact. */
        TRACE
    }

    /** So many copies of a haplotype, and the prior against their role. */
    public record Part<H>(H haplotype, double copies, Role role, double cost) {
        public Part(H haplotype, double copies) {
            this(haplotype, copies, Role.HAPLOTYPE, 0);
        }
    }

    /** The natural logarithm of its likelihood times its prior. */
    public double score() {
        return logLikelihood - cost;
    }

    /** Each once, those of traces too. */
    public List<H> haplotypes() {
        List<H> haplotypes = new ArrayList<>(parts.size());
        for (Part<H> part : parts) {
            if (!haplotypes.contains(part.haplotype)) {
                haplotypes.add(part.haplotype);
            }
        }
        return haplotypes;
    }

    /** The sample's own copies of some haplotypes. */
    public double copies(Predicate<H> carries) {
        double copies = 0;
        for (Part<H> part : parts) {
            copies += part.role != Role.TRACE && carries.test(part.haplotype) ? part.copies : 0;
        }
        return copies;
    }

    /** Their share of the copies of some places. Where those differ, as at the edge of an amplicon, the most count. */
    public double share(Predicate<H> carries, int... places) {
        double copies = copies(carries);
        double all = copies;
        for (int place : places) {
            all = Math.max(all, backgrounds[place]);
        }
        return copies == 0 ? 0 : copies / all;
    }
}
