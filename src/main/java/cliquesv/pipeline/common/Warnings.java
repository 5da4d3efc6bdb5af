package cliquesv.pipeline.common;

import cliquesv.base.Labels;
import cliquesv.evidence.RecordClass;
import cliquesv.library.InsertModel;
import cliquesv.library.SampleModel;
import cliquesv.reads.Clipping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Says in plain words what is poor about a sample, and what that means for its calls. */
public final class Warnings {
    private static final double LOW_DEPTH = 15;
    private static final int FEW_PAIRS = 1000;

    /** Each of these shares is several times what a good whole-genome library shows. */
    private static final double MANY_DUPLICATES = 0.2;

    private static final double MANY_STRAY_MATES = 0.05;
    private static final double MANY_CLIPS = 0.05;
    private static final double MANY_EVERTED = 0.05;
    private static final double MANY_AMBIGUOUS = 0.2;

    private Warnings() {}

    public static List<String> about(SampleModel model, Map<String, Long> records) {
        List<String> warnings = new ArrayList<>();
        if (model.depth() < LOW_DEPTH) {
            warnings.add("The depth is only about " + Math.round(model.depth())
                    + "x: many heterozygous variants will be missed.");
        }
        if (model.coverage().isTargeted()) {
            warnings.add("Coverage is very uneven, as in an exome or a panel: depth is given almost no "
                    + "weight, and a variant "
                    + "is found only if reads cover a breakpoint.");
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
        if (records.getOrDefault(Labels.of(RecordClass.SINGLE_END), 0L) > 0) {
            warnings.add(records.get(Labels.of(RecordClass.SINGLE_END))
                    + " reads have no mate, and were left out: the calls are from the pairs alone.");
        }
        double total =
                Math.max(1, records.values().stream().mapToLong(Long::longValue).sum());
        ToDoubleFunction<RecordClass> share = recordClass -> records.getOrDefault(Labels.of(recordClass), 0L) / total;
        above(
                warnings,
                share.applyAsDouble(RecordClass.DUPLICATE),
                MANY_DUPLICATES,
                "of the records are duplicates, and were not used.");
        above(
                warnings,
                share.applyAsDouble(RecordClass.LOW_MAPQ),
                MANY_AMBIGUOUS,
                "of the records align ambiguously: calls in repeats will be missed.");
        above(
                warnings,
                model.noise().discordantMate(),
                MANY_STRAY_MATES,
                "of the reads have a mate that is unmapped or far away: the library has many "
                        + "chimeras, or the reference is incomplete.");
        above(
                warnings,
                model.noise().everted(),
                MANY_EVERTED,
                "of the reads are in pairs that face outwards: those are taken as artefacts, and show no duplication.");
        above(
                warnings,
                model.noise().clip(),
                MANY_CLIPS,
                "of the reads are clipped: look for adapters or chimeras. A call needs more support than usual.");
        return warnings;
    }

    private static void above(List<String> warnings, double share, double limit, String text) {
        if (share > limit) {
            warnings.add(Math.round(100 * share) + " % " + text);
        }
    }
}
