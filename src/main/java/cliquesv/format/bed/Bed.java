package cliquesv.format.bed;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.base.TextFile;
import cliquesv.format.text.Cells;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * BED files: a contig, a 0-based start and an end on each row. Further columns are ignored. A contig alone on its row
 * is the whole of it, as in Delly's lists. Picard's interval lists, whose starts are 1-based, are read too. Only
 * comments and the titles above the first row are passed over; any other line is read or refused.
 */
public final class Bed {
    /** What a contig may be called (SAM specification, section 1.2.1). */
    private static final Pattern CONTIG_NAME = Pattern.compile("[\\w!#$%&+./:;?@^|~-][\\w!#$%&*+./:;=?@^|~-]*");

    /** An interval as a genome browser writes it. The alleles of HLA, such as A*01:01, are contigs. */
    private static final Pattern INTERVAL = Pattern.compile("[^*]+:\\d[\\d,]*(-.*)?");

    private static final Pattern WORD = Pattern.compile("[^\\s,;:|\"']+");

    private final Path file;
    private final Contigs contigs;
    private final List<Region> regions = new ArrayList<>();
    private final List<PlanPart> parts = new ArrayList<>();
    private final Map<String, Integer> unknown = new LinkedHashMap<>();
    private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private int titles;
    private boolean oneBased;

    private Bed(Path file, Contigs contigs) {
        this.file = file;
        this.contigs = contigs;
        IntStream.range(0, contigs.size()).mapToObj(contigs::name).forEach(names::add);
        oneBased = file.toString().matches(".*\\.interval_list(\\.gz)?");
    }

    /** Reads a file, all of whose rows must be on these contigs. */
    public static Scope read(Path file, Contigs contigs) {
        return read(file, contigs, problem -> {
            throw new InputException(problem);
        });
    }

    /** Passes over rows on other contigs, as shared lists have them, and tells of it. Some row must be on ours. */
    public static Scope read(Path file, Contigs contigs, Consumer<String> passedOver) {
        Bed bed = new Bed(file, contigs);
        TextFile.forEachLine(file, bed::line);
        bed.unknown.entrySet().stream().findFirst().ifPresent(first -> {
            InputException problem = Cells.problem(
                    file,
                    first.getValue(),
                    "contig '" + first.getKey() + "' is not one of " + contigs.firstNames()
                            + (bed.unknown.size() > 1 ? " (nor are " + (bed.unknown.size() - 1) + " more)" : "")
                            + ": use the names of the reference.");
            if (bed.regions.isEmpty()) {
                throw problem;
            }
            passedOver.accept(problem.getLocalizedMessage());
        });
        if (bed.regions.isEmpty() && bed.titles > 0) {
            throw new InputException(file + " has no BED row: give a contig, a start and an end, separated by tabs.");
        }
        return new Scope(RegionSet.of(bed.regions), bed.parts);
    }

    private void line(int number, String line) {
        PlanPart.parse(line).ifPresent(parts::add);
        boolean samHeader = line.matches("@(HD|SQ|RG|PG|CO)\t.*");
        oneBased |= samHeader;
        List<BedRow> readings = BedRow.readings(line);
        Optional<BedRow> ours = readings.stream()
                .filter(row -> contigs.indexOf(row.contig()) >= 0)
                .findFirst();
        if (ours.isPresent()) {
            add(number, ours.get());
        } else if (!samHeader && !Cells.isComment(line) && !Cells.split(line).isEmpty()) {
            other(number, line, readings);
        }
    }

    private void add(int number, BedRow row) {
        int contig = contigs.indexOf(row.contig());
        long start = oneBased ? row.start() - 1 : row.start();
        if (start < 0 || row.end() < start || start > contigs.length(contig)) {
            throw Cells.problem(
                    file,
                    number,
                    start + "-" + row.end() + " is not on contig " + row.contig()
                            + ": give 0 <= start <= end, with a start of at most " + contigs.length(contig) + ".");
        }
        regions.add(contigs.clip(contig, start, row.end()));
    }

    /** A line that is no interval of ours: a whole contig, a row of another genome, or a title. */
    private void other(int number, String line, List<BedRow> readings) {
        List<String> cells = Cells.split(line);
        int whole = cells.size() == 1 ? contigs.indexOf(cells.get(0)) : -1;
        Optional<String> foreign = Stream.concat(
                        readings.stream().map(BedRow::contig), cells.stream().limit(cells.size() == 1 ? 1 : 0))
                .filter(name -> CONTIG_NAME.matcher(name).matches()
                        && !INTERVAL.matcher(name).matches())
                .findFirst();
        if (whole >= 0) {
            regions.add(contigs.whole(whole));
        } else if (foreign.isPresent() && !beginsWithOurContig(foreign.get())) {
            unknown.putIfAbsent(foreign.get(), number);
        } else if (regions.isEmpty() && unknown.isEmpty() && readings.isEmpty() && isTitle(line, cells)) {
            titles++;
        } else {
            throw Cells.problem(
                    file,
                    number,
                    "expected a contig, a start and an end, but found '" + line
                            + "': name the contig as the reference does, separate the columns by tabs, "
                            + "write positions as plain digits, and close each quote on its line.");
        }
    }

    /** Whether the first word is one of our contigs, in any case. */
    private boolean beginsWithOurContig(String text) {
        return names.contains(text)
                || WORD.matcher(text).results().limit(1).map(MatchResult::group).anyMatch(names::contains);
    }

    /** A title names no contig and has no position. */
    private boolean isTitle(String line, List<String> cells) {
        return !beginsWithOurContig(line)
                && !INTERVAL.matcher(cells.get(0)).matches()
                && cells.stream().filter(cell -> Cells.whole(cell).isPresent()).count() < 2
                && cells.stream().limit(3).filter(cell -> cell.matches("\\d.*")).count()
                        <= (line.contains("\t") ? 0 : 1);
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

    static String row(Contigs contigs, Region region) {
        return contigs.name(region.contig()) + "\t" + region.start() + "\t" + region.end();
    }
}
