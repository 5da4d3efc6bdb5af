package cliquesv.format.bed;

import cliquesv.format.text.Cells;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The first three columns of a line of a BED file. */
record BedRow(String contig, long start, long end) {
    /** A row of BED itself, whose columns are divided by any spaces and tabs, and whose names are never quoted. */
    private static final Pattern BED = Pattern.compile("(\\S+)\\s+(\\d{1,15})\\s+(\\d{1,15})(\\s.*)?");

    /**
     * The ways in which a line gives a contig and two positions, the likeliest first. What follows those columns has no
     * say in the first two: tabs alone, between which a space may group thousands, and BED's white space. The rest are
     * a spreadsheet's.
     */
    static List<BedRow> readings(String line) {
        Matcher bed = BED.matcher(line);
        return Stream.of(
                        List.of(line.split("\t", -1)),
                        bed.matches() ? List.of(bed.group(1), bed.group(2), bed.group(3)) : List.<String>of(),
                        Cells.split(line),
                        line.contains(";") ? Cells.split(line, ",") : List.<String>of())
                .filter(cells -> cells.size() >= 3)
                .flatMap(cells -> of(cells).stream())
                .toList();
    }

    private static Optional<BedRow> of(List<String> cells) {
        return Cells.whole(cells.get(1))
                .flatMap(start -> Cells.whole(cells.get(2)).map(end -> new BedRow(cells.get(0), start, end)));
    }
}
