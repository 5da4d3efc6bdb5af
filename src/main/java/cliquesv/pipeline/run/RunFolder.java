package cliquesv.pipeline.run;

import cliquesv.base.AtomicFile;
import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.base.OutputException;
import cliquesv.base.Version;
import cliquesv.pipeline.common.Folders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;

/**
 * The output folder of {@code run}, held by one run at a time. Intermediate files go in a subfolder named for the
 * inputs and the settings, so a file that is there is finished, and right for this run.
 */
final class RunFolder implements AutoCloseable {
    private static final String STAGES = "stages";

    private static final String DRAFTS = "results";

    private final Path root;
    private final FileChannel lock;

    RunFolder(Path root) {
        this.root = root;
        Path lockFile = root.resolve(STAGES).resolve(".lock");
        AtomicFile.requireWritable(lockFile);
        try {
            lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new OutputException(lockFile, e);
        }
        if (isTaken()) {
            close();
            throw new OutputException(root, new IOException("another 'cliquesv run' is writing there"));
        }
        Folders.remove(root, AtomicFile::isPartial);
    }

    private boolean isTaken() {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException takenInThisProcess) {
            return true;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    /** What changes whenever a file is replaced. A pipe is never the same twice. */
    static String identity(Path file) {
        InputException.requireReadable(file);
        return InputException.reading(
                file,
                () -> Files.isRegularFile(file)
                        ? file.toRealPath() + " " + Files.size(file) + " " + Files.getLastModifiedTime(file)
                        : Long.toString(System.nanoTime()));
    }

    /** An empty folder in which the results are made, until they are all there and can be published. */
    Path drafts() {
        Path folder = root.resolve(STAGES).resolve(DRAFTS);
        AtomicFile.requireWritable(folder.resolve("any"));
        Folders.remove(folder, any -> true);
        return folder;
    }

    /** The subfolder for files that depend on what this text describes. */
    Path stages(String dependencies) {
        Path folder = root.resolve(STAGES).resolve(Hashing.fingerprint(Version.get() + dependencies));
        AtomicFile.requireWritable(folder.resolve("any"));
        Folders.remove(folder, AtomicFile::isPartial);
        return folder;
    }

    /** Removes what runs with other inputs or settings left. */
    void keepOnly(Set<Path> used) {
        Folders.remove(
                root.resolve(STAGES), entry -> Folders.name(entry).matches("[0-9a-f]{16}") && !used.contains(entry));
    }

    /**
     * Puts the drafts in place of the results of an earlier run. Those all go before the first of these comes, so that
     * wherever this is stopped, the folder holds the files of one run.
     *
     * @param names all that a run may write, in the order in which they are to appear
     */
    void publish(List<String> names) {
        Path drafts = root.resolve(STAGES).resolve(DRAFTS);
        names.forEach(name -> AtomicFile.requireWritable(root.resolve(name)));
        try {
            for (int i = names.size() - 1; i >= 0; i--) {
                Files.deleteIfExists(root.resolve(names.get(i)));
            }
            for (String name : names) {
                if (Files.exists(drafts.resolve(name))) {
                    AtomicFile.write(
                            root.resolve(name),
                            partial -> Files.move(drafts.resolve(name), partial, StandardCopyOption.REPLACE_EXISTING));
                }
            }
            Files.delete(drafts);
        } catch (IOException e) {
            throw new OutputException(root, e);
        }
    }

    @Override
    public void close() {
        OutputException.writing(root, lock::close);
    }
}
