package cliquesv.cli;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.base.OutputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A subcommand. Its help is laid out as a manual page. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        synopsisHeading = "%nUsage:%n  ",
        descriptionHeading = "%n",
        parameterListHeading = "%nInputs:%n",
        optionListHeading = "%nOptions:%n",
        footerHeading = "%nExample:%n")
abstract class Tool implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    HelpOption help;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Refuses a wrong use of the options. */
    static void require(CommandSpec spec, boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }

    /** Checks, before any work, that an output can be written and would not replace an input. */
    void checkOutput(Path output, Collection<Path> inputs) {
        for (Path input : inputs) {
            InputException.requireReadable(input);
            try {
                require(
                        spec,
                        !Files.exists(output) || !Files.isSameFile(input, output),
                        output + " is an input too: write to another file.");
            } catch (IOException e) {
                throw new OutputException(output, e);
            }
        }
        AtomicFile.requireWritable(output);
    }

    void requireDistinct(String option, Path file, Path output) {
        require(
                spec,
                !file.toAbsolutePath()
                        .normalize()
                        .equals(output.toAbsolutePath().normalize()),
                option + " and --output name the same file: give two.");
    }

    void checkVcfOutput(Path output, Collection<Path> inputs) {
        require(
                spec,
                output.toString().endsWith(".gz"),
                "the output is bgzipped VCF: give " + output + " a name that ends in .vcf.gz"
                        + (output.toString().endsWith(".bcf") ? ", and convert it with 'bcftools view -Ob'." : "."));
        checkOutput(output, inputs);
    }

    static List<Path> with(List<Path> files, @Nullable Path more) {
        return Stream.concat(files.stream(), Stream.ofNullable(more)).toList();
    }
}
