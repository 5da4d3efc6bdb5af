package cliquesv.genome;

/** A reference of which only the contigs are known. */
public record UnknownReference(Contigs contigs) implements Reference {
    @Override
    public byte[] bases(Region region) {
        return Bases.unknown(region.length());
    }
}
