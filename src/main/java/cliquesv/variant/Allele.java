package cliquesv.variant;

import cliquesv.genome.Breakend;
import java.util.List;

/** What a sample has in place of the reference. */
public sealed interface Allele permits Indel, Junction, LooseEnd {
    /** Breakpoints this close, beyond their own uncertainty, may come from the same junction. */
    int SLACK = 50;
    /** Whether its breakpoints and its length are known to the base. */
    boolean precise();

    /** Where it leaves the reference and where it comes back, as far as those are known. */
    List<Breakend> ends();
}
