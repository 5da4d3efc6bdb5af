package cliquesv.base;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.apache.commons.io.IOUtils;

/**
 * A file or a pipe, read in blocks from start to end. BGZF and CRAM that are cut between two blocks look whole but for
 * their end marker, so its absence is an error when the end is reached.
 */
public final class WholeInput extends FileInputStream {
    /** How BGZF, CRAM 3 and CRAM 2 begin and end, in hexadecimal. Writers of CRAM differ in the bytes before these. */
    private static final Map<String, String> ENDS = Map.of(
            "1f8b0804.{16}4243.*", "1f8b08040000000000ff0600424302001b0003000000000000000000",
            "4352414d03.*", "e0454f4600000000010005bdd94f0001000606010001000100ee63014b",
            "4352414d02.*", "e0454f460000000001000001000606010001000100");

    /** Enough of either end of a file to tell its format, and to hold its marker. */
    private static final int KEPT = 32;

    private final Path file;
    private String head = "";
    private String tail = "";

    /** A channel's stream would try to seek in a pipe. */
    WholeInput(Path file) throws IOException {
        super(file.toFile());
        this.file = file;
    }

    /** Refuses a regular file of BGZF or CRAM that lacks its end marker. */
    public static void requireEnd(Path file) {
        try (WholeInput in = new WholeInput(file)) {
            IOUtils.read(in, new byte[KEPT]);
            in.getChannel().position(Math.max(in.getChannel().position(), Files.size(file) - KEPT));
            IOUtils.consume(new BufferedInputStream(in));
        } catch (IOException e) {
            throw InputException.damaged(file, e);
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        if (count >= 0) {
            head += HexFormat.of().formatHex(bytes, offset, offset + Math.min(count, KEPT - head.length() / 2));
            tail += HexFormat.of().formatHex(bytes, offset + Math.max(0, count - KEPT), offset + count);
            tail = tail.substring(Math.max(0, tail.length() - 2 * KEPT));
        } else if (ENDS.entrySet().stream()
                .anyMatch(end -> head.matches(end.getKey()) && !tail.endsWith(end.getValue()))) {
            throw InputException.damaged(file, "it lacks the end-of-file marker");
        }
        return count;
    }

    /** Never 0, or the JDK's gzip reader would take a pipe that is slow between two members to have ended. */
    @Override
    public int available() {
        return 1;
    }
}
