package cliquesv.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputExceptionTest {
    @Test
    void aFileThatCannotBeOpenedIsNotCalledCorrupt() {
        for (Exception cause : List.of(
                new FileSystemException("a", null, "Too many open files"),
                new UncheckedIOException(new FileNotFoundException("a (Too many open files)")))) {
            assertThat(InputException.damaged(Path.of("a"), cause))
                    .hasMessageContainingAll("Too many open files", "ulimit -n")
                    .hasMessageNotContaining("corrupt");
        }
        assertThat(InputException.damaged(Path.of("a"), new EOFException()))
                .hasMessageContaining("truncated or corrupt");
    }
}
