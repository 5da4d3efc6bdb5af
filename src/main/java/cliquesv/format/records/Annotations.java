package cliquesv.format.records;

import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Reference;
import cliquesv.library.Libraries;
import cliquesv.variant.Event;
import cliquesv.variant.KnownAlleles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/** Adds to a record what does not come from its own reads. */
public record Annotations(KnownAlleles known, ErrorRates rates, Reference reference) {
    private static final MathContext DIGITS = new MathContext(2);

    /** Takes all the events near those that will be written. */
    public static Annotations of(List<Event> events, KnownAlleles known, Reference reference, Libraries libraries) {
        return new Annotations(
                known,
                new ErrorRates(
                        reference,
                        libraries.meanFragment(),
                        events.stream()
                                .flatMap(event -> asIndel(event, reference).stream())
                                .toList()),
                reference);
    }

    private static Optional<VcfLine> asIndel(Event event, Reference reference) {
        return IndelRecords.of(event, reference, Settings.MAX_LENGTH);
    }

    /** The records of one event, which have one error rate: in both files, that of its deletion or insertion. */
    public List<VcfLine> add(List<VcfLine> lines, Event event) {
        if (lines.isEmpty()) {
            return lines;
        }
        double rate = rates.of(asIndel(event, reference).orElse(lines.get(0)));
        String info = (event.parts().stream().allMatch(part -> known.has(part.allele())) ? VcfField.KNOWN + ";" : "")
                + VcfField.LFDR + "=" + new BigDecimal(rate).round(DIGITS).toPlainString();
        return lines.stream().map(line -> line.withInfo(info)).toList();
    }
}
