package cliquesv.format.vcf;

import htsjdk.variant.bcf2.BCF2Type;
import htsjdk.variant.bcf2.BCF2Utils;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns BCF 2.2 into the lines of VCF (VCF specification, section 6). htsjdk reads only BCF 2.1, which bcftools does
 * not write.
 */
final class BcfLines {
    static final String MAGIC = "BCF\2";

    private static final Pattern DECLARATION = Pattern.compile("##(contig|FILTER|INFO|FORMAT)=<(?:.*,)??ID=([^,>]+).*");
    private static final Pattern INDEX = Pattern.compile(",IDX=(\\d{1,9})(?=>$)");

    private final InputStream in;
    private final Deque<String> header = new ArrayDeque<>();
    private final Map<Integer, String> contigs = new HashMap<>();
    private final Map<Integer, String> keys = new HashMap<>(Map.of(0, "PASS"));
    private ByteBuffer record;

    BcfLines(InputStream in) throws IOException {
        this.in = in;
        in.skipNBytes(MAGIC.length() + 1L);
        record = bytes(bytes(Integer.BYTES).getInt());
        for (String line : letters(record.remaining()).lines().toList()) {
            Matcher declared = DECLARATION.matcher(line);
            Matcher index = INDEX.matcher(line);
            if (declared.matches()) {
                Map<Integer, String> names = declared.group(1).equals("contig") ? contigs : keys;
                if (index.find()) {
                    names.put(Integer.parseInt(index.group(1)), declared.group(2));
                } else if (!names.containsValue(declared.group(2))) {
                    names.put(names.size(), declared.group(2));
                }
            }
            header.add(index.replaceFirst(""));
        }
    }

    private ByteBuffer bytes(int count) throws IOException {
        byte[] bytes = in.readNBytes(Math.max(0, count));
        if (bytes.length != count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The next line, or null at the end. */
    @Nullable
    String next() throws IOException {
        in.mark(1);
        if (!header.isEmpty() || in.read() < 0) {
            return header.poll();
        }
        in.reset();
        ByteBuffer lengths = bytes(2 * Integer.BYTES);
        record = bytes(lengths.getInt() + lengths.getInt());
        try {
            return line();
        } catch (BufferUnderflowException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new IOException("a BCF record does not fit its length");
        }
    }

    private String line() throws IOException {
        List<String> cells =
                new ArrayList<>(List.of(name(contigs, record.getInt()), Long.toString(record.getInt() + 1L)));
        record.getInt();
        String quality = text(values(BCF2Type.FLOAT.getID(), 1), ",");
        int infos = Short.toUnsignedInt(record.getShort());
        int alleles = Short.toUnsignedInt(record.getShort());
        int counts = record.getInt();
        cells.add(text(typed(), ","));
        List<String> spelled = new ArrayList<>();
        for (int i = 0; i < alleles; i++) {
            spelled.add(text(typed(), ","));
        }
        List<String> filters = new ArrayList<>();
        for (String filter : typed()) {
            filters.add(name(keys, Integer.parseInt(filter)));
        }
        List<String> info = new ArrayList<>();
        for (int i = 0; i < infos; i++) {
            String key = key();
            List<String> values = typed();
            info.add(values.isEmpty() ? key : key + "=" + text(values, ","));
        }
        cells.addAll(List.of(
                spelled.get(0), text(spelled.subList(1, alleles), ","), quality, text(filters, ";"), text(info, ";")));
        cells.addAll(samples(counts & 0xffffff, counts >>> 24));
        return String.join("\t", cells);
    }

    /** The FORMAT column and the samples'. */
    private List<String> samples(int samples, int fields) throws IOException {
        List<List<String>> columns = Stream.<List<String>>generate(ArrayList::new)
                .limit(samples == 0 ? 0 : samples + 1L)
                .toList();
        for (int field = 0; field < fields && samples > 0; field++) {
            String key = key();
            int descriptor = record.get();
            int count = count(descriptor);
            columns.get(0).add(key);
            for (List<String> column : columns.subList(1, columns.size())) {
                List<String> values = values(descriptor & 0xf, count);
                column.add(key.equals(VcfField.GT.name()) ? genotype(values) : text(values, ","));
            }
        }
        return columns.stream().map(column -> text(column, ":")).toList();
    }

    /** Each value is twice the allele's number plus 2, or 0 if that is missing, and 1 more if it is phased. */
    private static String genotype(List<String> values) {
        StringBuilder text = new StringBuilder();
        for (String value : values) {
            int code = value.equals(VcfLine.MISSING) ? 0 : Integer.parseInt(value);
            text.append(text.isEmpty() ? "" : code % 2 == 1 ? "|" : "/")
                    .append(code < 2 ? VcfLine.MISSING : Integer.toString(code / 2 - 1));
        }
        return text.isEmpty() ? VcfLine.MISSING : text.toString();
    }

    private static String text(List<String> values, String separator) {
        return values.isEmpty() ? VcfLine.MISSING : String.join(separator, values);
    }

    private String key() throws IOException {
        return name(keys, Integer.parseInt(typed().get(0)));
    }

    private static String name(Map<Integer, String> names, int index) throws IOException {
        String name = names.get(index);
        if (name == null) {
            throw new IOException("a BCF record names a contig or a field that its header lacks");
        }
        return name;
    }

    private int count(int descriptor) {
        int count = descriptor >> 4 & 0xf;
        return count == BCF2Utils.OVERFLOW_ELEMENT_MARKER
                ? Integer.parseInt(values(record.get() & 0xf, 1).get(0))
                : count;
    }

    private List<String> typed() {
        int descriptor = record.get();
        return values(descriptor & 0xf, count(descriptor));
    }

    private String letters(int count) {
        ByteBuffer letters = record.slice(record.position(), count);
        record.position(record.position() + count);
        return StandardCharsets.UTF_8.decode(letters).toString().replace("\0", "");
    }

    /** A text is one value. The number after that for a missing value ends a vector early. */
    private List<String> values(int type, int count) {
        if (type == BCF2Type.CHAR.getID()) {
            String text = letters(count);
            return text.isEmpty() ? List.of() : List.of(text);
        }
        boolean floats = type == BCF2Type.FLOAT.getID();
        int missing = floats
                ? BCF2Type.FLOAT.getMissingBytes()
                : type == 1 ? Byte.MIN_VALUE : type == 2 ? Short.MIN_VALUE : Integer.MIN_VALUE;
        List<String> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int bits = type == 1 ? record.get() : type == 2 ? record.getShort() : record.getInt();
            if (bits == missing) {
                values.add(VcfLine.MISSING);
            } else if (bits != missing + 1) {
                values.add(
                        floats
                                ? Float.toString(Float.intBitsToFloat(bits)).replaceFirst("\\.0$", "")
                                : Integer.toString(bits));
            }
        }
        return values;
    }
}
