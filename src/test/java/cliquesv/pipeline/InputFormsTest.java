package cliquesv.pipeline;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.format.json.InsertJson;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.library.InsertModel;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Sample;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people have them give the calls of the clean file. */
class InputFormsTest {
    private static final Dataset DEMO = Dataset.DEMO;

    private static List<VcfLine> clean;

    @TempDir
    Path folder;

    @BeforeAll
    static void callTheCleanFile(@TempDir Path out) {
        clean = DEMO.call(out);
    }

    private List<VcfLine> call(Dataset dataset, Object... more) {
        return dataset.call(folder.resolve("out"), more);
    }

    /**
     * Where the input truly holds less, or is split into other libraries, the figures may differ but not the alleles.
     */
    private static List<String> alleles(List<VcfLine> calls) {
        return calls.stream()
                .filter(line -> line.passes() && line.info("IMPRECISE").isEmpty())
                .map(line ->
                        line.contig() + ":" + line.position() + " " + line.info("SVLEN") + line.sampleField(0, "GT"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x.bam  | view -b --write-index
            x.cram | view -O cram,version=3.0 --write-index
            x.cram | view -O cram,version=3.1 --write-index
            x.cram | view -O cram,seqs_per_slice=500,multi_seq_per_slice=1 --write-index
            x.cram | view -C
            x.bam  | view -b
            x.sam  | view -h
            x.sam.gz | view -h -O sam,level=1
            x.bam  | sort -n
            x.sam  | collate --output-fmt sam
            """)
    void anyFormatOrderAndIndex(String name, String command) {
        Path file = folder.resolve(name);
        External.run("samtools", List.of(command.split(" ")), "--reference", DEMO.fasta(), "-o", file, DEMO.reads());
        Cli run = Cli.ok("run", DEMO.withReads(file).options(), "-o", folder.resolve("out"));
        assertThat(Dataset.records(folder.resolve("out/calls.vcf.gz"))).isEqualTo(clean);
        assertThat(run.err().contains(file.toString()))
                .as("says that it prepared the file")
                .isEqualTo(!command.contains("index"));
    }

    @Test
    void indexesUnderOtherNamesAndBehindSymlinks() throws IOException {
        Path odd = Files.createDirectories(folder.resolve("my données $1"));
        Path bam = Files.copy(DEMO.reads(), odd.resolve("é x.bam"));
        Path index = Files.copy(Dataset.DEMO_FOLDER.resolve("reads.bam.bai"), odd.resolve("é x.bai"));
        Path link = Files.createSymbolicLink(folder.resolve("link.bam"), bam);
        Cli.ok("estimate-insert", "-i", link, "-o", folder.resolve("insert.json"));
        assertThat(call(DEMO.withReads(bam), "--index", Files.move(index, folder.resolve("elsewhere"))))
                .isEqualTo(clean);
        assertThat(odd.toFile().list())
                .as("nothing is written beside the input")
                .containsExactly("é x.bam");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bwa      | bwa index ref.fa && bwa mem -M ref.fa 1.fq 2.fq
            minimap2 | minimap2 -ax sr --eqx ref.fa 1.fq 2.fq
            bowtie2  | bowtie2-build -q ref.fa ref >&2 && bowtie2 --local -X 1000 -x ref -1 1.fq -2 2.fq
            """)
    void readsStraightFromAnyAligner(String aligner, String command) throws IOException {
        External.program(aligner);
        External.program("samtools");
        Files.copy(DEMO.fasta(), folder.resolve("ref.fa"));
        String script = "samtools collate -O \"$1\" \"$2/x\" | (cd \"$2\" && samtools fastq -1 1.fq -2 2.fq -n && "
                + command + " >x.sam)";
        External.run("bash", "-c", script, "bash", DEMO.reads(), folder);
        assertThat(alleles(call(DEMO.withReads(folder.resolve("x.sam"))))).isEqualTo(alleles(clean));
    }

    @Test
    void anyLocale() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(call(DEMO, "--fdr", "0.1")).isEqualTo(clean);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void noReadGroupAndNoOptionalTags() {
        Dataset bare = DEMO.rewrite(folder.resolve("bare.bam"), header -> header.setReadGroups(List.of()), record -> {
            List.of("RG", "MC", "MQ", "MD", "NM", "AS", "XS").forEach(tag -> record.setAttribute(tag, null));
            return List.of(record);
        });
        assertThat(call(bare)).isEqualTo(clean);
        assertThat(VcfReader.read(folder.resolve("out/calls.vcf.gz"), line -> {})
                        .samples())
                .containsExactly("bare");
    }

    @Test
    void otherSpellingsOfTheSameAlignments() {
        Dataset respelled = DEMO.rewrite(folder.resolve("x.bam"), record -> {
            record.setCigarString(
                    record.getCigarString().replace("150M", "70=1X79=").replace('M', '='));
            record.setSecondaryAlignment(record.getSupplementaryAlignmentFlag());
            record.setSupplementaryAlignmentFlag(false);
            record.setInferredInsertSize(0);
            record.setProperPairFlag(record.getReadUnmappedFlag());
            if (record.getMappingQuality() == 60 || record.getReadUnmappedFlag()) {
                record.setMappingQuality(record.getReadUnmappedFlag() ? 17 : 255);
            }
        });
        assertThat(call(respelled)).isEqualTo(clean);
    }

    @Test
    void severalFilesOfOneSampleInAnyOrder() {
        List<Dataset> halves = Stream.of(0, 1)
                .map(half -> DEMO.rewrite(
                        folder.resolve(half + ".bam"),
                        header -> {},
                        record -> (record.getReadName().hashCode() & 1) == half ? List.of(record) : List.of()))
                .toList();
        assertThat(call(halves.get(0), "-i", halves.get(1).reads())).isEqualTo(clean);
        assertThat(call(halves.get(1), "-i", halves.get(0).reads())).isEqualTo(clean);
    }

    private Dataset withSecondGroup(String sample, Function<SAMRecord, List<SAMRecord>> edit) {
        SAMReadGroupRecord group = new SAMReadGroupRecord("second");
        group.setSample(sample);
        group.setLibrary("other");
        return DEMO.rewrite(folder.resolve("x.bam"), header -> header.addReadGroup(group), edit);
    }

    @Test
    void severalLibrariesInOneFile() {
        Dataset two = withSecondGroup("demo", record -> {
            record.setAttribute("RG", record.getReadName().hashCode() % 3 == 0 ? "second" : "demo");
            return List.of(record);
        });
        assertThat(alleles(call(two))).isEqualTo(alleles(clean));
        assertThat(InsertJson.read(folder.resolve("out/insert.json")).libraries())
                .extracting(InsertModel::library)
                .containsExactly("demo", "other");
    }

    @Test
    void oneSampleOfSeveralIsChosenByName() {
        Dataset two = withSecondGroup("sister", record -> {
            SAMRecord copy = record.deepCopy();
            copy.setAttribute("RG", "second");
            return List.of(record, copy);
        });
        assertThat(Cli.refused("run", two.options(), "-o", folder.resolve("out")))
                .contains("x.bam", "demo, sister", "--sample");
        assertThat(call(two, "--sample", "demo")).isEqualTo(clean);
    }

    @Test
    void readsWithoutQualitiesAndSomeWithoutBases() {
        Dataset bare = DEMO.rewrite(folder.resolve("x.bam"), record -> {
            record.setBaseQualities(SAMRecord.NULL_QUALS);
            record.setReadBases(record.getReadName().endsWith("77") ? SAMRecord.NULL_SEQUENCE : record.getReadBases());
        });
        assertThat(alleles(call(bare))).isEqualTo(alleles(clean));
    }

    @Test
    void matesAndPartsInPlacesThatDoNotExist() {
        Dataset odd = DEMO.rewrite(folder.resolve("x.bam"), record -> {
            if (record.getReadName().endsWith("99")) {
                record.setMateAlignmentStart(2_000_000_000);
            }
            record.setAttribute("XA", "nowhere,+5,150M,0;chrA,+999999999,150M,0;chrA,-x,,;");
            record.setAttribute(
                    "SA",
                    Objects.toString(record.getAttribute("SA"), "")
                            + "nowhere,5,+,90S60M,60,0;chrA,99999999,+,90S60M,60,0;,,,,,;");
        });
        assertThat(alleles(call(odd, "--alternatives"))).isEqualTo(alleles(clean));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bgzip", "lower case", "CRLF", "IUPAC", "other order"})
    void anyFastaWithoutItsIndexes(String form) throws IOException {
        String text = Files.readString(DEMO.fasta());
        int third = text.indexOf(">chrC");
        String changed =
                switch (form) {
                    case "lower case" ->
                        text.lines()
                                .map(line -> line.startsWith(">") ? line + " a note" : line.toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining("\n"));
                    case "CRLF" -> text.replace("\n", "\r\n");
                    case "IUPAC" -> text.substring(0, 100) + "RYKM" + text.substring(104);
                    case "other order" -> text.substring(third) + ">extra\nACGT\n" + text.substring(0, third);
                    default -> text;
                };
        Path fasta = folder.resolve(form.equals("bgzip") ? "genome.bgz" : "genome.dat");
        try (OutputStream out =
                form.equals("bgzip") ? new BlockCompressedOutputStream(fasta.toFile()) : Files.newOutputStream(fasta)) {
            out.write(changed.getBytes(US_ASCII));
        }
        assertThat(call(new Dataset(DEMO.reads(), fasta))).isEqualTo(clean);
    }

    @Test
    void contigsWithOddNamesAndVeryManyThatTheFastaLacks() throws IOException {
        String odd = "HLA-A*01:01:1-2";
        Dataset renamed = DEMO.rewrite(
                folder.resolve("x.bam"),
                header -> {
                    List<SAMSequenceRecord> contigs = new ArrayList<>();
                    header.getSequenceDictionary()
                            .getSequences()
                            .forEach(one -> contigs.add(new SAMSequenceRecord(
                                    one.getSequenceName().replace("chrA", odd), one.getSequenceLength())));
                    IntStream.range(0, 200_000).forEach(i -> contigs.add(new SAMSequenceRecord("empty" + i, 50)));
                    header.setSequenceDictionary(new SAMSequenceDictionary(contigs));
                },
                record -> {
                    record.setReferenceName(record.getReferenceName().replace("chrA", odd));
                    record.setMateReferenceName(record.getMateReferenceName().replace("chrA", odd));
                    record.setAttribute(
                            "SA",
                            record.hasAttribute("SA")
                                    ? record.getStringAttribute("SA").replace("chrA", odd)
                                    : null);
                    return List.of(record);
                });
        Dataset dataset = new Dataset(
                renamed.reads(),
                Files.writeString(
                        folder.resolve("ref.fa"), Files.readString(DEMO.fasta()).replace("chrA", odd)));
        assertThat(alleles(call(dataset)))
                .isEqualTo(alleles(clean).stream()
                        .map(text -> text.replace("chrA", odd))
                        .toList());
        assertThat(call(dataset, "--region", odd + ":5000-7000"))
                .singleElement()
                .returns(odd, VcfLine::contig);
        Cli.ok("plan-shards", "-i", dataset.reads(), "--by-contig", "-o", folder.resolve("plan"));
        assertThat(folder.resolve("plan").toFile().list()).hasSizeLessThan(210);
    }

    /** The FASTA is a sparse file, of which only the stretch around the reads is ever read. */
    @ParameterizedTest
    @ValueSource(ints = {600_000_000, Integer.MAX_VALUE - 8052})
    void aContigLongerThanTabixAllowsGetsACsiIndex(int offset) throws IOException {
        int margin = 200_000;
        Sample sample = Sample.random(1).unique(4000).deletion(50, Sample.HOM).unique(4000);
        Dataset small = sample.sequence(folder, 30);
        int length = offset + sample.reference().length();
        Path sam = folder.resolve("long.sam");
        try (SamReader reader = SamReaderFactory.makeDefault().open(small.reads())) {
            Stream<String> records = reader.iterator().toList().stream().map(record -> {
                record.setAlignmentStart(record.getAlignmentStart() + offset);
                record.setMateAlignmentStart(record.getMateAlignmentStart() + offset);
                record.setAttribute("SA", null);
                return record.getSAMString().strip();
            });
            Files.write(
                    sam,
                    Stream.concat(Stream.of("@SQ\tSN:chr\tLN:" + length), records)
                            .toList());
        }
        Path fasta = folder.resolve("long.fa");
        try (RandomAccessFile file = new RandomAccessFile(fasta.toFile(), "rw")) {
            file.writeBytes(">chr\n");
            file.seek(5L + offset - margin);
            file.writeBytes("N".repeat(margin) + sample.reference() + "\n");
        }
        Files.writeString(folder.resolve("long.fa.fai"), "chr\t%d\t5\t%d\t%d\n".formatted(length, length, length + 1));
        assertThat(call(new Dataset(sam, fasta), "--region", "chr:" + offset + "-" + length))
                .singleElement()
                .satisfies(line -> assertThat(line.position()).isCloseTo(offset + 4000, within(5)));
        assertThat(folder.resolve("out/calls.vcf.gz.csi")).exists();
        assertThat(External.run(
                                "bcftools",
                                "view",
                                "-H",
                                "-r",
                                "chr:" + offset + "-" + length,
                                folder.resolve("out/calls.vcf.gz"))
                        .out())
                .hasLineCount(1);
    }

    @Test
    void excludedRegionsHaveNoCall() throws IOException {
        Path bed = Files.writeString(folder.resolve("skip.bed"), "chrB\t0\t999999\nchrUnknown\t0\t5\n");
        assertThat(alleles(call(DEMO, "--exclude", bed)))
                .isEqualTo(alleles(clean.stream()
                        .filter(line -> line.contig().equals("chrA"))
                        .toList()));
    }
}
