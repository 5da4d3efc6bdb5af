package cliquesv.pipeline.calling;

import cliquesv.base.InputException;
import cliquesv.call.SomaticCaller;
import cliquesv.copynumber.SpanDepth;
import cliquesv.library.Libraries;
import cliquesv.locus.LocusReader;
import cliquesv.pipeline.common.Inputs;
import cliquesv.reads.sample.ReadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The normal that a tumour is called against: its reads, and what is known of them. */
public record Normal(Inputs inputs, Libraries libraries) {
    /** With the result of {@code estimate-insert} for these reads. */
    public static Normal of(Inputs inputs, Path insert) {
        return new Normal(inputs, new Libraries(inputs.readModel(insert)));
    }

    /** Refuses two samples that are one, or that were aligned to different references. */
    public static void requirePair(
            Inputs tumour, List<ReadInput> tumourFiles, Inputs normal, List<ReadInput> normalFiles) {
        for (ReadInput one : tumourFiles) {
            for (ReadInput other : normalFiles) {
                if (isSame(one.path(), other.path())) {
                    throw new InputException(one.path() + " and " + other.path()
                            + " hold the same reads: give the tumour with -i and its normal "
                            + "with --normal, or use --mosaic for one sample.");
                }
            }
        }
        if (!tumour.contigs().equals(normal.contigs())) {
            throw new InputException(tumour.reads().describe() + " and "
                    + normal.reads().describe() + " list different contigs ("
                    + tumour.contigs().firstNames() + " and " + normal.contigs().firstNames()
                    + "): align the tumour and its normal to the same reference.");
        }
    }

    private static boolean isSame(Path one, Path other) {
        return InputException.reading(
                one,
                () -> Files.isRegularFile(one)
                        && Files.isRegularFile(other)
                        && Files.size(one) == Files.size(other)
                        && Files.mismatch(one, other) < 0);
    }

    /** The names of the two columns, which must differ. */
    List<String> samples(String tumour) {
        String own = inputs.reads().sample();
        return own.equals(tumour) ? List.of(own + "_normal", own + "_tumour") : List.of(own, tumour);
    }

    /** The caller of a tumour's events. */
    SomaticCaller against(Inputs tumour, Libraries tumourLibraries, CopyNumbers copies) {
        return new SomaticCaller(
                new LocusReader(tumour.source(), tumour.reference(), tumourLibraries, true),
                new LocusReader(inputs.source(), tumour.reference(), libraries, true),
                new SpanDepth(inputs.source(), tumour.reference(), libraries, copies.ploidy()),
                copies.fit());
    }
}
