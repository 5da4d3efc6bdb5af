package cliquesv.format.bed;

import cliquesv.format.text.Cells;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The first three columns of a line of a BED file. */
record BedRow(String contig, long start, long end) {

    /**
     * The ways in which a line gives a contig and two positions, the likeliest first. Between tabs a space may group
     * thousands, so those come before BED's white space. The rest are a spreadsheet's.
     */
    static List<BedRow> readings(String line) {
        return Stream.concat(Stream.of("\t", "\\s+").map(gap -> List.of(line.split(gap, -1))), Cells.readings(line))
                .flatMap(cells -> of(cells).stream())
                .toList();
    }

    private static Optional<BedRow> of(List<String> cells) {
        return cells.size() < 3
                ? Optional.empty()
                : Cells.whole(cells.get(1))
                        .flatMap(start -> Cells.whole(cells.get(2)).map(end -> new BedRow(cells.get(0), start, end)));
    }
}
