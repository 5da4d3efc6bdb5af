package cliquesv.reads.sample;

import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import cliquesv.reads.file.AlignmentFile;
import cliquesv.reads.file.Header;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The aligned reads of one sample, from one or more files. Several threads may scan them at once. */
public final class SampleReads implements ReadSource, AutoCloseable {
    /** The name of a library that the header does not name. */
    private static final String UNNAMED_LIBRARY = "unnamed";

    private static final int OTHER_SAMPLE = -1;

    /** A file, and the library of each of its read groups. Reads with no known group get the fallback. */
    private record Source(AlignmentFile file, Map<String, Integer> libraries, int fallback) {}

    private final List<Source> sources = new ArrayList<>();
    private final String sample;
    private final List<String> libraries;
    private final Contigs contigs;
    private final RegionSet occupied;

    private final Function<Region, byte[]> reference;

    private SampleReads(List<AlignmentFile> files, @Nullable Fasta fasta, SampleChoice choice) {
        contigs = files.get(0).header().contigs();
        if (contigs.size() == 0) {
            throw Header.unaligned(files.get(0).path());
        }
        sample = choice.resolve(files);
        libraries = files.stream()
                .flatMap(file -> groups(file).stream())
                .filter(choice::takes)
                .map(SampleReads::libraryName)
                .distinct()
                .sorted()
                .toList();
        RegionSet anywhere = RegionSet.EMPTY;
        for (AlignmentFile file : files) {
            if (!file.header().contigs().equals(contigs)) {
                throw new InputException(file.path() + " and " + files.get(0).path() + " list different contigs ("
                        + file.header().contigs().firstNames() + " and " + contigs.firstNames()
                        + "): align all files of a sample to the same reference.");
            }
            Map<String, Integer> byGroup = new HashMap<>();
            for (Header.Group group : groups(file)) {
                byGroup.put(group.id(), choice.takes(group) ? libraries.indexOf(libraryName(group)) : OTHER_SAMPLE);
            }
            int fallback = Collections.min(byGroup.values());
            sources.add(new Source(file, Set.copyOf(byGroup.values()).size() > 1 ? byGroup : Map.of(), fallback));
            anywhere = anywhere.union(file.occupied());
        }
        occupied = anywhere;
        reference = region -> {
            if (fasta == null) {
                throw new InputException(
                        describe(files) + " writes bases as '=', which needs its reference: pass the FASTA with -r.");
            }
            return fasta.numberedAs(contigs).bases(contigs.pad(region, 0));
        };
    }

    /**
     * Opens indexed files.
     *
     * @param fasta the reference; only CRAM needs it
     */
    public static SampleReads open(List<ReadInput> inputs, @Nullable Fasta fasta, SampleChoice sample) {
        requireDistinct(inputs);
        SampleReads reads =
                new SampleReads(inputs.stream().map(input -> input.open(fasta)).toList(), fasta, sample);
        if (fasta != null) {
            reads.requireAlignedTo(fasta);
        }
        return reads;
    }

    /** A file given twice would double every count. */
    public static void requireDistinct(List<ReadInput> inputs) {
        for (int i = 0; i < inputs.size(); i++) {
            Path path = inputs.get(i).path();
            InputException.requireReadable(path);
            for (ReadInput earlier : inputs.subList(0, i)) {
                if (InputException.reading(path, () -> Files.isSameFile(earlier.path(), path))) {
                    throw new InputException(path + " is given twice: name each file of reads once.");
                }
            }
        }
    }

    private static List<Header.Group> groups(AlignmentFile file) {
        List<Header.Group> groups = file.header().groups();
        return groups.isEmpty() ? List.of(new Header.Group("", "", "")) : groups;
    }

    private static String libraryName(Header.Group group) {
        return group.library().isEmpty() ? UNNAMED_LIBRARY : group.library();
    }

    static String describe(List<AlignmentFile> files) {
        return files.stream().map(file -> file.path().toString()).collect(Collectors.joining(", "));
    }

    /** Contigs without reads may be missing from the FASTA; all others must be there, at their length. */
    private void requireAlignedTo(Fasta fasta) {
        String remedy = ": pass the FASTA the reads were aligned to.";
        for (int contig = 0; contig < contigs.size(); contig++) {
            String name = contigs.name(contig);
            int there = fasta.contigs().indexOf(name);
            if (there < 0 && occupied.overlaps(contigs.whole(contig))) {
                throw new InputException(describe() + " has reads on contig " + name + " (its contigs are "
                        + contigs.firstNames() + ") but " + fasta.path() + " has only "
                        + fasta.contigs().firstNames() + remedy);
            }
            if (there >= 0 && fasta.contigs().length(there) != contigs.length(contig)) {
                throw new InputException("contig " + name + " has " + contigs.length(contig) + " bp in " + describe()
                        + " but " + fasta.contigs().length(there) + " bp in " + fasta.path() + remedy);
            }
        }
    }

    /** The files' names, for messages. */
    public String describe() {
        return describe(sources.stream().map(Source::file).toList());
    }

    public String sample() {
        return sample;
    }

    /** The names of the sample's libraries, sorted. {@link Read#library} is an index into them. */
    public List<String> libraries() {
        return libraries;
    }

    public Contigs contigs() {
        return contigs;
    }

    /** Where there may be reads. This depends on the kind of index, so it may only be used to save time. */
    public RegionSet occupied() {
        return occupied;
    }

    /** Roughly how many records start in a region. Like {@link #occupied}, it must not change a result. */
    public double load(Region region) {
        return sources.stream().mapToDouble(source -> source.file.load(region)).sum();
    }

    /** Visits each of the sample's records that overlaps the regions once: file by file, and by position in each. */
    @Override
    public void scan(RegionSet regions, Consumer<Read> visitor) {
        sources.forEach(source -> source.file.scan(regions, ownRecords(source, visitor)));
    }

    @Override
    public void scanUnplaced(Consumer<Read> visitor) {
        sources.forEach(source -> source.file.scanUnplaced(ownRecords(source, visitor)));
    }

    /** Passes on those records of a file that are the sample's, each with its library. */
    private Consumer<Read> ownRecords(Source source, Consumer<Read> visitor) {
        int index = sources.indexOf(source);
        return read -> {
            read.assignSource(index);
            String group = source.libraries.isEmpty() ? null : read.tag("RG");
            int library = group == null ? source.fallback : source.libraries.getOrDefault(group, source.fallback);
            if (library != OTHER_SAMPLE) {
                read.assign(library, reference);
                visitor.accept(read);
            }
        };
    }

    @Override
    public void close() {
        sources.forEach(source -> source.file.close());
    }

    /** A number that depends on where the counted reads of a region start, and on nothing else. It is 0 for none. */
    public long checksum(Region region) {
        long[] sum = {0};
        scan(RegionSet.of(region), read -> sum[0] += read.isCounted() ? Hashing.mix(read.start()) >>> Integer.SIZE : 0);
        return sum[0];
    }
}
