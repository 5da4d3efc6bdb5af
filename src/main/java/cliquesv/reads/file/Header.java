package cliquesv.reads.file;

import cliquesv.base.InputException;
import cliquesv.base.IntList;
import cliquesv.genome.Contigs;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.util.BinaryCodec;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the header of an alignment file says. htsjdk's parser is not used, since it refuses names and repeated lines
 * that samtools writes and reads.
 *
 * @param sortOrder the value of SO, or "unknown"
 */
public record Header(Contigs contigs, String sortOrder, List<Group> groups, String text) {
    /** One read group. A sample or library that the header does not name is empty. */
    public record Group(String id, String sample, String library) {}

    /** The header of a BAM file after its magic number, from a source of numbers and one of so many letters. */
    public static Header ofBam(IntSupplier numbers, IntFunction<String> letters) {
        String text = letters.apply(numbers.getAsInt());
        List<String> names = new ArrayList<>();
        IntList lengths = new IntList();
        for (int count = numbers.getAsInt(); count > 0; count--) {
            names.add(letters.apply(numbers.getAsInt()).replace("\0", ""));
            lengths.add(Math.max(0, numbers.getAsInt()));
        }
        return parse(new Contigs(names, lengths.toArray()), text);
    }

    private static Header parse(Contigs contigs, String text) {
        return new Header(
                contigs,
                lines(text, "@HD")
                        .findFirst()
                        .flatMap(line -> field(line, "SO"))
                        .orElse("unknown"),
                lines(text, "@RG")
                        .map(line -> new Group(
                                field(line, "ID").orElse(""),
                                field(line, "SM").orElse(""),
                                field(line, "LB").orElse("")))
                        .toList(),
                text);
    }

    /** The header of a SAM or CRAM file. */
    public static Header parse(Path file, String text) {
        List<String> sequences = lines(text, "@SQ").toList();
        return parse(
                new Contigs(
                        sequences.stream()
                                .map(line -> field(line, "SN")
                                        .orElseThrow(() -> InputException.damaged(file, "an @SQ line has no SN")))
                                .toList(),
                        sequences.stream()
                                .mapToInt(line -> field(line, "LN")
                                        .filter(length -> length.matches("\\d{1,10}")
                                                && Long.parseLong(length) <= Integer.MAX_VALUE)
                                        .map(Integer::parseInt)
                                        .orElseThrow(() -> InputException.damaged(
                                                file, "an @SQ line has no LN up to 2,147,483,647")))
                                .toArray()),
                text);
    }

    /** A header for htsjdk's codecs, in which each contig is named by its number. */
    public SAMFileHeader numbered() {
        SAMFileHeader header = new SAMFileHeader(new SAMSequenceDictionary(IntStream.range(0, contigs.size())
                .mapToObj(contig -> new SAMSequenceRecord(Integer.toString(contig), contigs.length(contig)))
                .toList()));
        header.setReadGroups(
                groups.stream().map(group -> new SAMReadGroupRecord(group.id)).toList());
        return header;
    }

    /** The start of a BAM file that has this header, and is sorted by coordinate. */
    public void writeSorted(OutputStream out) {
        BinaryCodec codec = new BinaryCodec(out);
        codec.writeString("BAM\1", false, false);
        byte[] sorted = Stream.concat(
                        Stream.of("@HD\tVN:1.6\tSO:coordinate"),
                        text.replace("\0", "").lines().filter(line -> !line.startsWith("@HD")))
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
        codec.writeInt(sorted.length);
        codec.writeBytes(sorted);
        codec.writeInt(contigs.size());
        for (int contig = 0; contig < contigs.size(); contig++) {
            byte[] name = (contigs.name(contig) + "\0").getBytes(StandardCharsets.UTF_8);
            codec.writeInt(name.length);
            codec.writeBytes(name);
            codec.writeInt(contigs.length(contig));
        }
    }

    public static InputException unaligned(Path file) {
        return new InputException(file + " has no @SQ header lines, so it holds no aligned reads: "
                + "pass the aligner's output, with its header, as BAM, CRAM or SAM.");
    }

    private static Stream<String> lines(String text, String kind) {
        return text.lines().filter(line -> line.startsWith(kind));
    }

    private static Optional<String> field(String line, String key) {
        return Arrays.stream(line.split("\t", -1))
                .filter(cell -> cell.startsWith(key + ":"))
                .map(cell -> cell.substring(key.length() + 1).replace("\0", ""))
                .findFirst();
    }
}
