package cliquesv.cli;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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
    /** A wrong use of the options, which shows only once they are parsed. */
    static final class UsageException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UsageException(String message) {
            super(message);
        }
    }

    @Spec
    CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Refuses a wrong use of the options. */
    static void require(boolean condition, String message) {
        if (!condition) {
            throw new UsageException(message);
        }
    }

    /** Checks, before any work, that some outputs can be written, and that no other argument names one of them. */
    void checkOutputs(@Nullable Path... outputs) {
        List<Path> named = spec.args().stream()
                .<Object>map(argument -> argument.getValue())
                .flatMap(value -> value instanceof List<?> many ? many.stream() : Stream.of(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .toList();
        for (Path output : Stream.of(outputs).filter(Objects::nonNull).toList()) {
            require(
                    named.stream().filter(other -> isSame(other, output)).count() == 1,
                    output + " is an input too, or another output: write to another file.");
            AtomicFile.requireWritable(output);
        }
    }

    static boolean isSame(Path other, Path output) {
        return (Files.exists(other) && Files.exists(output))
                ? InputException.reading(other, () -> Files.isSameFile(other, output))
                : other.toAbsolutePath()
                        .normalize()
                        .equals(output.toAbsolutePath().normalize());
    }

    void checkVcfOutput(Path output) {
        require(
                output.toString().endsWith(".gz"),
                "the output is bgzipped VCF: give " + output + " a name that ends in .vcf.gz"
                        + (output.toString().endsWith(".bcf") ? ", and convert it with 'bcftools view -Ob'." : "."));
        checkOutputs(output);
    }
}
