package cliquesv.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.util.IOUtil;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.input.BOMInputStream;

/** Reads text, gzipped or not. It is UTF-8, unless a byte-order mark says UTF-16. */
public final class TextFile {
    private static final int BUFFER = 1 << 16;

    private TextFile() {}

    /** Receives each line that is not blank. */
    public interface LineVisitor {
        void line(int number, String text);
    }

    public static void forEachLine(Path file, LineVisitor visitor) {
        try (BufferedReader reader = decode(unpack(file))) {
            int number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                if (line.indexOf('\0') >= 0) {
                    throw new InputException(file + " is not a text file, or is unmarked UTF-16: save it as UTF-8.");
                }
                String text = line.replace('\u00a0', ' ').replace("\ufeff", "").strip();
                if (!text.isEmpty()) {
                    visitor.line(number, text);
                }
            }
        } catch (IOException e) {
            throw InputException.damaged(file, e);
        }
    }

    /** The bytes of a file or a pipe, without its gzip. The stream supports marks. */
    public static InputStream unpack(Path file) throws IOException {
        InputException.requireReadable(file);
        InputStream in = new BufferedInputStream(new WholeInput(file), BUFFER);
        try {
            return IOUtil.isGZIPInputStream(in) ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
        } catch (IOException | InputException e) {
            in.close();
            throw e;
        }
    }

    /** Whether a stream goes on with these ASCII letters. It is left where it was. */
    public static boolean startsWith(InputStream in, String magic) throws IOException {
        in.mark(magic.length());
        byte[] first = in.readNBytes(magic.length());
        in.reset();
        return Arrays.equals(first, magic.getBytes(UTF_8));
    }

    public static BufferedReader decode(InputStream unpacked) throws IOException {
        BOMInputStream in = BOMInputStream.builder()
                .setInputStream(unpacked)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        return new BufferedReader(new InputStreamReader(in, Charsets.toCharset(in.getBOMCharsetName(), UTF_8)), BUFFER);
    }
}
