package cliquesv.format.text;

import cliquesv.base.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line of a table that a person saved, and reads its numbers. */
public final class Cells {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([,' _\u202f])\\d{3}(\\1\\d{3})*");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");

    private Cells() {}

    /** Splits at tabs, else at semicolons, else at spaces, else at commas. Empty cells at the end are dropped. */
    public static List<String> split(String line) {
        String unpadded = line.replaceAll("\\s*,\\s+|\\s+,", "\t");
        String separator = line.contains("\t")
                ? "\t"
                : line.contains(";") ? ";" : unpadded.contains("\t") ? "\t" : isSpaced(line) ? " +" : ",";
        return split(line.contains("\t") || line.contains(";") ? line : unpadded, separator);
    }

    /** Splits at a separator, except between quotes. A line with an open quote is one cell. */
    public static List<String> split(String text, String separator) {
        if (hasOpenQuote(text)) {
            return List.of(text);
        }
        List<String> cells = new ArrayList<>();
        for (String cell : text.split(separator + "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1)) {
            Matcher quoted = QUOTED.matcher(cell.strip());
            cells.add(
                    quoted.matches()
                            ? quoted.group(quoted.group(1) == null ? 2 : 1).strip()
                            : cell.strip());
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** Whether a quoted cell goes on in the next line, or came from the last. */
    public static boolean hasOpenQuote(String line) {
        return line.chars().filter(letter -> letter == '"').count() % 2 != 0;
    }

    /** Whether spaces divide the line, rather than standing inside a cell of a comma-separated one. */
    private static boolean isSpaced(String line) {
        int space = line.indexOf(' ');
        return space >= 0
                && line.substring(0, space)
                                .chars()
                                .filter(letter -> letter == ',')
                                .count()
                        < 2;
    }

    /** Whether a line is a comment, or a directive of a genome browser or a spreadsheet. */
    public static boolean isComment(String line) {
        // A spreadsheet's errors begin as comments do.
        return line.matches(
                "(?i)\"?(#(?!N/A|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)|track[\\s\"]|track$|browser\\s|sep=).*");
    }

    /** A whole number, whose thousands may be grouped. */
    public static Optional<Long> whole(String cell) {
        if (cell.matches("[+-]?[1-9]\\d{0,2}\\.\\d{3}")) {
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

    /** Whether a comma in this number could equally mark thousands or decimals. */
    static boolean isAmbiguous(String cell) {
        return cell.matches("[+-]?[1-9]\\d{0,2},\\d{3}");
    }

    public static InputException problem(Path file, int line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }
}
