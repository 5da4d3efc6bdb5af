package cliquesv.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cliquesv.base.InputException;
import cliquesv.format.bed.Bed;
import cliquesv.format.json.InsertJson;
import cliquesv.format.sites.VcfSites;
import cliquesv.format.text.LengthsFile;
import cliquesv.format.vcf.VcfReader;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.OneContig;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputsTest {
    private static final Contigs CONTIGS = new Contigs(List.of("1", "chr:2*"), new int[] {5_000_000, 900});
    private static final String BED = "1\t1000\t2000000\nchr:2*\t0\t10\n";

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("input.txt"), text);
    }

    private static void assertIsTheBed(Path file) {
        assertThat(Bed.read(file, CONTIGS).regions().regions())
                .containsExactly(new Region(0, 1000, 2_000_000), new Region(1, 0, 10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeff1\t1000\t2000000\r\n\r\nchr:2*\t0\t10",
                "track name=x\nbrowser position 1:1-9\n# note\n1 1000  2000000 name\nchr:2* 0 10 other\n",
                "My regions\nchrom;start;end\n\"1\";1000;2000000\n;;\n\"chr:2*\";0;10;\n",
                "chrom,start,end\r1,\"1,000\",\"2,000,000\"\rchr:2*,0,10\r",
                "1\t1,000\t2e6\nchr:2*\t0,0\t10.0\n",
                "1 1000\t2000000\nchr:2*\t\t0\t\t10\n",
                "1 1000 2000000 ID=a;gene=b;exon=1\nchr:2* 0 10 a 0 + 0 10 0 2 1,1, 0,9,\n",
                "1\t1000\t2000000\t\"five prime\nchr:2*\t0\t10\t3\"\n",
                "1,1000,2000000,ID=a;gene=b\nchr:2*;0;10;a 1 2\n",
                "1\t1 000\t2 000 000\nchr:2*\t0\t10\n",
                "Regions of run 7\n1\t1000\t2000000\nchr:2*\t0\t10\n",
                "@HD\tVN:1.6\n@SQ\tSN:1\tLN:5000000\n1\t1001\t2000000\t+\ta\nchr:2*\t1\t10\t-\tb\n"
            })
    void bedAsPeopleSaveIt(String text) throws IOException {
        assertIsTheBed(write(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1:1000-30000",
                "chr9:1,000-2,000",
                "chr9\t10\tn/a",
                "one 1O00 2000",
                "1: 5 - 90",
                "gene chr:2* 5 90",
                "1|5|90",
                "CHR:2*\t0\t5",
                "gene A,10,20"
            })
    void aSpoiltFirstRowOfABedIsNoTitle(String row) throws IOException {
        Path file = write(row + "\n" + BED);
        assertThatThrownBy(() -> Bed.read(file, CONTIGS, problem -> {}))
                .hasMessageContainingAll("line 1", "a start and an end");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"n/a", "#N/A\t7", "#DIV/0!\t7", "NA 12", "3OO\t12", "x\t12", "about 300,12", "count,length"})
    void aSpoiltFirstRowOfLengthsIsNoTitle(String row) throws IOException {
        Path file = write(row + "\n300\t5\n301\t9\n");
        assertThatThrownBy(() -> LengthsFile.read(file)).hasMessageContainingAll("line 1", "is not a number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1\t0\t5\t\"five\nprime\"", "\n1,0,5,\"five\nprime\"", "1\t0\t5\t\"five\nprime end\"\t0\t+"})
    void aLineBreakInAQuotedNameIsRefusedByItsLine(String rows) throws IOException {
        Path file = write(rows + "\n" + BED);
        assertThatThrownBy(() -> Bed.read(file, CONTIGS, problem -> {})).hasMessageContainingAll("line 2", "quote");
    }

    @Test
    void anUnknownContigAloneInTheFirstRowIsNoTitle() throws IOException {
        Path file = write("chrX\n1\n");
        assertThatThrownBy(() -> Bed.read(file, CONTIGS)).hasMessageContainingAll("line 1", "'chrX' is not one of");
    }

    @Test
    void everyValidRowIsReadWhateverItsNameAndItsWhiteSpace() throws IOException {
        Random random = new Random(1);
        List<String> gaps = List.of(" ", "\t", "  ", "\t\t", " \t");
        List<String> pieces = List.of("\"", "'", ",", ";", ", ", "a", "#", "=", " ", "\t", "7");
        StringBuilder text = new StringBuilder();
        List<Region> expected = new ArrayList<>();
        for (int start = 1000; start < 50_000; start += 100) {
            expected.add(new Region(0, start, start + 9));
            for (int cell : new int[] {1, start, start + 9}) {
                text.append(cell).append(gaps.get(random.nextInt(gaps.size())));
            }
            random.ints(6, 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            text.append('\n');
        }
        assertThat(Bed.read(write(text.toString()), CONTIGS, problem -> {})
                        .regions()
                        .regions())
                .isEqualTo(expected);
    }

    @Test
    void anExcludeListMayNameWholeContigs() throws IOException {
        assertThat(Bed.read(
                                write("chrM\nchr1\t0\t5\ttelomere\n1\t0\t5\ttelomere\nchrUn_1\nHLA-A*01:01\nchr:2*\n"),
                                CONTIGS,
                                problem -> {})
                        .regions()
                        .regions())
                .containsExactly(new Region(0, 0, 5), new Region(1, 0, 900));
    }

    @Test
    void picardsMetricsGiveTheLengthsOfFacingPairs() throws IOException {
        LengthsFile read = LengthsFile.read(
                write("## htsjdk.samtools.metrics.StringHeader\n\n## METRICS CLASS\tpicard.analysis.InsertSizeMetrics\n"
                        + "MEDIAN_INSERT_SIZE\tMODE_INSERT_SIZE\n300\t301\n\n## HISTOGRAM\tjava.lang.Integer\n"
                        + "insert_size\tAll_Reads.rf_count\tAll_Reads.fr_count\n300\t9\t1\n304\t0\t3\n"));
        assertThat(read.internal()).isFalse();
        assertThat(read.histogram().mean()).isEqualTo(303);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM"})
    void bedInUtf16(String encoding) throws IOException {
        assertIsTheBed(Files.write(folder.resolve("input.txt"), BED.getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 1.000 2.000|plain digits",
                "1 20 10|start <= end",
                "chr1 0 10|contig 'chr1' is not one of 1, chr:2*",
                "1 5|a start and an end"
            })
    void bedThatIsWrongOrAmbiguousNamesItsLine(String row, String cause) throws IOException {
        Path file = write(BED + row);
        assertThatThrownBy(() -> Bed.read(file, CONTIGS))
                .hasMessageContaining("input.txt, line 3")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "112.5 15\n",
                "mean\tsd\r\n112,5\t15,0\r\n",
                "\ufeffLibrary 2 (2024)\n112,5;15\n",
                "112.5,15",
                "112,5 15"
            })
    void meanAndSd(String text) throws IOException {
        LengthsFile lengths = LengthsFile.read(write(text));
        assertThat(lengths.internal()).isTrue();
        assertThat(lengths.histogram().mean()).isCloseTo(112.5, within(0.01));
        assertThat(lengths.histogram().sd()).isCloseTo(15, within(0.01));
    }

    @Test
    void histogramsInBothForms() throws IOException {
        LengthsFile ranges = LengthsFile.read(write("-10\t-1\t0,25\n0\t9\t0,75\n"));
        assertThat(ranges.internal()).isTrue();
        assertThat(ranges.histogram().mean()).isCloseTo(2, within(1e-9));
        LengthsFile counts = LengthsFile.read(write("insert_size count\n300 1\n304 3\n"));
        assertThat(counts.internal()).isFalse();
        assertThat(counts.histogram().mean()).isCloseTo(303, within(1e-9));
        assertThatThrownBy(() -> LengthsFile.read(write("300\t1,250\n301\t7\n")))
                .hasMessageContaining("line 1")
                .hasMessageContaining("thousands or decimals");
    }

    @Test
    void givenLengthsReplaceTheCountedOnes() throws IOException {
        Path json = folder.resolve("insert.json");
        Cli.ok("estimate-insert", "-i", Dataset.DEMO.reads(), "--lengths", write("125 60"), "-o", json);
        assertThat(InsertJson.read(json).libraries().get(0).fragments().mean()).isCloseTo(425, within(0.1));
        assertThat(Cli.ok("estimate-insert", "-i", Dataset.DEMO.reads(), "--mean", 125, "--sd", 20, "-o", json)
                        .err())
                .contains("warning", "--measure");
    }

    @Test
    void changedTextIsReadOrRefusedButNeverCrashes() throws IOException {
        Path json = folder.resolve("insert.json");
        Cli.ok("estimate-insert", "-i", Dataset.DEMO.reads(), "-o", json);
        VcfSites sites = new VcfSites(json, new OneContig("ACGT".repeat(500)));
        String vcf = "##contig=<ID=chr,length=2000>\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ts\n"
                + "chr\t1\t.\tACGTA\tA,<DUP>\t.\t.\tEND=90;CIPOS=-3,3\tGT\t1/2\n"
                + "chr\t9\t.\tA\t<DEL>\t.\t.\tSVLEN=-70;IMPRECISE\tGT\t0/1\n"
                + "chr\t9\t.\tA\tAC[chr:500[,<INV>\t.\t.\tEND=200\tGT\t0/1\n";
        Map<String, Consumer<Path>> parsers = Map.of(
                BED,
                file -> Bed.read(file, CONTIGS),
                "300 310 0.5\n311 320 0.5\n",
                LengthsFile::read,
                Files.readString(json).replaceAll("\\s", ""),
                file -> new Libraries(InsertJson.read(file)),
                vcf,
                file -> VcfReader.read(
                        file,
                        line -> IntStream.range(0, line.alts().size()).forEach(alt -> sites.sites(line, alt, 1))));
        for (Map.Entry<String, Consumer<Path>> parser : parsers.entrySet()) {
            Random random = new Random(1);
            int refused = 0;
            for (int trial = 0; trial < 1500; trial++) {
                StringBuilder text = new StringBuilder(parser.getKey());
                int at = random.nextInt(Math.min(400, text.length()));
                List<String> inserts =
                        List.of("", "\t", "\n", "-", "\"", ",", ";", "0", "99999999999", "e9", ".", "\0", "é", "<");
                text.replace(at, at + random.nextInt(3), inserts.get(random.nextInt(inserts.size())));
                try {
                    parser.getValue().accept(write(text.toString()));
                } catch (InputException e) {
                    refused++;
                }
            }
            assertThat(refused).isBetween(1, 1499);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16WithoutItsMarkIsRefusedByName(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("input.txt"), BED.getBytes(Charset.forName(encoding)));
        assertThatThrownBy(() -> Bed.read(file, CONTIGS)).hasMessageContainingAll("input.txt", "UTF-16", "UTF-8");
    }

    @Test
    void aPointBeforeThreeDigitsIsReadOnlyIfAnotherNumberHasDecimals() throws IOException {
        assertThatThrownBy(() -> LengthsFile.read(write("300\t1.200\n304\t600\n")))
                .hasMessageContainingAll("line 1", "thousands or decimals");
        assertThat(LengthsFile.read(write("300\t1.500\n304\t0.500\n"))
                        .histogram()
                        .mean())
                .isCloseTo(301, within(1e-9));
    }

    @Test
    void aMistypedContigInAnExcludeListIsWarnedOf() throws IOException {
        Path file = write("chrA\t0\t100\nchrBB\t0\t100\n");
        assertThat(Cli.ok("plan-shards", Dataset.DEMO.options(), "--exclude", file, "-n", 1, "-o", folder)
                        .err())
                .contains("warning", "input.txt, line 2", "chrBB");
    }
}
