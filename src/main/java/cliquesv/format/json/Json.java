package cliquesv.format.json;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.base.TextFile;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Reads and writes JSON trees. Fields are mapped by hand, so that renaming one in the code cannot change a format. */
public final class Json {
    /** The version of every JSON file and Parquet table that this release writes. */
    public static final int FORMAT_VERSION = 3;

    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** The start of a file of this kind. */
    public static ObjectNode document(String kind) {
        return object().put("format", kind).put("format_version", FORMAT_VERSION);
    }

    public static void write(Path file, JsonNode node) {
        ObjectWriter writer =
                MAPPER.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
        AtomicFile.write(file, partial -> Files.writeString(partial, writer.writeValueAsString(node) + "\n"));
    }

    /** Reads a file of one kind, refusing other kinds and newer versions. */
    public static JsonNode read(Path file, String kind, String madeBy) {
        StringJoiner text = new StringJoiner("\n");
        TextFile.forEachLine(file, (number, line) -> text.add(line));
        if (!text.toString().startsWith("{")) {
            throw new InputException(file + " is not JSON: pass the file that '" + madeBy + "' wrote.");
        }
        return parse(file, text.toString(), kind, madeBy);
    }

    public static JsonNode parse(Path file, String text, String kind, String madeBy) {
        JsonNode root;
        try {
            root = MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw InputException.damaged(file, e);
        }
        String found = root.path("format").asText("");
        if (!found.equals(kind)) {
            throw new InputException(file + " holds " + (found.isEmpty() ? "something else" : "'" + found + "'")
                    + ", where '" + kind + "' is needed: pass the file that '" + madeBy + "' wrote.");
        }
        int version = root.path("format_version").asInt();
        if (version > FORMAT_VERSION) {
            throw new InputException(file + " has format version " + version + ", but this cliquesv reads only up to "
                    + FORMAT_VERSION + ": use the newer cliquesv that wrote it.");
        }
        return root;
    }

    /** A number that must be there, and in a range. */
    public static double number(JsonNode parent, String field, double lowest, double highest) {
        JsonNode value = parent.path(field);
        if (!value.isNumber() || value.asDouble() < lowest || value.asDouble() > highest) {
            throw new IllegalArgumentException("'" + field + "' is missing or out of range");
        }
        return value.asDouble();
    }

    public static ObjectNode counts(Map<String, Long> counts) {
        ObjectNode node = object();
        counts.forEach(node::put);
        return node;
    }

    public static Map<String, Long> counts(JsonNode node) {
        Map<String, Long> counts = new LinkedHashMap<>();
        node.properties()
                .forEach(field -> counts.put(field.getKey(), field.getValue().asLong()));
        return counts;
    }
}
