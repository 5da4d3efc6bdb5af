package cliquesv.cli;

import cliquesv.pipeline.common.Inputs;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a sample's reads. */
final class ReadOptions {

    @Option(
            names = {"-i", "--input"},
            required = true,
            paramLabel = "READS",
            description = "Aligned reads, as BAM or CRAM. Repeat it for several files of one sample.")
    List<Path> files;

    @Option(
            names = "--index",
            paramLabel = "FILE",
            description = "The BAI, CSI or CRAI index, if it is not beside the reads. Give one "
                    + "for each --input, in the same order.")
    List<Path> indexes = new ArrayList<>();

    @Option(names = "--sample", paramLabel = "NAME", description = "The sample to take from files that hold several.")
    @Nullable
    String sample;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The sample's name in all outputs. Default: the header's SM, or else the name of the file.")
    @Nullable
    String name;

    SampleChoice choice() {
        return choice(sample, name);
    }

    static SampleChoice choice(@Nullable String sample, @Nullable String name) {
        Tool.require(
                name == null || name.matches("\\S[^\\p{Cntrl}]*"),
                "--name and --normal-name must be names, without tabs or line breaks.");
        return new SampleChoice(sample, name);
    }

    List<ReadInput> inputs() {
        return paired(files, indexes, "give one --index for each --input, or none.");
    }

    static List<ReadInput> paired(List<Path> files, List<Path> indexes, String ifUnequal) {
        Tool.require(indexes.isEmpty() || indexes.size() == files.size(), ifUnequal);
        return IntStream.range(0, files.size())
                .mapToObj(i -> new ReadInput(files.get(i), indexes.isEmpty() ? null : indexes.get(i)))
                .toList();
    }

    Inputs open(@Nullable Path fasta) {
        return Inputs.open(inputs(), fasta, choice());
    }
}
