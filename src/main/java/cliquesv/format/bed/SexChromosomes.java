package cliquesv.format.bed;

import cliquesv.base.InputException;
import cliquesv.base.Resources;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of the assemblies whose sex chromosomes are known. */
public final class SexChromosomes {

    private record Row(String assembly, String chromosome, int length, int start, int end) {}

    private SexChromosomes() {}

    /** Where an XY sample has one copy. Refuses contigs among which no X is recognised. */
    public static RegionSet haploid(Contigs contigs) {
        List<Row> rows = rows();
        Map<Integer, List<Integer>> byLength =
                IntStream.range(0, contigs.size()).boxed().collect(Collectors.groupingBy(contigs::length));
        if (rows.stream().noneMatch(row -> row.chromosome.equals("X") && byLength.containsKey(row.length))) {
            throw new InputException("--sex knows the sex chromosomes of "
                    + rows.stream().map(Row::assembly).distinct().collect(Collectors.joining(", "))
                    + ", but no contig here (" + contigs.firstNames()
                    + ") has the length of their X: leave it out, and name the regions that have one copy "
                    + "with --haploid.");
        }
        return RegionSet.of(rows.stream()
                .flatMap(row -> byLength.getOrDefault(row.length, List.of()).stream()
                        .map(contig -> new Region(contig, row.start, row.end)))
                .toList());
    }

    private static List<Row> rows() {
        return Resources.text("/sex-chromosomes.tsv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(
                        cells[0],
                        cells[1],
                        Integer.parseInt(cells[2]),
                        Integer.parseInt(cells[3]),
                        Integer.parseInt(cells[4])))
                .toList();
    }
}
