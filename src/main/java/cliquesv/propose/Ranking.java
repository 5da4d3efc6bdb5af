package cliquesv.propose;

import java.util.List;
import java.util.function.Predicate;

/** How the candidates so far explain the reads. It is all that a proposer knows of the weighing. */
public interface Ranking {
    /** The one or two haplotypes of the best genotype. */
    List<Haplotype> best();

    /** The same among some of the candidates, of which there must be one. */
    List<Haplotype> bestAmong(Predicate<Haplotype> allowed);

    /** The least cost of each read's mismatches on a candidate: each fragment's forward and reverse read by turns. */
    float[] readCosts(Haplotype candidate);

    /** How many more bases than some haplotypes have it would take to make as many fragments as there are. */
    double missingBases(List<Haplotype> haplotypes);

    /** Whether the best haplotypes leave more reads unexplained, or make fewer fragments, than the true ones would. */
    boolean leavesReadsUnexplained();

    /** How many fragments start at each base of one haplotype, at the composition of the window. */
    double rate();

    int ploidy();
}
