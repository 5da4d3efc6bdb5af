package cliquesv.format.records;

import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Reference;
import cliquesv.library.Libraries;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Indel;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.RepeatChange;
import cliquesv.variant.Variant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Adds to the records of some events what does not come from their own reads. */
public final class Annotations {
    private static final MathContext DIGITS = new MathContext(2);

    private final KnownAlleles known;
    private final Reference reference;
    private final ErrorRates rates;
    private final int fragment;
    private final IdentityHashMap<Event, VcfLine> indels = new IdentityHashMap<>();
    private final Map<Event, String> added = Collections.synchronizedMap(new IdentityHashMap<>());

    /** Takes all the events near those that will be written. */
    public Annotations(List<Event> events, KnownAlleles known, Reference reference, Libraries libraries) {
        this.known = known;
        this.reference = reference;
        events.forEach(event ->
                IndelRecords.of(event, reference, Settings.MAX_LENGTH).ifPresent(line -> indels.put(event, line)));
        fragment = libraries.meanFragment();
        rates = new ErrorRates(reference, fragment, List.copyOf(indels.values()));
    }

    /** An event, which is filtered if it is a deletion or an insertion that is likelier wrong than right. */
    public Event judge(Event event) {
        VcfLine line = indels.get(event);
        return line != null && line.passes() && rate(event, line) > ErrorRates.DOUBTFUL
                ? Event.of(event.kind(), event.first().filtered(Filter.DOUBTFUL, true))
                : event;
    }

    /**
     * A sure gain of a fragment's length, with many fragments, is an expansion, which is a finding at any length. An
     * estimate of no length claims nothing that could be written wrongly.
     */
    private double rate(Event event, VcfLine line) {
        Variant call = event.first();
        if (call.allele() instanceof Indel indel
                && !indel.precise()
                && (indel.length() == 0
                        || (!indel.isDeletion()
                                && indel.length() + indel.lengthRange().low() >= fragment))) {
            return call.genotype().support().alt() < ErrorRates.ENOUGH_FRAGMENTS ? rates.of(line) : 0;
        }
        return rates.asWritten(line);
    }

    /**
     * The records of one event, which have one error rate: in both files, that of its deletion or insertion. Threads
     * may each take other events.
     */
    public List<VcfLine> add(List<VcfLine> lines, Event event) {
        if (lines.isEmpty()) {
            return lines;
        }
        // Not computeIfAbsent, which would hold the lock of the map while it works.
        String before = added.get(event);
        String info = before != null ? before : info(event, lines.get(0));
        added.put(event, info);
        return lines.stream().map(line -> line.withInfo(info)).toList();
    }

    private String info(Event event, VcfLine first) {
        double rate = rates.of(indels.getOrDefault(event, first));
        Optional<RepeatChange> repeat =
                event.kind() == Event.Kind.INDEL && event.first().allele() instanceof Indel indel
                        ? RepeatChange.of(indel, reference)
                        : Optional.empty();
        Map<VcfField, Object> fields = new EnumMap<>(VcfField.class);
        repeat.ifPresent(change -> putUnits(fields, change));
        if (event.parts().stream().allMatch(part -> known.has(part.allele()))) {
            fields.put(VcfField.KNOWN, true);
        }
        fields.put(VcfField.LFDR, new BigDecimal(rate).round(DIGITS).toPlainString());
        return VcfField.info(fields);
    }

    /** The fields of a change in a tandem repeat, as VCF 4.4 has them. */
    private static void putUnits(Map<VcfField, Object> fields, RepeatChange change) {
        fields.put(VcfField.RN, 1);
        fields.put(VcfField.RUS, change.unit());
        fields.put(VcfField.REFRUC, VcfRecords.decimal(change.unitsBefore()));
        if (!Double.isNaN(change.unitsAfter())) {
            fields.put(VcfField.RUC, VcfRecords.decimal(change.unitsAfter()));
            fields.put(
                    VcfField.CIRUC,
                    change.interval().stream().map(VcfRecords::decimal).collect(Collectors.joining(",")));
        }
    }
}
