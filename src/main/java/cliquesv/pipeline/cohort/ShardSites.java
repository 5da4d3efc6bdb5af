package cliquesv.pipeline.cohort;

import static java.util.Objects.requireNonNull;

import cliquesv.base.Hashing;
import cliquesv.evidence.Settings;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.sites.VcfSites;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads the records of a file of sites as a shard comes to need them. With an index, no others are parsed. */
final class ShardSites {

    /**
     * A record, and for each of its ALT alleles the sites: none if it cannot be genotyped, and two for an inversion.
     */
    record Entry(VcfLine line, int contig, int start, List<List<Site>> sites) {
        Stream<Site> allSites() {
            return sites.stream().flatMap(List::stream);
        }
    }

    private final Path file;
    private final Contigs contigs;
    private final RegionSet excluded;
    private final VcfSites reader;
    private final VcfHeader header;
    private final List<VcfLine> own = new ArrayList<>();

    /** The records that have been read, and those of them that nobody has asked for yet. */
    private final Set<VcfLine> seen = new HashSet<>();

    private final List<VcfLine> waiting = new ArrayList<>();
    private RegionSet read = RegionSet.EMPTY;
    private long total;
    private long digest;

    /** Goes through the file once, and keeps the records whose POS is in some regions. */
    ShardSites(Path file, Reference reference, RegionSet regions, RegionSet excluded) {
        this.file = file;
        this.excluded = excluded;
        contigs = reference.contigs();
        reader = new VcfSites(file, reference);
        try (VcfReader lines = new VcfReader(file)) {
            header = lines.readHeader();
            for (String text = lines.nextText(); text != null; text = lines.nextText()) {
                total++;
                digest = Hashing.mix(digest + text.hashCode());
                if (mayLieIn(text, regions)) {
                    VcfLine line = lines.parse(text).withSamples(List.of());
                    if (regions.contains(reader.contig(line), start(line))) {
                        own.add(line);
                    }
                }
            }
        }
        reader.requireSameGenome(header);
        own.forEach(this::add);
        read = regions.equals(RegionSet.whole(contigs)) ? regions : read;
    }

    /** By its first two columns. A record that is at fault there is parsed, so that the error names it. */
    private boolean mayLieIn(String text, RegionSet regions) {
        String[] cells = text.split("\t", 3);
        int contig = contigs.indexOf(cells[0]);
        int position = cells.length < 3 ? -1 : NumberUtils.toInt(cells[1], -1);
        return contig < 0
                || position < 1
                || position > contigs.length(contig)
                || regions.contains(contig, position - 1);
    }

    /** The base that a record belongs to; that of a telomere is the contig's first or last. */
    private int start(VcfLine line) {
        return Math.max(0, Math.min(line.position(), contigs.length(reader.contig(line))) - 1);
    }

    VcfHeader header() {
        return header;
    }

    VcfSites reader() {
        return reader;
    }

    /** The records of the shard, in the order of the file. */
    List<VcfLine> own() {
        return own;
    }

    /** How many records the whole file has, and a hash of them. */
    long total() {
        return total;
    }

    long digest() {
        return digest;
    }

    private void add(VcfLine line) {
        if (seen.add(line)) {
            reader.note(line);
            waiting.add(line);
        }
    }

    private void read(RegionSet regions) {
        RegionSet more = regions.minus(read);
        if (!more.isEmpty()) {
            read = read.union(more);
            VcfReader.read(file, contigs, more, line -> add(line.withSamples(List.of())));
        }
    }

    /** Where the sites of a record end, as far as other records can lie there. */
    Stream<Region> places(VcfLine line) {
        int contig = reader.contig(line);
        Region span = contigs.clip(contig, start(line), Math.max(start(line) + 1L, line.lastPosition()));
        return span.length() <= Settings.MAX_LENGTH
                ? Stream.of(span)
                : Stream.of(span.start(), span.end() - 1).map(at -> new Region(contig, at, at + 1));
    }

    /** The records at some regions, and those of some events, that have not been given out before. */
    List<Entry> take(RegionSet regions, Set<String> events) {
        read(regions);
        Map<Boolean, List<VcfLine>> due = waiting.stream()
                .collect(Collectors.partitioningBy(line -> places(line).anyMatch(regions::overlaps)
                        || event(line).filter(events::contains).isPresent()));
        List<VcfLine> lines = requireNonNull(due.get(true));
        waiting.clear();
        waiting.addAll(requireNonNull(due.get(false)));
        // A mate's record has the interval of its end, and those of the event's other half lie beside it.
        read(RegionSet.of(lines.stream()
                .filter(VcfLine::isBreakend)
                .flatMap(line -> IntStream.range(0, line.alts().size())
                        .boxed()
                        .flatMap(alt -> VcfJunction.of(line, alt).stream()))
                .filter(junction -> contigs.indexOf(junction.farContig()) >= 0)
                .map(junction -> contigs.clip(
                        contigs.indexOf(junction.farContig()),
                        (long) junction.farPosition() - JunctionPair.REACH,
                        (long) junction.farPosition() + JunctionPair.REACH))
                .toList()));
        return lines.stream().map(this::entry).toList();
    }

    private Entry entry(VcfLine line) {
        int contig = reader.contig(line);
        int start = start(line);
        return new Entry(
                line,
                contig,
                start,
                IntStream.range(0, line.alts().size())
                        .mapToObj(alt -> excluded.contains(contig, start) || VcfCopyNumber.isByDepth(line)
                                ? List.<Site>of()
                                : reader.sites(line, alt, Settings.MIN_GIVEN_LENGTH))
                        .toList());
    }

    /** The event of a record, if its file says that it is of a kind whose two junctions share a genotype. */
    static Optional<String> event(VcfLine line) {
        return VcfJunction.eventKind(line).flatMap(kind -> line.info(VcfField.EVENT));
    }

    private static boolean areHalves(List<Site> sites) {
        return sites.size() == 2
                && sites.get(0).allele() instanceof Junction one
                && sites.get(1).allele() instanceof Junction other
                && JunctionPair.of(one, other).isPresent();
    }

    /** Gives each half of an event the site of the other half too. */
    static List<Entry> withPartners(List<Entry> entries) {
        Map<String, List<Site>> byEvent = new HashMap<>();
        entries.forEach(entry -> event(entry.line).ifPresent(event -> entry.allSites()
                .forEach(byEvent.computeIfAbsent(event, key -> new ArrayList<>())::add)));
        return entries.stream()
                .map(entry -> {
                    List<Site> both = Stream.concat(
                                    entry.allSites(), event(entry.line).map(byEvent::get).orElse(List.of()).stream())
                            .distinct()
                            .toList();
                    return entry.sites.size() == 1 && entry.sites.get(0).size() == 1 && areHalves(both)
                            ? new Entry(entry.line, entry.contig, entry.start, List.of(both))
                            : entry;
                })
                .toList();
    }
}
