package cliquesv.format.text;

import cliquesv.base.InputException;
import cliquesv.base.TextFile;
import cliquesv.library.Histogram;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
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

    private static final Pattern NUMBER = Pattern.compile("[+\\-\u2212.]?\\d[^a-df-zA-DF-Z]*");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)#?(n/?a|nan|null|none|inf|[-?.])");

    private record Row(int line, double[] values) {}

    public static LengthsFile read(Path file) {
        NavigableMap<Integer, String> lines = new TreeMap<>();
        TextFile.forEachLine(file, lines::put);
        if (lines.values().stream().anyMatch(line -> line.startsWith("## METRICS CLASS"))) {
            return new LengthsFile(histogram(file, picard(file, lines)), false);
        }
        List<Row> rows = new ArrayList<>();
        lines.forEach((number, line) -> {
            List<String> cells = Cells.split(line);
            if (Cells.hasOpenQuote(line) && !Cells.isComment(line)) {
                throw Cells.problem(file, number, "a quote is not closed on its line: take it out.");
            }
            if (!cells.isEmpty() && !Cells.isComment(line) && !(rows.isEmpty() && isTitle(cells, line))) {
                rows.add(new Row(
                        number,
                        cells.stream()
                                .mapToDouble(cell -> number(file, number, cell))
                                .toArray()));
            }
        });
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
                        "found " + row.values.length + " numbers, but every row must be "
                                + "'length count', or every row 'start end mass'. With "
                                + "decimal commas, separate by tabs.");
            }
        }
        return rows.size() == 1 && columns == 2
                ? new LengthsFile(normal(file, rows.get(0)), true)
                : new LengthsFile(histogram(file, rows), columns == 3);
    }

    /** A title may be words with a number among them, but not a row of numbers of which the first is spoilt. */
    private static boolean isTitle(List<String> cells, String line) {
        boolean spoilt = cells.size() > 1
                && cells.stream().skip(1).allMatch(cell -> NUMBER.matcher(cell).matches())
                && (!line.contains(" ") || cells.size() > 2 || cells.get(0).matches(".*\\d.*"));
        return !NUMBER.matcher(cells.get(0)).matches()
                && !NO_VALUE.matcher(cells.get(0)).matches()
                && !spoilt;
    }

    /** The lengths of the forward-reverse pairs of all reads, which is the first such column. */
    private static List<Row> picard(Path file, NavigableMap<Integer, String> lines) {
        Map.Entry<Integer, String> title = lines.entrySet().stream()
                .filter(line -> line.getValue().matches("insert_size\t.*fr_count.*"))
                .findFirst()
                .orElseThrow(() -> new InputException(file
                        + " has Picard's metrics, but no histogram of forward-reverse pairs: pass the whole "
                        + "output of CollectInsertSizeMetrics."));
        List<String> columns = Cells.split(title.getValue());
        int column = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).contains("fr_count"))
                .findFirst()
                .orElseThrow();
        return lines.tailMap(title.getKey(), false).entrySet().stream()
                .map(line -> {
                    List<String> cells = Cells.split(line.getValue());
                    if (cells.size() <= column) {
                        throw Cells.problem(
                                file, line.getKey(), "the row has too few columns: pass the file as Picard wrote it.");
                    }
                    return new Row(
                            line.getKey(),
                            IntStream.of(0, column)
                                    .mapToDouble(i -> number(file, line.getKey(), cells.get(i)))
                                    .toArray());
                })
                .toList();
    }

    private static double number(Path file, int line, String cell) {
        if (Cells.isAmbiguous(cell)) {
            throw Cells.problem(
                    file,
                    line,
                    "the comma in '" + cell + "' could mark thousands or decimals: "
                            + "write it without a comma, or with a decimal point.");
        }
        return Cells.decimal(cell)
                .orElseThrow(() -> Cells.problem(file, line, "'" + cell + "' is not a number: write plain digits."));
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
