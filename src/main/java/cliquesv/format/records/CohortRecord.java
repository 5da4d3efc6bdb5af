package cliquesv.format.records;

import cliquesv.filter.Filters;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.text.Cells;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.variant.Filter;
import cliquesv.variant.Variant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives a site that has the genotypes of all samples the fields by which a cohort's file is filtered. */
public final class CohortRecord {

    private static final String PASS = "PASS";
    private static final String NO_CARRIER = "NoCarrier";
    private static final String UNSURE = "LowGQ";

    /** What the header must declare. */
    public static final List<String> DECLARATIONS = List.of(
            "##INFO=<ID=AC,Number=A,Type=Integer,Description=\"Copies of each ALT allele in the genotypes\">",
            "##INFO=<ID=AN,Number=1,Type=Integer,Description=\"Copies of all alleles in the "
                    + "genotypes that are known\">",
            "##INFO=<ID=AF,Number=A,Type=Float,Description=\"AC over AN\">",
            "##FILTER=<ID=" + NO_CARRIER + ",Description=\"No sample is known to have an ALT allele\">",
            "##FILTER=<ID=" + UNSURE + ",Description=\"In FT: the genotype is unknown, or its GQ is under "
                    + Filters.LEAST_QUALITY + "\">",
            "##FORMAT=<ID=FT,Number=1,Type=String,Description=\"The sample's filter: PASS, LowGQ or LowSupport\">");

    private CohortRecord() {}

    /** A QUAL, or a FILTER other than PASS, that the site came with is kept. */
    public static VcfLine of(VcfLine line) {
        int samples = line.rest().size() - 1;
        List<String> columns = new ArrayList<>(List.of(line.rest().get(0) + ":FT"));
        int[] copies = new int[line.alts().size()];
        int known = 0;
        long quality = 0;
        boolean carried = false;
        for (int sample = 0; sample < samples; sample++) {
            int own = 0;
            for (int alt = 0; alt < copies.length; alt++) {
                own += Math.max(0, line.copies(sample, alt));
                copies[alt] += Math.max(0, line.copies(sample, alt));
            }
            known += (int) numbers(line, sample, VcfField.GT).count();
            int withoutAllele = numbers(line, sample, VcfField.PL).findFirst().orElse(0);
            quality += withoutAllele;
            boolean byDepth = VcfCopyNumber.mayLackJunction(line)
                    && line.sampleField(sample, VcfField.CN.name())
                            .flatMap(Cells::decimal)
                            .isPresent();
            boolean weak = own > 0
                    && !byDepth
                    && numbers(line, sample, VcfField.SR).skip(1).sum()
                                    + numbers(line, sample, VcfField.PR).skip(1).sum()
                            < Filters.FEWEST_FRAGMENTS;
            // Of two similar alleles either may stand for the other, so the PL of each can be low though one is sure.
            carried |= own > 0 && !weak;
            columns.add(line.rest().get(sample + 1) + ":"
                    + (weak
                            ? Filter.LOW_SUPPORT.id()
                            : numbers(line, sample, VcfField.GQ).sum() < Filters.LEAST_QUALITY ? UNSURE : PASS));
        }
        return new VcfLine(
                line.contig(),
                line.position(),
                line.id(),
                line.ref(),
                line.alts(),
                line.quality().equals(VcfLine.MISSING)
                        ? Long.toString(Math.min((long) Variant.HIGHEST_QUALITY, quality))
                        : line.quality(),
                line.passes() ? (carried ? PASS : NO_CARRIER) : line.filter(),
                info(line, copies, known),
                columns);
    }

    private static IntStream numbers(VcfLine line, int sample, VcfField field) {
        return Arrays.stream(line.sampleField(sample, field.name()).orElse("").split("[,/|]", -1))
                .filter(cell -> cell.matches("\\d{1,9}"))
                .mapToInt(Integer::parseInt);
    }

    /** The counts of another cohort give way to this one's. */
    private static String info(VcfLine line, int[] copies, int known) {
        List<String> fields = Arrays.stream(line.info().split(";", -1))
                .filter(field -> !field.matches("\\.|A[CNF]=.*"))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!line.alt().equals(VcfLine.MISSING)) {
            fields.add("AC=" + Arrays.stream(copies).mapToObj(Integer::toString).collect(Collectors.joining(",")));
            fields.add("AF="
                    + Arrays.stream(copies)
                            .mapToObj(count -> known == 0
                                    ? VcfLine.MISSING
                                    : new BigDecimal(count)
                                            .divide(new BigDecimal(known), new MathContext(4))
                                            .toPlainString())
                            .collect(Collectors.joining(",")));
        }
        fields.add("AN=" + known);
        return String.join(";", fields);
    }
}
