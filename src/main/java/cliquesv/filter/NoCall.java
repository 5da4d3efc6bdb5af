package cliquesv.filter;

/** Why a locus gives no record. Every locus that has none has one of these. */
public enum NoCall {
    TOO_LONG("its evidence covers a stretch too long to assemble"),
    NO_READS("no usable read lies there"),
    ISOLATED("hardly any reads lie beside it, so those in it are from another place"),
    REFERENCE("the reference, with substitutions at most, explains the reads best"),
    SMALL_VARIANT("the best haplotypes have only variants shorter than 20 bp"),
    ONE_SIDED("its reads point to a distant place, but no well-placed reads point back from there"),
    DEPTH_ONLY("no fragment favours an allele, and depth alone is not enough"),
    UNRESOLVED("many reads fit no candidate, and they agree on no allele"),
    CONTIG_ENDS("it only joins the ends of contigs or gaps, as on a circular contig"),
    OTHER_LOCUS("its reads are those of a call that another locus made"),
    OUTSIDE_REGIONS("its other end lies outside the regions that were searched");

    private final String words;

    NoCall(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
