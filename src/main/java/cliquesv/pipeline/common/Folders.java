package cliquesv.pipeline.common;

import cliquesv.base.OutputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Housekeeping in output folders. */
public final class Folders {
    private Folders() {}

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Removes the chosen entries of a folder, each with all that it holds. Links are not followed. */
    public static void remove(Path folder, Predicate<Path> chosen) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.filter(chosen).toList()) {
                FileUtils.forceDelete(entry.toFile());
            }
        } catch (IOException e) {
            throw new OutputException(folder, e);
        }
    }
}
