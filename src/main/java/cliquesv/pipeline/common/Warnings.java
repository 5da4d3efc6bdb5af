package cliquesv.pipeline.common;

import cliquesv.base.Labels;
import cliquesv.evidence.RecordClass;
import cliquesv.library.InsertModel;
import cliquesv.library.Noise;
import cliquesv.library.SampleModel;
import cliquesv.reads.Clipping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says in plain words what is poor about a sample, and what that means for its calls. */
public final class Warnings {
    private static final double LOW_DEPTH = 15;
    private static final int FEW_PAIRS = 1000;

    /** These shares, of unused records and of noisy reads, are several times those of a good whole-genome library. */
    private static final double MANY_UNUSED = 0.2;

    private static final double MUCH_NOISE = 0.05;

    private Warnings() {}

    public static List<String> about(SampleModel model, Map<String, Long> records) {
        List<String> warnings = new ArrayList<>();
        if (model.depth() < LOW_DEPTH) {
            warnings.add("The depth is only about " + Math.round(model.depth())
                    + "x: many heterozygous variants will be missed.");
        }
        if (model.coverage().isTargeted()) {
            warnings.add("Coverage is very uneven, as in an exome or a panel: depth is given almost no "
                    + "weight, and a variant is found only if reads cover a breakpoint.");
        }
        if (model.noise().clipping() == Clipping.END_TO_END) {
            warnings.add("No read is clipped, as after bowtie2 without --local: reads across a variant are often left "
                    + "unaligned, so some variants will be missed. An aligner that clips, such as bwa mem, "
                    + "loses fewer.");
        }
        for (InsertModel library : model.libraries()) {
            if (library.pairs() > 0 && library.pairs() < FEW_PAIRS) {
                warnings.add("The fragment lengths of library " + library.library() + " rest on only " + library.pairs()
                        + " pairs: estimated lengths are rough.");
            }
            if (library.fragments().mean() < 2 * library.readLength()) {
                warnings.add("Most mates of library " + library.library()
                        + " overlap: few fragments get across long repeats.");
            }
        }
        long single = records.getOrDefault(Labels.of(RecordClass.SINGLE_END), 0L);
        if (single > 0) {
            warnings.add(single + " reads have no mate, and were left out: the calls are from the pairs alone.");
        }
        double total =
                Math.max(1, records.values().stream().mapToLong(Long::longValue).sum());
        double duplicates = records.getOrDefault(Labels.of(RecordClass.DUPLICATE), 0L) / total;
        if (duplicates > MANY_UNUSED) {
            warnings.add(percent(duplicates) + " of the records are duplicates, and were not used.");
        }
        double ambiguous = records.getOrDefault(Labels.of(RecordClass.LOW_MAPQ), 0L) / total;
        if (ambiguous > MANY_UNUSED) {
            warnings.add(percent(ambiguous) + " of the records align ambiguously: calls in repeats will be missed.");
        }
        Noise noise = model.noise();
        if (noise.discordantMate() > MUCH_NOISE) {
            warnings.add(percent(noise.discordantMate()) + " of the reads have a mate that is unmapped or far away: "
                    + "the library has many chimeras, or the reference is incomplete.");
        }
        if (noise.everted() > MUCH_NOISE) {
            warnings.add(percent(noise.everted()) + " of the reads are in pairs that face outwards: "
                    + "those are taken as artefacts, and show no duplication.");
        }
        if (noise.clip() > MUCH_NOISE) {
            warnings.add(percent(noise.clip()) + " of the reads are clipped: look for adapters or chimeras. "
                    + "A call needs more support than usual.");
        }
        return warnings;
    }

    private static String percent(double share) {
        return Math.round(100 * share) + " %";
    }
}
