package cliquesv.pipeline.run;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.base.InputException;
import cliquesv.cli.Main;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunFolderTest {
    @TempDir
    Path folder;

    private Map<Path, String> results() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    @ParameterizedTest
    @ValueSource(strings = {"Calling", "Drawing the evidence"})
    void aRunThatIsStoppedLeavesTheEarlierResultsWhole(String lastStep) throws IOException {
        Dataset.DEMO.call(folder);
        Map<Path, String> before = results();
        PrintWriter stopping = new PrintWriter(new StringWriter()) {
            private boolean stopped;

            @Override
            public void write(String text, int offset, int length) {
                if (!stopped && text.contains(lastStep)) {
                    stopped = true;
                    throw new InputException("stopped");
                }
            }
        };
        String[] words = Cli.flatten("run", Dataset.DEMO.options(), "--name", "other", "-o", folder)
                .toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(new StringWriter()), stopping, words))
                .isEqualTo(3);
        assertThat(results()).isEqualTo(before);

        Dataset.DEMO.call(folder, "--name", "other");
        assertThat(results()).containsOnlyKeys(before.keySet());
        assertThat(folder.resolve("summary.json")).content().contains("\"other\"");
    }

    @Test
    void anEarlierResultGoesEvenIfNoneTakesItsPlace() throws IOException {
        Files.writeString(folder.resolve("calls.csi"), "old");
        Files.writeString(folder.resolve("notes"), "mine");
        try (RunFolder run = new RunFolder(folder)) {
            Files.writeString(run.drafts().resolve("calls.tbi"), "new");
            run.publish(List.of("calls.tbi", "calls.csi"));
        }
        assertThat(results()).isEqualTo(Map.of(folder.resolve("calls.tbi"), "new", folder.resolve("notes"), "mine"));
    }
}
