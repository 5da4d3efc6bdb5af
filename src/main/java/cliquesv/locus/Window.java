package cliquesv.locus;

import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import java.util.Arrays;

/**
 * A stretch of the reference, and the strand on which it is read. Offsets count along that strand from its first base.
 * */
public record Window(Region region, boolean reverse) {
    public int length() {
        return region.length();
    }

    /** The offset at which an interval of the contig begins. */
    public int offset(int start, int end) {
        return reverse ? region.end() - end : start - region.start();
    }

    public int position(int offset) {
        return reverse ? region.end() - offset : region.start() + offset;
    }

    /** The breakend of a haplotype that follows the window up to an offset. */
    public Breakend leftAt(int offset) {
        return new Breakend(region.contig(), position(offset), !reverse);
    }

    /** The breakend of a haplotype that follows the window from an offset on. */
    public Breakend enteredAt(int offset) {
        return new Breakend(region.contig(), position(offset), reverse);
    }

    public Window over(Region other) {
        return new Window(other, reverse);
    }

    /** Its bases, with up to so many on either side. */
    public LocalReference read(Reference reference, int flank) {
        Region wide = reference.contigs().pad(region, flank);
        byte[] bases = reverse ? Bases.reverseComplement(reference.bases(wide)) : reference.bases(wide);
        int start = -offset(wide.start(), wide.end());
        return new LocalReference(
                Arrays.copyOf(bases, start),
                Arrays.copyOfRange(bases, start, start + length()),
                Arrays.copyOfRange(bases, start + length(), bases.length));
    }
}
