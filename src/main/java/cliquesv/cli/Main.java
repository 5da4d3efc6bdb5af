package cliquesv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cliquesv.base.Failures;
import cliquesv.base.InputException;
import cliquesv.base.OutputException;
import cliquesv.base.Version;
import htsjdk.samtools.util.Log;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The command line. */
@Command(
        name = "cliquesv",
        header = "Finds structural variants in paired-end short reads: deletions and insertions from "
                + "20 bp, and duplications, inversions and translocations from 50 bp.",
        synopsisSubcommandLabel = "COMMAND",
        description = {
            "%n'run' goes from aligned reads to VCF files. The other commands are its stages, for workflow managers, "
                    + "and tools for its results. 'cliquesv COMMAND --help' describes each.%n"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "  0:success, also where there is no variant",
            "  1:a bug in cliquesv",
            "  2:wrong use of the command line",
            "  3:an input cannot be used",
            "  4:an output cannot be written",
            "137:out of memory"
        },
        footer = "%nExample:%n  cliquesv run -i reads.bam -r ref.fa -o results")
public final class Main {
    /** The exit codes beyond picocli's own. */
    private static final int BAD_INPUT = 3;

    private static final int BAD_OUTPUT = 4;

    /** The same as when the kernel kills a process for its memory, which workflow managers retry with more. */
    private static final int OUT_OF_MEMORY = 137;

    private static final int HELP_WIDTH = 100;
    private static final String VERSION = "cliquesv " + Version.get();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            order = 99,
            description = "Show this page.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    private Main() {}

    /** Made on demand: reading the annotations of every command would double the time to start. */
    private static Map<String, Supplier<Tool>> tools() {
        Map<String, Supplier<Tool>> tools = new LinkedHashMap<>();
        tools.put("run", RunTool::new);
        tools.put("demo", DemoTool::new);
        tools.put("index", IndexTool::new);
        tools.put("estimate-insert", EstimateInsertTool::new);
        tools.put("plan-shards", PlanShardsTool::new);
        tools.put("collect-placements", CollectPlacementsTool::new);
        tools.put("enumerate-cliques", EnumerateCliquesTool::new);
        tools.put("score-cliques", ScoreCliquesTool::new);
        tools.put("fdr", FdrTool::new);
        tools.put("segment", SegmentTool::new);
        tools.put("call", CallTool::new);
        tools.put("gather", GatherTool::new);
        tools.put("merge-sites", MergeSitesTool::new);
        tools.put("genotype", GenotypeTool::new);
        tools.put("merge-genotypes", MergeGenotypesTool::new);
        tools.put("evaluate", EvaluateTool::new);
        tools.put("report", ReportTool::new);
        tools.put("report-cohort", ReportCohortTool::new);
        tools.put("explain", ExplainTool::new);
        return tools;
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        // System.out would hide a failure to write.
        System.exit(run(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                args));
    }

    /** Runs a command, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {

        try {
            if (args.length == 1 && args[0].equals("--version")) {
                out.println(VERSION);
                return printed(ExitCode.OK, out, err);
            }
            // htsjdk would announce its choice of compressor on standard error.
            Log.setGlobalLogLevel(Log.LogLevel.ERROR);
            CommandLine line =
                    commandLine(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
            if (args.length == 0) {
                line.usage(err);
                return ExitCode.USAGE;
            }
            return printed(line.execute(args), out, err);
        } catch (OutOfMemoryError | LinkageError e) {
            return fail(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int printed(int code, PrintWriter out, PrintWriter err) {
        IOException cause = new IOException("it is full or closed");
        return code == ExitCode.OK && out.checkError()
                ? fail(new OutputException(Path.of("standard output"), cause), err)
                : code;
    }

    /** The parser for one command, or for all if there is none of this name. */
    static CommandLine commandLine(String command) {
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version(VERSION);
        Map<String, Supplier<Tool>> tools = tools();
        tools.forEach((name, tool) -> {
            if (name.equals(command) || !tools.containsKey(command)) {
                line.addSubcommand(name, tool.get());
            }
        });
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setParameterExceptionHandler((problem, args) -> misuse(problem))
                .setExecutionExceptionHandler((failure, failed, parsed) -> failure instanceof Tool.UsageException
                        ? misuse(new ParameterException(failed, failure.getMessage()))
                        : fail(failure, failed.getErr()));
    }

    private static int misuse(ParameterException problem) {
        PrintWriter err = problem.getCommandLine().getErr();
        err.println("error: " + problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int fail(Throwable failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                err.println("error: out of memory with a heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB: use fewer threads, or give more, as in CLIQUESV_OPTS=-Xmx4g.");
                return OUT_OF_MEMORY;
            }
        }
        if (failure instanceof InputException || failure instanceof OutputException) {
            err.println("error: " + failure.getMessage());
            return failure instanceof InputException ? BAD_INPUT : BAD_OUTPUT;
        }
        if (failure instanceof UnsatisfiedLinkError || failure instanceof ExceptionInInitializerError) {
            err.println("error: cannot load a library (" + Failures.reason(failure)
                    + "): set TMPDIR to a folder where files can be written and run.");
            return BAD_OUTPUT;
        }
        err.println("error: this is a bug in cliquesv; please report it with the lines below.");
        failure.printStackTrace(err);
        return ExitCode.SOFTWARE;
    }
}
