import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.reference.ReferenceSequenceFile;
import htsjdk.samtools.reference.ReferenceSequenceFileFactory;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes a large genome from copies of a small sample: SAMPLE_DIR OUT_DIR COPIES SCAFFOLDS. Its reads go to standard
 * output, as BAM without compression. OUT_DIR gets ref.fa, and copies.tsv with the place of each copy of each contig.
 *
 * <p>The copies of a contig lie in a row, between runs of N, on chromosomes about as long as a human's. One more copy
 * is cut into so many scaffolds. A chimera, which is the only fragment to link two places on different contigs, gets
 * its two parts in different copies.
 */
final class CopyGenome {
    /** Copies start at multiples of this, so that no program's bins tell them apart, and at least as far apart. */
    private static final int SPACING = 1 << 16;

    /** The lengths of chromosomes in Mb, which are taken by turns. */
    private static final int[] CHROMOSOMES = {249, 57, 242, 133, 198, 90, 171, 47};

    /** Fragments link the same places if those lie in the same or neighbouring stretches of this length. */
    private static final int STRETCH = 2000;

    /** The offsets of a BAM record's fields, with its length. */
    private static final int CONTIG = 4;

    private static final int MATE_CONTIG = 24;

    /** A record without its SA and XA tags; its last base; its SA tag; and how many copies its fragment leaps. */
    private record Template(byte[] bytes, int end, String parts, int leap) {}

    private record Place(int contig, int position) {}

    private final List<String> sourceNames = new ArrayList<>();
    private final List<byte[]> sourceBases = new ArrayList<>();
    private final List<List<Template>> templates = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Integer> lengths = new ArrayList<>();

    /** For each whole copy, where each of the sample's contigs starts. */
    private final List<List<Place>> copies = new ArrayList<>();

    private final OutputStream bam = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    private int firstScaffold;
    private int scaffoldsEach;

    private CopyGenome() {}

    public static void main(String[] args) throws IOException {
        CopyGenome genome = new CopyGenome();
        int count = Integer.parseInt(args[2]);
        genome.layOut(Path.of(args[0], "ref.fa"), Path.of(args[1]), count, Integer.parseInt(args[3]));
        genome.writeHeader(genome.load(Path.of(args[0])));
        for (int source = 0; source < genome.sourceNames.size(); source++) {
            for (int copy = 0; copy < count; copy++) {
                genome.writeReads(copy, source);
            }
        }
        for (int source = 0; genome.scaffoldsEach > 0 && source < genome.sourceNames.size(); source++) {
            genome.writeReads(count, source);
        }
        genome.bam.close();
    }

