package cliquesv.cli;

import cliquesv.evidence.Estimator;
import cliquesv.format.json.InsertJson;
import cliquesv.format.text.LengthsFile;
import cliquesv.library.Histogram;
import cliquesv.library.SampleModel;
import cliquesv.pipeline.common.Inputs;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Learn each library's fragment lengths, and the sample's depth and noise.",
        description = {
            "Samples pairs from across the genome, through the index. Each library gets a histogram of its fragment "
                    + "lengths, without outliers.%n",
            "To use your own lengths for all libraries, give --mean and --sd, or --lengths. Read lengths, depth and "
                    + "noise still come from the reads."
        },
        footer = "  cliquesv estimate-insert -i reads.bam -o insert.json")
final class EstimateInsertTool extends Tool {
    /** The values of --measure. */
    enum Measure {
        FRAGMENT,
        INTERNAL
    }

    @Mixin
    ReadOptions reads;

    @Mixin
    CramReferenceOption reference;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "JSON",
            description = "The file to write.")
    Path output;

    @Option(names = "--mean", paramLabel = "BP", description = "The mean of a normal distribution of lengths.")
    @Nullable
    Double mean;

    @Option(names = "--sd", paramLabel = "BP", description = "Its standard deviation.")
    @Nullable
    Double sd;

    @Option(
            names = "--lengths",
            paramLabel = "FILE",
            description = "A distribution as rows of 'length count', as Picard's insert-size metrics, or in "
                    + "one of the original CLEVER's forms: one row of 'mean sd', or rows of 'start end mass'.")
    @Nullable
    Path lengths;

    @Option(
            names = "--measure",
            paramLabel = "fragment|internal",
            description = "Whether your lengths are of whole fragments, or of the internal segment between the reads. "
                    + "Default: internal for CLEVER's two forms, as it has them; else fragment.")
    @Nullable
    Measure measure;

    @Override
    public void run() {
        checkOutputs(output);
        LengthsFile given = given();
        try (Inputs inputs = reads.open(reference.fasta)) {
            Estimator estimator = new Estimator(inputs.reads());
            SampleModel model = estimator.estimate(given == null ? null : readLength -> fragments(given, readLength));
            InsertJson.write(output, model);
            err().println("Fragments of " + model.describeLengths());
            if (given != null) {
                warnIfUnlike(model, estimator);
            }
        }
    }

    private @Nullable LengthsFile given() {
        require((mean == null) == (sd == null), "give --mean and --sd together.");
        require(mean == null || lengths == null, "give either --mean and --sd, or --lengths.");
        require(
                measure == null || mean != null || lengths != null,
                "--measure describes --mean or --lengths: give one of them.");
        if (mean != null && sd != null) {
            require(
                    sd >= 1 && sd <= LengthsFile.LONGEST && Math.abs(mean) <= LengthsFile.LONGEST,
                    "--sd must be at least 1, and both it and --mean at most " + LengthsFile.LONGEST + ".");
            return new LengthsFile(Histogram.normal(mean, sd), false);
        }
        return lengths == null ? null : LengthsFile.read(lengths);
    }

    private Histogram fragments(LengthsFile given, int readLength) {
        boolean internal = measure == null ? given.internal() : measure == Measure.INTERNAL;
        Histogram fragments = given.histogram().shifted(internal ? 2 * readLength : 0);
        require(fragments.mean() >= 1, "the given fragments are shorter than 1 bp: check --measure.");
        return fragments.between(1, fragments.last());
    }

    /** Lengths of the wrong measure would make a variant of every place. */
    private void warnIfUnlike(SampleModel model, Estimator estimator) {
        Histogram fragments = model.libraries().get(0).fragments();
        double counted = estimator.countedMean();
        if (Math.abs(counted - fragments.mean()) > fragments.sd()) {
            err().println("warning: the sampled fragments average " + Math.round(counted)
                    + " bp, unlike those given: check the figures and --measure.");
        }
    }
}
