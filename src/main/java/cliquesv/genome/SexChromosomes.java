package cliquesv.genome;

import cliquesv.base.Resources;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows sex chromosomes by their usual names, and those of some assemblies by their lengths too. */
public final class SexChromosomes {
    private static final Pattern NAME = Pattern.compile("(?i)(?:chr(?:omosome)?_?)?([XYZW])");

    /** A stretch of a known assembly that has one copy in a male. */
    private record Row(String letter, int length, int start, int end) {}

    private static final List<Row> ROWS = Resources.text("/sex-chromosomes.tsv")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("\t", -1))
            .map(cells -> new Row(
                    cells[1], Integer.parseInt(cells[2]), Integer.parseInt(cells[3]), Integer.parseInt(cells[4])))
            .toList();

    private SexChromosomes() {}

    /** X, Y, Z or W; empty for any other contig. */
    public static Optional<String> letter(Contigs contigs, int contig) {
        Matcher name = NAME.matcher(contigs.name(contig));
        // Where chromosomes have Roman numbers, as in yeast, X is the tenth.
        boolean named = name.matches() && contigs.indexOf(name.group().substring(0, name.start(1)) + "IX") < 0;
        return named
                ? Optional.of(name.group(1).toUpperCase(Locale.ROOT))
                : rows(contigs, contig).map(Row::letter).findFirst();
    }

    private static Stream<Row> rows(Contigs contigs, int contig) {
        return ROWS.stream().filter(row -> row.length == contigs.length(contig));
    }

    /** A contig without its pseudoautosomal regions, as far as those are known. */
    public static RegionSet withoutSharedEnds(Contigs contigs, int contig) {
        RegionSet known = RegionSet.of(rows(contigs, contig)
                .map(row -> new Region(contig, row.start, row.end))
                .toList());
        return known.isEmpty() ? RegionSet.of(contigs.whole(contig)) : known;
    }
}
