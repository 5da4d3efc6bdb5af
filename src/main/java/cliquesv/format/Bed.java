package cliquesv.format;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.base.TextFile;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * BED files: a contig, a 0-based start and an end on each row. Further columns are ignored. A contig alone on its row
 * is the whole of it, as in Delly's lists. Picard's interval lists, whose starts are 1-based, are read too.
 */
public final class Bed {
    private final Path file;
    private final Contigs contigs;
    private final List<Region> regions = new ArrayList<>();
    private final List<PlanPart> parts = new ArrayList<>();
    private final Map<String, Integer> unknown = new LinkedHashMap<>();
    private int titles;
    private boolean oneBased;

    private Bed(Path file, Contigs contigs) {
        this.file = file;
        this.contigs = contigs;
        oneBased = file.toString().matches(".*\\.interval_list(\\.gz)?");
    }

    /**
     * Reads a file.
     *
     * @param lenient whether to pass over rows on other contigs, as shared exclusion lists have them; a file with none
     *     of ours is refused all the same
     */
    public static Scope read(Path file, Contigs contigs, boolean lenient) {
        Bed bed = new Bed(file, contigs);
        TextFile.forEachLine(file, bed::line);
        if (!bed.unknown.isEmpty() && (!lenient || bed.regions.isEmpty())) {
            Map.Entry<String, Integer> first = bed.unknown.entrySet().iterator().next();
            throw Cells.problem(
                    file,
                    first.getValue(),
                    "contig '" + first.getKey() + "' is not one of " + contigs.firstNames()
                            + ": use the names of the reference.");
        }
        if (bed.regions.isEmpty() && bed.titles > 0) {
            throw new InputException(file + " has no BED row: give a contig, a start and an end, separated by tabs.");
        }
        return new Scope(RegionSet.of(bed.regions), bed.parts);
    }

    private void line(int number, String line) {
        PlanPart.parse(line).ifPresent(parts::add);
        boolean samHeader = line.matches("@(HD|SQ|RG|PG|CO)\t.*");
        oneBased |= samHeader;
        List<String> cells = samHeader || Cells.isComment(line) ? List.of() : Cells.split(line);
        if (cells.isEmpty()) {
            return;
        }
        int contig = contigs.indexOf(cells.get(0));
        Optional<Long> start = cells.size() < 3
                ? Optional.empty()
                : Cells.whole(cells.get(1)).map(first -> oneBased ? first - 1 : first);
        Optional<Long> end = cells.size() < 3 ? Optional.empty() : Cells.whole(cells.get(2));
        boolean begun = !regions.isEmpty() || !unknown.isEmpty();
        boolean interval = contig < 0 && cells.get(0).matches(".+:\\d[\\d,]*(-.*)?");
        if (cells.size() == 1 && contig >= 0) {
            regions.add(contigs.whole(contig));
        } else if (cells.size() == 1 && begun && !interval && !line.contains(" ")) {
            unknown.putIfAbsent(cells.get(0), number);
        } else if (start.isEmpty() || end.isEmpty()) {
            // A title names no contig and has no position.
            if (contig >= 0
                    || begun
                    || interval
                    || cells.stream()
                                    .limit(3)
                                    .filter(cell -> cell.matches("\\d.*"))
                                    .count()
                            > (line.contains("\t") ? 0 : 1)) {
                throw Cells.problem(
                        file,
                        number,
                        "expected a contig, a start and an end, but found '" + line
                                + "': separate them by tabs, and write positions as plain digits.");
            }
            titles++;
        } else if (contig < 0) {
            unknown.putIfAbsent(cells.get(0), number);
        } else if (start.get() < 0 || end.get() < start.get() || start.get() > contigs.length(contig)) {
            throw Cells.problem(
                    file,
                    number,
                    start.get() + "-" + end.get() + " is not on contig " + cells.get(0)
                            + ": give 0 <= start <= end, with a start of at most " + contigs.length(contig) + ".");
        } else {
            regions.add(contigs.clip(contig, start.get(), end.get()));
        }
    }

    /** Writes one planned shard. */
    public static void write(Path file, Contigs contigs, RegionSet regions, PlanPart part) {
        StringBuilder text = new StringBuilder(part.line()).append('\n');
        regions.regions().forEach(region -> text.append(row(contigs, region)).append('\n'));
        AtomicFile.write(file, text.toString());
    }

    /** Writes sets of regions in one sorted list, with each set's name in the fourth column. */
    public static void write(Path file, Contigs contigs, Map<String, RegionSet> named) {
        AtomicFile.write(
                file,
                named.entrySet().stream()
                        .flatMap(
                                set -> set.getValue().regions().stream().map(region -> Map.entry(region, set.getKey())))
                        .sorted(Map.Entry.<Region, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                        .map(entry -> row(contigs, entry.getKey()) + "\t" + entry.getValue() + "\n")
                        .collect(Collectors.joining()));
    }

    private static String row(Contigs contigs, Region region) {
        return contigs.name(region.contig()) + "\t" + region.start() + "\t" + region.end();
    }
}
