package cliquesv.genome;

import java.util.Arrays;

/** A reference of which only the contigs are known. */
public record UnknownReference(Contigs contigs) implements Reference {
    @Override
    public byte[] bases(Region region) {
        byte[] bases = new byte[region.length()];
        Arrays.fill(bases, Bases.N);
        return bases;
    }
}
