package cliquesv.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Programs and data from outside the project. A test that needs one is skipped without it. */
public final class External {
    private External() {}

    public static Path data(String name) {
        String folder = System.getProperty("cliquesv.data", "");
        assumeTrue(!folder.isEmpty(), "needs -Dcliquesv.data");
        return Path.of(folder, name);
    }

    public static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(":"))
                .map(folder -> Path.of(folder).resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), "needs " + name);
        return found.get();
    }

    /** Runs a program that must succeed. */
    public static Cli run(String name, Object... words) {
        try {
            Path err = Files.createTempFile("cliquesv-test", ".err");
            Process process = new ProcessBuilder(
                            Cli.flatten(program(name), List.of(words)).toList())
                    .redirectError(err.toFile())
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            Cli result = new Cli(process.waitFor(), out, Files.readString(err, ISO_8859_1));
            Files.delete(err);
            assertThat(result.exit()).as(result.err()).isZero();
            return result;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
