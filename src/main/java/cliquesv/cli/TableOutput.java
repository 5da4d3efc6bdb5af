package cliquesv.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The output of the commands that write a Parquet table. */
final class TableOutput {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PARQUET",
            description = "The file to write.")
    Path file;
}
