package cliquesv.testing;

import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded reference of several contigs, and any sequences to read against it: for what {@link Sample} cannot plant.
 */
public final class Genome implements Reference {
    private static final int READ_LENGTH = 150;

    private final Random random;
    private final Map<String, String> contigs = new LinkedHashMap<>();
    private final List<String> fragments = new ArrayList<>();
    private ToIntFunction<Random> fragmentLength = Sample.normal(420, 90);
    private UnaryOperator<List<String>> damage = pair -> pair;

    public Genome(long seed) {
        random = new Random(seed);
    }

    public static String reverseComplement(String bases) {
        return Bases.reverseComplement(bases);
    }

    public String dna(int length) {
        return Sample.dna(random, length);
    }

    /** Adds a contig, and returns its bases. */
    public String contig(String name, String bases) {
        contigs.put(name, bases);
        return bases;
    }

    public String contig(String name, int length) {
        return contig(name, dna(length));
    }

    /** Some bases, with this share of them changed. */
    public String mutate(String bases, double rate) {
        char[] letters = bases.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = random.nextDouble() < rate
                    ? "ACGT".charAt(("ACGT".indexOf(letters[i]) + 1 + random.nextInt(3)) % 4)
                    : letters[i];
        }
        return new String(letters);
    }

    public Genome library(ToIntFunction<Random> lengths) {
        fragmentLength = lengths;
        return this;
    }

    /** Changes the two reads of every pair. */
    public Genome damage(UnaryOperator<List<String>> change) {
        damage = change;
        return this;
    }

    /** Breaks each sequence into fragments that cover it to this depth, after giving it substitutions of its own. */
    public Genome shear(double depth, String... sequences) {
        Stream.of(sequences).forEach(plain -> shearAsTheyAre(depth, mutate(plain, 0.001)));
        return this;
    }

    /** The same without those, for several samples of one person. */
    public Genome shearAsTheyAre(double depth, String... sequences) {
        for (String sequence : sequences) {
            for (int i = 0; i < depth * sequence.length() / (2 * READ_LENGTH); i++) {
                int length = Math.min(sequence.length(), fragmentLength.applyAsInt(random));
                int start = random.nextInt(sequence.length() - length + 1);
                fragments.add(sequence.substring(start, start + length));
            }
        }
        return this;
    }

    public Genome amplify(String fragment, int copies) {
        fragments.addAll(Collections.nCopies(copies, fragment));
        return this;
    }

    public Dataset sequence(Path folder) {
        SAMFileHeader header = new SAMFileHeader(new SAMSequenceDictionary(contigs.entrySet().stream()
                .map(contig ->
                        new SAMSequenceRecord(contig.getKey(), contig.getValue().length()))
                .toList()));
        SAMReadGroupRecord group = new SAMReadGroupRecord("group");
        group.setSample("sample");
        header.addReadGroup(group);
        SeedAligner aligner =
                new SeedAligner(header, contigs.values().stream().map(Bases::of).toList());
        List<SAMRecord> records = new ArrayList<>();
        int unplaced = 0;
        for (String fragment : fragments) {
            int length = Math.min(READ_LENGTH, fragment.length());
            List<SAMRecord> pair = damage
                    .apply(List.of(
                            fragment.substring(0, length),
                            reverseComplement(fragment).substring(0, length)))
                    .stream()
                    .map(read -> aligner.align(Bases.of(mutate(read, 0.002))))
                    .toList();
            boolean placed = !pair.stream().allMatch(SAMRecord::getReadUnmappedFlag);
            String name = placed ? "r" + (records.size() - unplaced) : "u" + unplaced;
            records.addAll(Aligner.pair(name, pair.get(0), pair.get(1), !placed || random.nextBoolean()));
            unplaced += placed ? 0 : 2;
        }
        try {
            Dataset dataset = new Dataset(
                    Files.createDirectories(folder).resolve(folder.getFileName() + ".bam"), folder.resolve("ref.fa"));
            Files.writeString(
                    dataset.fasta(),
                    contigs.entrySet().stream()
                            .map(contig -> ">" + contig.getKey() + "\n" + contig.getValue() + "\n")
                            .collect(Collectors.joining()));
            Dataset.write(dataset.reads(), header, records);
            return dataset;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Contigs contigs() {
        return new Contigs(
                List.copyOf(contigs.keySet()),
                contigs.values().stream().mapToInt(String::length).toArray());
    }

    @Override
    public byte[] bases(Region region) {
        return Bases.of(contigs.get(contigs().name(region.contig())).substring(region.start(), region.end()));
    }
}
