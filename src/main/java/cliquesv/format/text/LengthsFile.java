package cliquesv.format.text;

import cliquesv.base.InputException;
import cliquesv.base.TextFile;
import cliquesv.library.Histogram;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A user's own distribution of lengths: one row of {@code mean sd}, rows of {@code start end mass}, or rows of {@code
 * length count}; or the histogram in a file of Picard's CollectInsertSizeMetrics.
 *
 * @param internal whether the file's form is one of the two that the original CLEVER uses for internal segments
 */
public record LengthsFile(Histogram histogram, boolean internal) {
    /** No library of short reads has lengths beyond this. */
    public static final int LONGEST = 100_000;

    /** A row, spoilt or not, begins or ends with a number or a missing value. Columns out of order are no title. */
    private static final Pattern ROW = Pattern.compile(
            "(?i)[\"']?([+\\-\u2212.]?\\d.*|#?(n/?a|nan|null|none|inf|count|mass|sd|[-?.])(\\W.*)?)|.*[\t;,] "
                    + "*\"?[\\d.,]*\\d\"?");

    private record Row(int line, double[] values) {}

    public static LengthsFile read(Path file) {
        NavigableMap<Integer, String> lines = new TreeMap<>();
        TextFile.forEachLine(file, lines::put);
        boolean picard = lines.values().stream().anyMatch(line -> line.startsWith("## METRICS CLASS"));
        List<Row> rows = numbers(file, picard ? picard(file, lines) : table(lines));
        if (rows.isEmpty()) {
            throw new InputException(
                    file + " has no numbers: give 'mean sd', or rows of 'length count' or of 'start end mass'.");
        }
        int columns = rows.get(0).values.length;
        for (Row row : rows) {
            if (row.values.length != columns || columns < 2 || columns > 3) {
                throw Cells.problem(
                        file,
                        row.line,
                        "found " + row.values.length + " numbers, but every row must be 'length count', or every row "
                                + "'start end mass'. With decimal commas, separate by tabs.");
            }
        }
        return rows.size() == 1 && columns == 2 && !picard
                ? new LengthsFile(normal(file, rows.get(0)), true)
                : new LengthsFile(histogram(file, rows), columns == 3);
    }

    /** The cells of each line under the titles. Its separator is the first that gives only numbers. */
    private static Map<Integer, List<String>> table(Map<Integer, String> lines) {
        Map<Integer, List<String>> table = new TreeMap<>();
        lines.forEach((number, line) -> {
            List<String> cells = Cells.readings(line)
                    .filter(reading -> reading.stream()
                            .allMatch(cell -> Cells.decimal(cell).isPresent()))
                    .findFirst()
                    .orElseGet(() -> Cells.split(line));
            if (!cells.isEmpty()
                    && !Cells.isComment(line)
                    && (!table.isEmpty() || ROW.matcher(line).matches())) {
                table.put(number, cells);
            }
        });
        return table;
    }

    /** The lengths of the forward-reverse pairs of all reads, which is the first such column. */
    private static Map<Integer, List<String>> picard(Path file, NavigableMap<Integer, String> lines) {
        Map.Entry<Integer, String> title = lines.entrySet().stream()
                .filter(line -> line.getValue().matches("insert_size\t.*fr_count.*"))
                .findFirst()
                .orElseThrow(() -> new InputException(file
                        + " has Picard's metrics, but no histogram of forward-reverse pairs: pass the whole "
                        + "output of CollectInsertSizeMetrics."));
        int column = Cells.split(title.getValue().replaceFirst("fr_count.*", "fr_count"))
                        .size()
                - 1;
        Map<Integer, List<String>> table = table(lines.tailMap(title.getKey(), false));
        table.replaceAll((line, cells) -> List.of(cells.get(0), column < cells.size() ? cells.get(column) : ""));
        return table;
    }

    /** A number such as 1.200 is read only if another one shows that its mark is the decimal one. */
    private static List<Row> numbers(Path file, Map<Integer, List<String>> table) {
        Set<String> decimalMarks = table.values().stream()
                .flatMap(List::stream)
                .filter(cell -> !Cells.isAmbiguous(cell))
                .map(LengthsFile::mark)
                .collect(Collectors.toSet());
        return table.entrySet().stream()
                .map(row -> new Row(
                        row.getKey(),
                        row.getValue().stream()
                                .mapToDouble(cell -> number(file, row.getKey(), cell, decimalMarks))
                                .toArray()))
                .toList();
    }

    private static String mark(String cell) {
        return cell.replaceAll("[^.,]", "");
    }

    private static double number(Path file, int line, String cell, Set<String> decimalMarks) {
        if (Cells.isAmbiguous(cell) && !decimalMarks.contains(mark(cell))) {
            throw Cells.problem(
                    file,
                    line,
                    "the '" + mark(cell) + "' in '" + cell + "' could mark thousands or decimals: "
                            + "leave it out, or write more or fewer than three decimals.");
        }
        return Cells.decimal(cell)
                .orElseThrow(() ->
                        Cells.problem(file, line, "'" + cell + "' is not a number: write digits, the length first."));
    }

    private static Histogram normal(Path file, Row row) {
        if (Math.abs(row.values[0]) > LONGEST || row.values[1] < 1 || row.values[1] > LONGEST) {
            throw Cells.problem(file, row.line, "a single row is 'mean sd': give an sd from 1 to " + LONGEST + " bp.");
        }
        return Histogram.normal(row.values[0], row.values[1]);
    }

    /** A row's mass is spread evenly over its lengths, both ends included. */
    private static Histogram histogram(Path file, List<Row> rows) {
        double[] masses = new double[2 * LONGEST + 1];
        for (Row row : rows) {
            double start = row.values[0];
            double end = row.values[row.values.length - 2];
            double mass = row.values[row.values.length - 1];
            if (start != Math.rint(start)
                    || end != Math.rint(end)
                    || end < start
                    || mass < 0
                    || start < -LONGEST
                    || end > LONGEST) {
                throw Cells.problem(
                        file,
                        row.line,
                        "lengths must be whole numbers up to " + LONGEST + ", in rising "
                                + "order, and a mass cannot be negative. With decimal commas, separate by tabs.");
            }
            for (int length = (int) start; length <= end; length++) {
                masses[LONGEST + length] += mass / (end - start + 1);
            }
        }
        int[] used =
                IntStream.range(0, masses.length).filter(i -> masses[i] > 0).toArray();
        if (used.length < 2) {
            throw new InputException(file + " gives mass to fewer than two lengths: give the whole distribution.");
        }
        return new Histogram(-LONGEST, masses).between(used[0] - LONGEST, used[used.length - 1] - LONGEST);
    }
}
