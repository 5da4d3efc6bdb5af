package cliquesv.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The output of the commands that write several files. */
final class FolderOutput {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to.")
    Path folder;
}
