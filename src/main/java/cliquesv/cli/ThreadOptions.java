package cliquesv.cli;

import cliquesv.pipeline.common.Workers;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of commands that take a while. */
final class ThreadOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = {"-t", "--threads"},
            paramLabel = "N",
            description = "How many threads to use. It never changes a result. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress.")
    boolean quiet;

    /** Does some work while its progress is shown. */
    void run(Consumer<Workers> work) {
        Tool.require(threads >= 1, "--threads must be at least 1.");
        PrintWriter sink = quiet
                ? new PrintWriter(Writer.nullWriter())
                : spec.commandLine().getErr();
        try (ConsoleProgress progress = new ConsoleProgress(sink, ConsoleProgress.isTerminal())) {
            work.accept(new Workers(threads, progress));
        }
    }
}
