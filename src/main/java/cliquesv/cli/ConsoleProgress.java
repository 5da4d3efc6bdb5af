package cliquesv.cli;

import cliquesv.pipeline.common.Progress;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;

/** Shows progress as a bar on a terminal, and as a few lines in a log. */
final class ConsoleProgress implements Progress, AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final long LOG_INTERVAL = TimeUnit.MINUTES.toNanos(1);
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter out;
    private final boolean terminal;
    private String step = "";
    private long lastLine = System.nanoTime();

    ConsoleProgress(PrintWriter out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    /** Java cannot ask this about standard error alone, so the launcher passes it on. */
    static boolean isTerminal() {
        return Boolean.getBoolean("cliquesv.terminal");
    }

    @Override
    public void begin(String next) {
        step = next;
        if (terminal) {
            advance(0);
        } else {
            note(step);
        }
    }

    @Override
    public void advance(double done) {
        int percent = (int) (100 * done);
        if (terminal) {
            int filled = (int) (BAR_WIDTH * done);
            out.print(CLEAR_LINE + "[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + percent + " % "
                    + step);
            out.flush();
        } else if (System.nanoTime() - lastLine > LOG_INTERVAL) {
            note(step + ": " + percent + " %");
        }
    }

    @Override
    public void note(String message) {
        out.println(terminal ? CLEAR_LINE + message : message);
        lastLine = System.nanoTime();
    }

    @Override
    public void close() {
        if (terminal) {
            out.print(CLEAR_LINE);
            out.flush();
        }
    }
}
