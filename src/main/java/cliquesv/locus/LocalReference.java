package cliquesv.locus;

import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import java.util.Arrays;

/** The bases of a window and of its flanks, which are shorter where the contig ends. */
public record LocalReference(byte[] before, byte[] window, byte[] after) {
    /** The bases of a region, with up to so many on either side. */
    public static LocalReference of(Reference reference, Region region, int flank) {
        Region wide = reference.contigs().pad(region, flank);
        byte[] bases = reference.bases(wide);
        int start = region.start() - wide.start();
        return new LocalReference(
                Arrays.copyOf(bases, start),
                Arrays.copyOfRange(bases, start, start + region.length()),
                Arrays.copyOfRange(bases, start + region.length(), bases.length));
    }

    public byte[] whole() {
        return Bases.join(before, window, after);
    }

    /** The window, with up to so many bases on either side. */
    public byte[] flanked(int length) {
        return Bases.join(before(length), window, after(length));
    }

    /** Up to so many bases before the window. */
    public byte[] before(int length) {
        return Arrays.copyOfRange(before, Math.max(0, before.length - length), before.length);
    }

    public byte[] after(int length) {
        return Arrays.copyOf(after, Math.min(after.length, length));
    }

    public LocalReference reverseComplement() {
        return new LocalReference(
                Bases.reverseComplement(after), Bases.reverseComplement(window), Bases.reverseComplement(before));
    }
}
