package cliquesv.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Reads text as editors and spreadsheets save it: gzipped or not, UTF-8 or UTF-16, with any line ending. */
public final class TextFile {
    private static final int BUFFER = 1 << 16;

    private TextFile() {}

    /** Receives each line that is not blank. */
    public interface LineVisitor {
        void line(int number, String text);
    }

    public static void forEachLine(Path file, LineVisitor visitor) {
        try (BufferedReader reader = open(file)) {
            int number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                if (line.indexOf('\0') >= 0) {
                    throw new InputException(file + " is not a text file: save it as plain text.");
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

    public static BufferedReader open(Path file) throws IOException {
        return decode(unpack(file));
    }

    /** The bytes of a file or a pipe, without its gzip. The stream supports marks. */
    public static InputStream unpack(Path file) throws IOException {
        InputStream in = new BufferedInputStream(new WholeInput(file), BUFFER);
        try {
            return peek(in) == 0x1f8b ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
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
        return new BufferedReader(new InputStreamReader(unpacked, encoding(unpacked)), BUFFER);
    }

    /** Detects the encoding, and steps over its byte-order mark. */
    private static Charset encoding(InputStream in) throws IOException {
        int first = peek(in);
        if (first == 0xefbb) {
            in.skipNBytes(3);
            return UTF_8;
        }
        if (first == 0xfffe || first == 0xfeff) {
            return StandardCharsets.UTF_16;
        }
        if (first > 0 && (first & 0xff) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return first > 0 && first <= 0xff ? StandardCharsets.UTF_16BE : UTF_8;
    }

    /** The next two bytes, or -1. */
    private static int peek(InputStream in) throws IOException {
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        return second < 0 ? -1 : first << 8 | second;
    }
}
