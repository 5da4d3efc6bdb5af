package cliquesv.graph;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;

/** A region of the reference, and the strand on which it is read. Offsets count along that strand. */
record Stretch(Region region, boolean reverse) {
    /** The breakend of a haplotype that follows it up to an offset. */
    Breakend leftAt(int offset) {
        return new Breakend(region.contig(), position(offset), !reverse);
    }

    /** The breakend of a haplotype that follows it from an offset on. */
    Breakend enteredAt(int offset) {
        return new Breakend(region.contig(), position(offset), reverse);
    }

    private int position(int offset) {
        return reverse ? region.end() - offset : region.start() + offset;
    }
}
