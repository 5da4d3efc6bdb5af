package cliquesv.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Named pipes, as a shell makes for "<(...)". */
public final class Pipes {
    private Pipes() {}

    /** A pipe that gives these parts once, with a pause between them. */
    public static Path of(Path pipe, byte[]... parts) {
        External.run("mkfifo", pipe);
        Thread writer = new Thread(() -> {
            try (OutputStream out = Files.newOutputStream(pipe)) {
                for (byte[] part : parts) {
                    out.write(part);
                    Thread.sleep(50);
                }
            } catch (IOException | InterruptedException readerLeft) {
                Thread.currentThread().interrupt();
            }
        });
        writer.setDaemon(true);
        writer.start();
        return pipe;
    }
}
