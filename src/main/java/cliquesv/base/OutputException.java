package cliquesv.base;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.function.IORunnable;

/** An output that could not be written. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutputException(Path file, Exception cause) {
        super(
                "cannot write " + file + " (" + Failures.reason(cause)
                        + "): check the path, its permissions and the free disk space.",
                cause);
    }

    /** Does one step of writing a file. */
    public static void writing(Path file, IORunnable step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }
}
