package cliquesv.format.text;

import cliquesv.base.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits a line of a table that a person saved, and reads its numbers. */
public final class Cells {

    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([,' _\u202f])\\d{3}(\\1\\d{3})*");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");

    private Cells() {}

    /** The cells of a line by each separator that it has: tabs, semicolons, commas and spaces, in that order. */
    public static Stream<List<String>> readings(String line) {
        return Stream.of("\t", ";", ",", " ")
                .filter(line::contains)
                .flatMap(separator -> split(line, separator).stream());
    }

    /** The cells by its first separator. A line that has none, or that leaves a quote open, is one cell. */
    public static List<String> split(String line) {
        return readings(line).findFirst().or(() -> split(line, "\t")).orElse(List.of(line));
    }

    /** Empty cells at the end are dropped, and so are all those between spaces. */
    private static Optional<List<String>> split(String line, String separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(separator.equals(" ") ? line.replaceAll(" +", " ") : line, format)) {
            List<String> cells = new ArrayList<>(parser.getRecords().get(0).toList());
            cells.replaceAll(cell -> cell.replaceFirst("^'(.*)'$", "$1"));
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            return Optional.of(cells);
        } catch (IOException | UncheckedIOException misquoted) {
            return Optional.empty();
        }
    }

    /** Whether a line is a comment, or a directive of a genome browser or a spreadsheet. */
    public static boolean isComment(String line) {
        // A spreadsheet's errors begin as comments do.
        return line.matches(
                "(?i)\"?(#(?!N/A|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)|track[\\s\"]|track$|browser\\s|sep=).*");
    }

    /** A whole number, whose thousands may be grouped. */
    public static Optional<Long> whole(String cell) {
        if (isAmbiguous(cell) && cell.contains(".")) {
            // A thousand, or one? Never guess.
            return Optional.empty();
        }
        return decimal(GROUPED.matcher(cell).matches() ? cell.replaceAll("[^\\d-]", "") : cell)
                .filter(value -> value == Math.rint(value) && Math.abs(value) < 1e15)
                .map(Double::longValue);
    }

    /** A number with a decimal point or comma. */
    public static Optional<Double> decimal(String cell) {
        String plain = cell.replace('\u2212', '-');
        return DECIMAL.matcher(plain).matches()
                ? Optional.of(Double.parseDouble(plain.replace(',', '.'))).filter(Double::isFinite)
                : Optional.empty();
    }

    /** Whether a comma or a point in this number could equally mark thousands or decimals. */
    static boolean isAmbiguous(String cell) {
        return cell.matches("[+-]?[1-9]\\d{0,2}[,.]\\d{3}");
    }

    public static InputException problem(Path file, int line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }
}
