package cliquesv.base;

import static org.apache.commons.lang3.exception.ExceptionUtils.getRootCause;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.apache.commons.lang3.StringUtils;

/** Puts other libraries' exceptions into words. */
public final class Failures {
    private static final int LONGEST_REASON = 300;

    private Failures() {}

    /** Whether the system refused a file, whatever it holds. */
    static boolean isOfOpening(Throwable failure) {
        return getRootCause(failure) instanceof FileSystemException
                || getRootCause(failure) instanceof FileNotFoundException;
    }

    /** The innermost cause, on one line. */
    public static String reason(Throwable failure) {
        Throwable root = getRootCause(failure);
        if (root instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (root instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String message = root.getMessage();
        if (message == null || message.isBlank()) {
            return root instanceof EOFException ? "it ends too early" : "unreadable content";
        }
        String line = message.strip().lines().findFirst().orElse("").replaceAll("\\p{Cntrl}", "?");
        return StringUtils.abbreviate(line, LONGEST_REASON);
    }
}
