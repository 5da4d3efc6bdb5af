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

    List<ReadInput> inputs() {
        return files.stream().map(file -> new ReadInput(file, null)).toList();
    }

    /** Null if there is none. */
    @Nullable
    Inputs open(Path fasta) {
        return files.isEmpty() ? null : Inputs.open(inputs(), fasta, SampleChoice.ONLY);
    }
}
