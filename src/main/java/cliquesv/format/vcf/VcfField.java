package cliquesv.format.vcf;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every INFO and FORMAT field that cliquesv writes. Records are built from these, so the header cannot drift. */
public enum VcfField {
    SVTYPE("INFO", "1", "String", "Kind of variant"),
    SVLEN(
            "INFO",
            ".",
            "Integer",
            "Length of the variant, negative for a deletion; for a spelled allele, that of ALT less that of REF"),
    END("INFO", "1", "Integer", "Last base that is deleted, inverted or, in a DUP, copied; POS for an insertion"),
    IMPRECISE("INFO", "0", "Flag", "The position or the length is an estimate"),
    CIPOS("INFO", "2", "Integer", "Interval around POS: the micro-homology, or where an imprecise allele may lie"),
    CIEND("INFO", "2", "Integer", "The same interval around END"),
    CILEN("INFO", "2", "Integer", "95 % interval around the absolute value of an estimated SVLEN"),
    HOMLEN("INFO", ".", "Integer", "Bases by which the allele can move right and spell the same sequence"),
    HOMSEQ("INFO", ".", "String", "Those bases, if they are at most 100: at a mobile element, its duplicated target"),
    TANDEMDUP("INFO", "0", "Flag", "The insertion is a copy of the SVLEN bases after POS"),
    RN("INFO", "A", "Integer", "Number of tandem repeats that the allele changes"),
    RUS("INFO", ".", "String", "Unit of that repeat"),
    RUC("INFO", ".", "Float", "Units that the repeat has with this allele"),
    CIRUC("INFO", ".", "Float", "95 % interval around RUC"),
    REFRUC("INFO", ".", "Float", "Units that the repeat has in the reference"),
    SVINSLEN("INFO", ".", "Integer", "Number of new bases in the junction of a symbolic allele or a breakend"),
    SVINSSEQ("INFO", ".", "String", "Those bases"),
    LEFT_SVINSSEQ("INFO", ".", "String", "First bases of an insertion that was not assembled whole"),
    RIGHT_SVINSSEQ("INFO", ".", "String", "Last bases of an insertion that was not assembled whole"),
    MINLEN("INFO", "1", "Integer", "Fewest new bases that the reads prove, where their number is not known"),
    MATEID("INFO", ".", "String", "ID of the record of the junction's other end", VcfFlavour.STRUCTURAL),
    EVENT("INFO", "1", "String", "ID of the event that this record is a part of", VcfFlavour.STRUCTURAL),
    EVENTTYPE(
            "INFO",
            "A",
            "String",
            "Kind of that event: DEL, INS, DUP, INV, TRA:BALANCED or DUP:DISPERSED",
            VcfFlavour.STRUCTURAL),
    INV3(
            "INFO",
            "0",
            "Flag",
            "Only the junction of an inversion that joins the left of POS to the left of END",
            VcfFlavour.STRUCTURAL),
    INV5(
            "INFO",
            "0",
            "Flag",
            "Only the junction of an inversion that joins the right of POS to the right of END",
            VcfFlavour.STRUCTURAL),
    FLANKDEL(
            "INFO",
            "2",
            "Integer",
            "Bases lost at the left and at the right end of an inversion",
            VcfFlavour.STRUCTURAL),
    EVIDENCE(
            "INFO",
            ".",
            "String",
            "Kinds of significant clique at the locus: pairs, split, clip, everted, repeat, junction"),
    LOG10Q("INFO", "1", "Float", "Base-10 logarithm of the lowest q-value among those cliques"),
    SVCLAIM(
            "INFO",
            "A",
            "String",
            "What shows a deletion or a duplication: D for depth, J for a junction, DJ for both"),
    SOMATIC("INFO", "0", "Flag", "The tumour has this allele, and its normal is not seen to", VcfFlavour.STRUCTURAL),
    JCN("INFO", "1", "Float", "Mean copies of the junction in a tumour cell", VcfFlavour.STRUCTURAL),
    KNOWN("INFO", "0", "Flag", "The file of known alleles has this one, at its length within 5 %"),
    LFDR("INFO", "1", "Float", "Probability that the call is wrong, by a fit to simulated human reads"),
    GT("FORMAT", "1", "String", "Genotype"),
    GQ("FORMAT", "1", "Integer", "Phred-scaled odds against the second-best genotype"),
    PL("FORMAT", "G", "Integer", "Phred-scaled genotype likelihoods, without priors"),
    SR("FORMAT", "R", "Integer", "Fragments whose sequence favours each allele"),
    PR("FORMAT", "R", "Integer", "Other fragments whose length favours each allele"),
    DR("FORMAT", "1", "Float", "Depth inside a long deletion or duplication over the sample's", VcfFlavour.INDELS),
    RDR(
            "FORMAT",
            "1",
            "Float",
            "Read depth inside a long deletion or duplication over the sample's",
            VcfFlavour.STRUCTURAL),
    AF("FORMAT", "A", "Float", "Share of the sample's copies of the place that carry each ALT allele"),
    CN(
            "FORMAT",
            "1",
            "Float",
            "Mean copies between the ends of a deletion or a duplication of 1 kb or more; in a "
                    + "tumour with a purity, those of a tumour cell"),
    VF("FORMAT", "1", "Integer", "With --breakends: fragments that favour the junction", VcfFlavour.STRUCTURAL),
    REF(
            "FORMAT",
            "1",
            "Integer",
            "With --breakends: fragments whose sequence favours the reference",
            VcfFlavour.STRUCTURAL),
    REFPAIR(
            "FORMAT",
            "1",
            "Integer",
            "With --breakends: other fragments that favour the reference",
            VcfFlavour.STRUCTURAL);

    private final String section;
    private final String number;
    private final String type;
    private final String description;
    private final @Nullable VcfFlavour only;

    VcfField(String section, String number, String type, String description) {
        this(section, number, type, description, null);
    }

    VcfField(String section, String number, String type, String description, @Nullable VcfFlavour only) {
        this.section = section;
        this.number = number;
        this.type = type;
        this.description = description;
        this.only = only;
    }

    boolean isPerSample() {
        return section.equals("FORMAT");
    }

    boolean isIn(VcfFlavour flavour) {
        return only == null || only == flavour;
    }

    public String headerLine(VcfFlavour flavour) {
        // Manta declares its counts so, and bcftools warns of files that differ.
        String count = flavour == VcfFlavour.STRUCTURAL && number.equals("R") ? "." : number;
        return "##" + section + "=<ID=" + name() + ",Number=" + count + ",Type=" + type + ",Description=\""
                + description + "\">";
    }

    /** The INFO column of some values; that of a flag is true. */
    public static String info(Map<VcfField, Object> values) {
        return values.entrySet().stream()
                .map(field -> field.getKey() + (field.getValue().equals(true) ? "" : "=" + field.getValue()))
                .collect(Collectors.joining(";"));
    }
}
