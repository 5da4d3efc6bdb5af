package cliquesv.testing;

import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads and their reference, on disk. */
public record Dataset(Path reads, Path fasta) {
    public static final Path DEMO_FOLDER = Path.of("src/main/resources/demo");
    public static final Dataset DEMO = new Dataset(DEMO_FOLDER.resolve("reads.bam"), DEMO_FOLDER.resolve("ref.fa"));
    public static final Path DEMO_TRUTH = DEMO_FOLDER.resolve("truth.vcf");

    public List<Object> options() {
        return List.of("-i", reads, "-r", fasta);
    }

    public Dataset withReads(Path other) {
        return new Dataset(other, fasta);
    }

    /** Runs every stage, and returns the records. */
    public List<VcfLine> call(Path folder, Object... more) {
        Cli.ok("run", options(), "-o", folder, List.of(more));
        return records(folder.resolve("calls.vcf.gz"));
    }

    public List<VcfLine> passing(Path folder, Object... more) {
        return call(folder, more).stream().filter(VcfLine::passes).toList();
    }

    /** Runs every stage, and returns the passing records of every kind from 50 bp. */
    public List<VcfLine> structural(Path folder, Object... more) {
        call(folder, more);
        return records(folder.resolve("sv.vcf.gz")).stream()
                .filter(VcfLine::passes)
                .toList();
    }

    /** Such as "DEL -60 0/1", with "~" after a length that is an estimate. */
    public static String summary(VcfLine line) {
        return line.info("SVTYPE").orElseThrow() + " " + line.info("SVLEN").orElse("?")
                + (line.info("IMPRECISE").isPresent() ? "~ " : " ")
                + line.sampleField(0, "GT").orElse("");
    }

    public static List<VcfLine> records(Path vcf) {
        List<VcfLine> lines = new ArrayList<>();
        VcfReader.read(vcf, lines::add);
        return lines;
    }

    /** A sorted, indexed copy of the reads, with the header and each record changed. */
    public Dataset rewrite(Path file, Consumer<SAMFileHeader> editHeader, Function<SAMRecord, List<SAMRecord>> edit) {
        try (SamReader reader = SamReaderFactory.makeDefault().open(reads)) {
            SAMFileHeader header = reader.getFileHeader();
            List<SAMRecord> records = reader.iterator().toList();
            records.forEach(record -> record.setHeader(null));
            editHeader.accept(header);
            write(
                    file,
                    header,
                    records.stream()
                            .flatMap(record -> edit.apply(record).stream())
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return withReads(file);
    }

    public Dataset rewrite(Path file, Consumer<SAMRecord> edit) {
        return rewrite(file, header -> {}, record -> {
            edit.accept(record);
            return List.of(record);
        });
    }

    public static void write(Path file, SAMFileHeader header, List<SAMRecord> records) {
        header.setSortOrder(SAMFileHeader.SortOrder.coordinate);
        try (SAMFileWriter writer = new SAMFileWriterFactory()
                .setCreateIndex(true)
                .setCompressionLevel(1)
                .makeBAMWriter(header, false, file)) {
            for (SAMRecord record : records) {
                record.setValidationStringency(ValidationStringency.SILENT);
                writer.addAlignment(record);
            }
        }
    }
}
