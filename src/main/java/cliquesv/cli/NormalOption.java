package cliquesv.cli;

import cliquesv.pipeline.common.Inputs;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that makes the input a tumour, and names its normal. */
final class NormalOption {
    @Option(
            names = "--normal",
            paramLabel = "READS",
            description =
                    "The reads of a normal from the same individual; the input is then its tumour. May be repeated.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--normal-index", paramLabel = "FILE", description = "As --index, for each --normal.")
    List<Path> indexes = new ArrayList<>();

    @Option(names = "--normal-name", paramLabel = "NAME", description = "As --name, for the normal.")
    @Nullable
    String name;

    boolean isGiven() {
        return !files.isEmpty();
    }

    SampleChoice choice() {
        return ReadOptions.choice(null, name);
    }

    List<ReadInput> inputs() {
        return ReadOptions.paired(files, indexes, "give one --normal-index for each --normal, or none.");
    }

    /** Null if there is none. */
    @Nullable
    Inputs open(@Nullable Path fasta) {
        return isGiven() ? Inputs.open(inputs(), fasta, choice()) : null;
    }
}
