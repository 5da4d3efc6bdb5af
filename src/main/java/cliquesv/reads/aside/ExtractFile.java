package cliquesv.reads.aside;

import cliquesv.base.AtomicFile;
import cliquesv.base.FileBytes;
import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.base.OutputException;
import cliquesv.base.Version;
import com.github.luben.zstd.Zstd;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A file of reads that were set aside: their blocks, then the packed list of its extracts, the two lengths of that
 * list, and a mark. It only saves time, so it has no stable format: a file that another version wrote is passed over.
 */
public final class ExtractFile implements AutoCloseable {
    private static final long MARK = 0x636c_6971_7265_6164L;

    /** After the list come its two lengths, the hashes of the version and of the reads, and the mark. */
    private static final int TRAILER_BYTES = 2 * Integer.BYTES + 3 * Long.BYTES;

    /** Writes one file, which appears only once it is finished. */
    public static final class Writer implements AutoCloseable {
        private final Path path;
        private final AtomicFile file;
        private final DataOutputStream out;
        private final List<Extract> extracts = new ArrayList<>();
        private long written;

        public Writer(Path path) {
            this.path = path;
            file = new AtomicFile(path);
            try {
                out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file.path())));
            } catch (IOException e) {
                throw new OutputException(path, e);
            }
        }

        public void add(Extractor.Packed packed) {
            packed.extracts().forEach(extract -> extracts.add(extract.movedBy(written)));
            OutputException.writing(path, () -> out.write(packed.blocks()));
            written += packed.blocks().length;
        }

        /** Takes a text that tells these reads from any others. */
        public void finish(String identity) {
            ByteArrayOutputStream list = new ByteArrayOutputStream();
            try (DataOutputStream entries = new DataOutputStream(list)) {
                entries.writeInt(extracts.size());
                for (Extract extract : extracts) {
                    extract.write(entries);
                }
                byte[] packed = Zstd.compress(list.toByteArray());
                out.write(packed);
                out.write(ByteBuffer.allocate(TRAILER_BYTES)
                        .putInt(packed.length)
                        .putInt(list.size())
                        .putLong(Hashing.of(Version.get()))
                        .putLong(Hashing.of(identity))
                        .putLong(MARK)
                        .array());
                out.close();
                file.commit();
            } catch (IOException e) {
                throw new OutputException(path, e);
            }
        }

        @Override
        public void close() {
            try (file) {
                out.close();
            } catch (IOException e) {
                throw new OutputException(path, e);
            }
        }
    }

    private final Path path;
    private final FileChannel channel;

    ExtractFile(Path path) {
        this.path = path;
        InputException.requireSeekable(path);
        channel = InputException.reading(path, () -> FileChannel.open(path));
    }

    /** Its extracts, which must be of the reads that this text describes. */
    List<Extract> extracts(String identity) {
        try {
            long end = channel.size() - TRAILER_BYTES;
            ByteBuffer trailer =
                    ByteBuffer.wrap(end < 0 ? new byte[TRAILER_BYTES] : FileBytes.read(channel, end, TRAILER_BYTES));
            int packed = trailer.getInt();
            int unpacked = trailer.getInt();
            boolean sameVersion = trailer.getLong() == Hashing.of(Version.get());
            boolean sameReads = trailer.getLong() == Hashing.of(identity);
            if (trailer.getLong() != MARK) {
                throw new InputException(path
                        + " is cut short, or holds no reads that were set aside: pass the file of "
                        + "'enumerate-cliques --set-aside', or none.");
            }
            if (sameVersion && !sameReads) {
                throw new InputException(path
                        + " was set aside from other reads than these cliques are of: pass the files of the "
                        + "same run, or none.");
            }
            ByteBuffer list = ByteBuffer.wrap(
                    sameVersion
                            ? Zstd.decompress(FileBytes.read(channel, end - packed, packed), unpacked)
                            : new byte[Integer.BYTES]);
            return Extract.several(list, () -> Extract.read(list));
        } catch (IOException | RuntimeException e) {
            throw InputException.damaged(path, e);
        }
    }

    byte[] content(Extract.Block block) {
        return InputException.reading(path, () -> block.read(channel));
    }

    @Override
    public void close() {
        InputException.closing(path, channel::close);
    }
}
