package cliquesv.base;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file or a pipe, read from start to end. BGZF and CRAM that are cut between two blocks look whole but for their end
 * marker, so its absence is an error when the end is reached.
 */
public final class WholeInput extends InputStream {
    private static final byte[] BGZF_END =
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

    /** The last bytes of the end marker of CRAM 3, and of CRAM 2. Writers differ in those before. */
    private static final List<byte[]> CRAM_ENDS = Stream.of(
                    "e0454f4600000000010005bdd94f0001000606010001000100ee63014b",
                    "e0454f460000000001000001000606010001000100")
            .map(HexFormat.of()::parseHex)
            .toList();

    /** Enough of either end of a file to tell its format, and to hold its marker. */
    private static final int KEPT = 32;

    private final Path file;
    private final InputStream in;
    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private final byte[] tail = new byte[KEPT];

    /** A channel's stream would try to seek in a pipe. */
    public WholeInput(Path file) throws IOException {
        InputException.requireReadable(file);
        this.file = file;
        in = new FileInputStream(file.toFile());
    }

    /** Refuses a regular file of BGZF or CRAM that lacks its end marker. */
    public static void requireEnd(Path file) {
        try (RandomAccessFile input = new RandomAccessFile(file.toFile(), "r")) {
            byte[] first = new byte[(int) Math.min(KEPT, input.length())];
            byte[] last = new byte[first.length];
            input.readFully(first);
            input.seek(input.length() - last.length);
            input.readFully(last);
            requireEnd(file, first, last);
        } catch (IOException e) {
            throw InputException.damaged(file, e);
        }
    }

    private static void requireEnd(Path file, byte[] first, byte[] last) {
        String start = new String(first, StandardCharsets.ISO_8859_1);
        boolean bgzf = start.startsWith("\u001f\u008b\u0008\u0004") && start.startsWith("BC", 12);
        List<byte[]> markers =
                bgzf ? List.of(BGZF_END) : start.matches("(?s)CRAM[\u0002\u0003].*") ? CRAM_ENDS : List.of();
        if (!markers.isEmpty()
                && markers.stream()
                        .noneMatch(marker -> marker.length <= last.length
                                && Arrays.equals(
                                        marker, 0, marker.length, last, last.length - marker.length, last.length))) {
            throw InputException.damaged(file, "it lacks the end-of-file marker");
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        if (count < 0) {
            requireEnd(file, head.toByteArray(), tail);
            return count;
        }
        head.write(bytes, offset, Math.min(count, KEPT - head.size()));
        int fresh = Math.min(count, KEPT);
        System.arraycopy(tail, fresh, tail, 0, KEPT - fresh);
        System.arraycopy(bytes, offset + count - fresh, tail, KEPT - fresh, fresh);
        return count;
    }

    /** Never 0, or the JDK's gzip reader would take a pipe that is slow between two members to have ended. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
