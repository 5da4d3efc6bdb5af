package cliquesv.reads.aside;

import cliquesv.base.InputException;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import cliquesv.reads.bits.BitCursor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The reads that the search set aside. What they lack is read from the input, so they never change a result. */
public final class SetAsideReads implements ReadSource, AutoCloseable {
    private record Entry(Extract extract, ExtractFile file) {}

    private final ReadSource input;
    private final List<ExtractFile> files = new ArrayList<>();
    private final NavigableMap<Region, Entry> byWindow = new TreeMap<>();

    /** Takes the text that the files were finished with. */
    public SetAsideReads(ReadSource input, List<Path> paths, String identity) {
        this.input = input;
        try {
            for (Path path : paths) {
                ExtractFile file = new ExtractFile(path);
                files.add(file);
                file.extracts(identity).forEach(extract -> byWindow.put(extract.window(), new Entry(extract, file)));
            }
        } catch (InputException e) {
            files.forEach(ExtractFile::close);
            throw e;
        }
    }

    /** Windows overlap by their margins, so several may hold a region. */
    private Optional<Entry> find(Region region, Predicate<Extract> serves) {
        for (Entry entry : byWindow.headMap(new Region(region.contig(), region.start(), Integer.MAX_VALUE), true)
                .descendingMap()
                .values()) {
            if (entry.extract.window().contig() != region.contig()
                    || entry.extract.window().end() < region.end()) {
                break;
            }
            if (serves.test(entry.extract)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    @Override
    public void scan(RegionSet regions, Consumer<Read> visitor) {
        input.scan(regions, visitor);
    }

    @Override
    public void scanUnplaced(Consumer<Read> visitor) {
        input.scanUnplaced(visitor);
    }

    @Override
    public boolean replay(Region region, RegionSet withBases, Consumer<Read> visitor) {
        Optional<Entry> found = find(
                region,
                extract -> extract.covered().covers(region)
                        && withBases.overlapping(region).stream().allMatch(extract.detailed()::covers));
        found.ifPresent(entry -> entry.extract.records().stream()
                .filter(block -> block.region().overlaps(region))
                .forEach(block -> visit(entry, block, read -> {
                    if (read.start() < region.end() && read.end() > region.start()) {
                        visitor.accept(read);
                    }
                })));
        return found.isPresent();
    }

    private static void visit(Entry entry, Extract.Block block, Consumer<Read> visitor) {
        for (PackedRead read =
                        new PackedRead(entry.file.content(block), block.region().contig());
                read.next(); ) {
            visitor.accept(read);
        }
    }

    @Override
    public void fetchMates(Set<Region> starts, int longestFragment, Consumer<Read> visitor) {
        IdentityHashMap<Entry, List<Region>> wanted = new IdentityHashMap<>();
        Set<Region> elsewhere = new HashSet<>();
        starts.forEach(start -> find(start, extract -> extract.owned().covers(start))
                .ifPresentOrElse(
                        entry -> wanted.computeIfAbsent(entry, key -> new ArrayList<>())
                                .add(start),
                        () -> elsewhere.add(start)));
        wanted.forEach((entry, own) -> {
            RegionSet places = RegionSet.of(own);
            entry.extract.records().stream()
                    .filter(block -> places.overlaps(block.region()))
                    .forEach(block -> visit(entry, block, ReadSource.mates(places, longestFragment, visitor)));
        });
        input.fetchMates(elsewhere, longestFragment, visitor);
    }

    @Override
    public int[] count(Region bins) {
        Optional<Entry> found = find(bins, extract -> true);
        if (found.isEmpty()) {
            return input.count(bins);
        }
        int[] counts = new int[2];
        for (Extract.Block block : found.get().extract.counts().stream()
                .filter(one -> one.region().overlaps(bins))
                .toList()) {
            BitCursor numbers = new BitCursor(found.get().file.content(block));
            int all = 0;
            for (int at = block.region().start();
                    at < Math.min(bins.end(), block.region().end());
                    at += DEPTH_BIN) {
                all += numbers.signed(Extractor.COUNT_STEP_BITS);
                int ambiguous = numbers.number(0);
                counts[0] += at >= bins.start() ? all : 0;
                counts[1] += at >= bins.start() ? all - ambiguous : 0;
            }
        }
        return counts;
    }

    @Override
    public void close() {
        files.forEach(ExtractFile::close);
    }
}
