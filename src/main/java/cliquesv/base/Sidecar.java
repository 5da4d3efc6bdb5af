package cliquesv.base;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the index of a file. */
public final class Sidecar {
    private Sidecar() {}

    /** The first file named as this one plus a suffix: beside it or, if it is a symlink, beside its target. */
    public static Optional<Path> find(Path file, String... suffixes) {
        Function<String, List<String>> names =
                name -> Stream.of(suffixes).map(name::concat).toList();
        return findAll(file, names).stream().findFirst();
    }

    /** All such files, with any rule that turns the file's name into those its index may have. */
    public static List<Path> findAll(Path file, Function<String, List<String>> names) {
        return InputException.reading(file, () -> Stream.of(file, file.toRealPath())
                .flatMap(place -> names.apply(String.valueOf(place.getFileName())).stream()
                        .map(place::resolveSibling))
                .filter(Files::isRegularFile)
                .distinct()
                .toList());
    }
}