    private void layOut(Path fasta, Path folder, int count, int scaffolds) throws IOException {
        try (ReferenceSequenceFile file = ReferenceSequenceFileFactory.getReferenceSequenceFile(fasta)) {
            for (var contig = file.nextSequence(); contig != null; contig = file.nextSequence()) {
                sourceNames.add(contig.getName());
                sourceBases.add(contig.getBases());
            }
        }
        List<String> table = new ArrayList<>();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve("ref.fa")))) {
            IntStream.range(0, count).forEach(copy -> copies.add(new ArrayList<>()));
            for (int source = 0; source < sourceNames.size(); source++) {
                byte[] bases = sourceBases.get(source);
                int step = (bases.length / SPACING + 2) * SPACING;
                for (int copy = 0; copy < count; ) {
                    int room = CHROMOSOMES[names.size() % CHROMOSOMES.length] * 1_000_000 / step;
                    byte[] chromosome = new byte[SPACING + Math.max(1, Math.min(room, count - copy)) * step];
                    Arrays.fill(chromosome, (byte) 'N');
                    String name = "chr" + (names.size() + 1);
                    for (int start = SPACING; start < chromosome.length; start += step) {
                        System.arraycopy(bases, 0, chromosome, start, bases.length);
                        table.add(name + "\t" + start + "\t" + copy + "\t" + sourceNames.get(source));
                        copies.get(copy++).add(new Place(names.size(), start));
                    }
                    addContig(out, name, chromosome);
                }
            }
            firstScaffold = names.size();
            scaffoldsEach = scaffolds / sourceNames.size();
            for (int i = 0; i < scaffoldsEach * sourceNames.size(); i++) {
                int length = scaffoldLength(i / scaffoldsEach);
                int start = i % scaffoldsEach * length;
                addContig(
                        out,
                        "scaffold" + i,
                        Arrays.copyOfRange(sourceBases.get(i / scaffoldsEach), start, start + length));
            }
        }
        Files.write(folder.resolve("copies.tsv"), table);
    }

    private int scaffoldLength(int source) {
        return sourceBases.get(source).length / scaffoldsEach;
    }

    private void addContig(OutputStream fasta, String name, byte[] bases) throws IOException {
        names.add(name);
        lengths.add(bases.length);
        fasta.write((">" + name + "\n").getBytes(StandardCharsets.US_ASCII));
        for (int at = 0; at < bases.length; at += 60) {
            fasta.write(bases, at, Math.min(60, bases.length - at));
            fasta.write('\n');
        }
    }

    private static SamReader open(Path sample) {
        return SamReaderFactory.makeDefault()
                .validationStringency(ValidationStringency.SILENT)
                .open(sample.resolve("reads.bam"));
    }

    private Place placeOf(String part) {
        String[] fields = part.split(",", 3);
        return new Place(sourceNames.indexOf(fields[0]), Integer.parseInt(fields[1]) - 1);
    }

    /** The names of the fragments that link two contigs where others do too. */
    private Set<String> recurring(Path sample) throws IOException {
        Map<List<Integer>, Set<String>> links = new HashMap<>();
        try (SamReader reader = open(sample)) {
            for (SAMRecord read : reader) {
                List<Place> others = new ArrayList<>();
                others.add(new Place(read.getMateReferenceIndex(), read.getMateAlignmentStart()));
                if (read.getStringAttribute("SA") != null) {
                    Arrays.stream(read.getStringAttribute("SA").split(";")).forEach(part -> others.add(placeOf(part)));
                }
                others.removeIf(other -> other.contig == read.getReferenceIndex());
                for (int i = 0; i < 4 * others.size(); i++) {
                    Place other = others.get(i / 4);
                    List<Integer> stretches = List.of(
                            read.getReferenceIndex(),
                            read.getAlignmentStart() / STRETCH + i % 2,
                            other.contig,
                            other.position / STRETCH + i / 2 % 2);
                    links.computeIfAbsent(stretches, key -> new HashSet<>()).add(read.getReadName());
                }
            }
        }
        return links.values().stream()
                .filter(linking -> linking.size() > 1)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }

    private SAMFileHeader load(Path sample) throws IOException {
        Set<String> recurring = recurring(sample);
        sourceNames.forEach(name -> templates.add(new ArrayList<>()));
        try (SamReader reader = open(sample)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            BAMRecordCodec codec = new BAMRecordCodec(reader.getFileHeader());
            codec.setOutputStream(bytes);
            for (SAMRecord read : reader) {
                if (read.getReferenceIndex() >= 0) {
                    String parts = read.getStringAttribute("SA");
                    read.setAttribute("SA", null);
                    read.setAttribute("XA", null);
                    bytes.reset();
                    codec.encode(read);
                    int end = Math.max(read.getAlignmentStart(), read.getAlignmentEnd());
                    int leap = recurring.contains(read.getReadName())
                            ? 0
                            : read.getReadName().hashCode() >>> 1;
                    templates.get(read.getReferenceIndex()).add(new Template(bytes.toByteArray(), end, parts, leap));
                }
            }
            return reader.getFileHeader();
        }
    }

    private void writeInt(int value) throws IOException {
        bam.write(ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(value)
                .array());
    }

    private void writeText(String text) throws IOException {
        writeInt(text.length());
        bam.write(text.getBytes(StandardCharsets.US_ASCII));
    }

    private void writeHeader(SAMFileHeader source) throws IOException {
        StringBuilder text = new StringBuilder("@HD\tVN:1.6\tSO:coordinate\n");
        for (int contig = 0; contig < names.size(); contig++) {
            text.append("@SQ\tSN:" + names.get(contig) + "\tLN:" + lengths.get(contig) + "\n");
        }
        source.getReadGroups().forEach(group -> text.append(group.getSAMString() + "\n"));
        bam.write(new byte[] {'B', 'A', 'M', 1});
        writeText(text.toString());
        writeInt(names.size());
        for (int contig = 0; contig < names.size(); contig++) {
            writeText(names.get(contig) + "\0");
            writeInt(lengths.get(contig));
        }
    }

    /** The copy after the last whole one is that of the scaffolds. */
    private Place place(int copy, int source, int position) {
        if (copy < copies.size()) {
            Place start = copies.get(copy).get(source);
            return new Place(start.contig, start.position + position);
        }
        int scaffold = Math.min(scaffoldsEach - 1, position / scaffoldLength(source));
        return new Place(firstScaffold + source * scaffoldsEach + scaffold, position % scaffoldLength(source));
    }

    /** Where a place lies for a read of some contig and copy. From there, the same leap leads back. */
    private Place linked(int copy, int source, int leap, Place to) {
        long far = copy + (long) Integer.signum(to.contig - source) * leap;
        return place(copy < copies.size() ? Math.floorMod(far, copies.size()) : copy, to.contig, to.position);
    }

    private static Place move(ByteBuffer record, int field, UnaryOperator<Place> link) {
        Place place = link.apply(new Place(record.getInt(field), record.getInt(field + 4)));
        record.putInt(field, place.contig).putInt(field + 4, place.position);
        return place;
    }

    private String move(String part, UnaryOperator<Place> link) {
        Place place = link.apply(placeOf(part));
        return names.get(place.contig) + "," + (place.position + 1) + "," + part.split(",", 3)[2] + ";";
    }

    private void writeReads(int copy, int source) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        for (Template template : templates.get(source)) {
            record.clear().put(template.bytes);
            int start = record.getInt(CONTIG + 4);
            UnaryOperator<Place> link = to -> linked(copy, source, template.leap, to);
            Place place = move(record, CONTIG, link);
            move(record, MATE_CONTIG, link);
            if (template.parts != null) {
                String parts = Arrays.stream(template.parts.split(";"))
                        .map(part -> move(part, link))
                        .collect(Collectors.joining("", "SAZ", "\0"));
                record.put(parts.getBytes(StandardCharsets.US_ASCII)).putInt(0, record.position() - 4);
            }
            boolean kept = copy < copies.size() || start < scaffoldsEach * scaffoldLength(source);
            if (kept && place.position + template.end - start <= lengths.get(place.contig)) {
                bam.write(record.array(), 0, record.position());
            }
        }
    }
}
