package cliquesv.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;

/** Input that cannot be used. The message is all the user sees: it names the file, the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A file whose bytes are not what its format requires. */
    public static InputException damaged(Path file, String cause) {
        return new InputException(file + " is truncated or corrupt (" + cause + "): copy or make it again.");
    }

    /** As above, where a library found the damage. A file that could not be opened is not called damaged. */
    public static InputException damaged(Path file, Exception cause) {
        if (cause instanceof InputException explained) {
            return explained;
        }
        InputException damaged = Failures.isOfOpening(cause)
                ? new InputException("cannot open " + file + " (" + Failures.reason(cause)
                        + "): check the path and its permissions, and "
                        + "if too many files are open, raise their limit with 'ulimit -n'.")
                : damaged(file, Failures.reason(cause));
        damaged.addSuppressed(cause);
        return damaged;
    }

    /** Refuses a pipe, where a file is read out of order. */
    public static void requireSeekable(Path file) {
        requireReadable(file);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file + " is a pipe or a device, but this input is read out of order: save it as a file.");
        }
    }

    /** Refuses anything but a readable file or pipe. */
    public static void requireReadable(Path file) {
        // A path has lost the second slash of a URL.
        if (!Files.exists(file) && file.toString().matches("[a-zA-Z][a-zA-Z0-9+]+:/.*")) {
            throw new InputException(file.toString().replaceFirst(":/", "://")
                    + " is a URL, and cliquesv reads only local files: download it, or mount its storage.");
        }
        if (!Files.exists(file)) {
            throw new InputException(file + " does not exist: check the path.");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder: name a file.");
        }
        if (!Files.isReadable(file)) {
            throw new InputException(file + " cannot be read: check its permissions.");
        }
    }

    /** The result of one step of reading a file. */
    public static <T> T reading(Path file, IOSupplier<T> step) {
        try {
            return step.get();
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    public static void closing(Path file, IORunnable step) {
        try {
            step.run();
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }
}
