package cliquesv.base;

import htsjdk.samtools.util.RuntimeIOException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** An output that is written under a hidden name and gets its own by one rename, so it is whole or absent. */
public final class AtomicFile implements AutoCloseable {
    private static final String SUFFIX = ".partial";

    private final Path target;
    private final Path partial;

    public AtomicFile(Path target) {
        this.target = target;
        Path folder = requireWritable(target);
        partial = folder.resolve(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + SUFFIX);
    }

    /** Makes the target's folder and returns it; fails now if the target could not be written later. */
    public static Path requireWritable(Path target) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new OutputException(target, new IOException("it is a folder"));
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException e) {
            throw new OutputException(target, e);
        }
        return folder;
    }

    /** Whether this is the hidden file of a write that never finished. */
    public static boolean isPartial(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(".") && name.endsWith(SUFFIX);
    }

    /** Fills a file. */
    public interface Content {
        void writeTo(Path partial) throws IOException;
    }

    public static void write(Path target, String text) {
        write(target, partial -> Files.writeString(partial, text));
    }

    public static void write(Path target, Content content) {
        try (AtomicFile file = new AtomicFile(target)) {
            content.writeTo(file.path());
            file.commit();
        } catch (IOException | RuntimeIOException e) {
            throw new OutputException(target, e);
        }
    }

    /** Where to write. */
    public Path path() {
        return partial;
    }

    public void commit() throws IOException {
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes what was written, unless it was committed. */
    @Override
    public void close() {
        OutputException.writing(target, () -> Files.deleteIfExists(partial));
    }
}
