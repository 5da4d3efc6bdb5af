package cliquesv.genome;

/** The reference's sequence. Implementations may be read from several threads. */
public interface Reference {
    Contigs contigs();

    /** The bases of a region that lies on its contig, in a new array, as A, C, G, T and N. */
    byte[] bases(Region region);

    /** Up to so many of the bases that a breakend keeps, as they are read going away from it. */
    default byte[] leaving(Breakend end, int length) {
        long position = end.position();
        return end.keepsLeft()
                ? Bases.reverseComplement(bases(contigs().clip(end.contig(), position - length, position)))
                : bases(contigs().clip(end.contig(), position, position + length));
    }

    default byte[] bases(int contig, int start, int end) {
        return bases(new Region(contig, start, end));
    }
}
