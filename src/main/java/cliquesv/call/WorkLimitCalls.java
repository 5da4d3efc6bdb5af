package cliquesv.call;

import cliquesv.locus.CandidateJunction;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusSources;
import cliquesv.variant.Allele;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.EnumSet;

/**
 * The records of places where work has met a limit, and has left reads unexplained. Each is filtered, and has no
 * genotype.
 */
final class WorkLimitCalls {
    private WorkLimitCalls() {}

    /** That of a window is what its reads point to, or else an insertion of unknown length. */
    static Variant of(Locus window, int ploidy) {
        return of(
                window.hints().stream().findFirst().orElseGet(() -> UnresolvedInsertions.anywhereIn(window.region())),
                window.sources(),
                ploidy);
    }

    static Variant of(CandidateJunction candidate, int ploidy) {
        return of(candidate.hint(), candidate.sources(), ploidy);
    }

    private static Variant of(Allele allele, LocusSources sources, int ploidy) {
        return new Variant(
                allele,
                Genotype.unknown(ploidy, Support.NONE),
                0,
                EnumSet.of(Filter.LOW_QUALITY, Filter.WORK_LIMIT),
                sources.cliques(),
                new long[0]);
    }

    /** A call beside such reads. They may be of the haplotype that was not found, so it is not sure to be on all. */
    static Variant beside(Variant call) {
        Genotype genotype = call.genotype();
        return genotype.copies() > 1 ? call.with(genotype.orOneCopy(-Math.log(2))) : call;
    }
}
