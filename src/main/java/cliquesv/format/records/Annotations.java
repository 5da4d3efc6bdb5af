package cliquesv.format.records;

import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.variant.Event;
import cliquesv.variant.KnownAlleles;

/** Adds to a record what does not come from its own reads. */
public record Annotations(KnownAlleles known) {
    public VcfLine add(VcfLine line, Event event) {
        return event.parts().stream().allMatch(part -> known.has(part.allele()))
                ? line.withInfo(VcfField.KNOWN.name())
                : line;
    }
}
