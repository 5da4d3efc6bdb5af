package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.evaluate.JunctionMatching;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.genome.Bases;
import cliquesv.genome.Fasta;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the VCF specification allows in a list of sites, and other callers write. */
class OtherToolsSitesTest {
    private static final String DELETION = "chrA 47219 a C <DEL> SVTYPE=DEL;END=53219";
    private static final String[] BREAKENDS = {
        "chrA 47219 b1 C C[chrA:53220[ MATEID=b2", "chrA 53220 b2 N ]chrA:47219]N MATEID=b1"
    };

    @TempDir
    Path folder;

    private String meta = "##fileformat=VCFv4.2\n";

    /** Each row has CHROM, POS, ID, REF, ALT and INFO. */
    private Path vcf(String... rows) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "sites", ".vcf"),
                meta + "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n"
                        + Arrays.stream(rows)
                                .map(row -> row.replaceFirst(" (\\S+)$", " . . $1\n")
                                        .replace(' ', '\t'))
                                .collect(Collectors.joining()));
    }

    private Path typed(String... rows) throws IOException {
        Cli.ok("genotype", "--sites", vcf(rows), Dataset.DEMO.options(), "-o", folder.resolve("typed.vcf.gz"));
        return folder.resolve("typed.vcf.gz");
    }

    private List<String> genotypes(String... rows) throws IOException {
        return Dataset.records(typed(rows)).stream()
                .map(line -> line.sampleField(0, "GT").orElseThrow())
                .toList();
    }

    private List<VcfLine> merged(Path... files) {
        Cli.ok("merge-sites", List.of(files), "-r", Dataset.DEMO.fasta(), "-o", folder.resolve("merged.vcf.gz"));
        return Dataset.records(folder.resolve("merged.vcf.gz"));
    }

    private static String intervals(VcfLine line) {
        return line.info("CIPOS").orElse("") + " " + line.info("CIEND").orElse("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IMPRECISE;", ""})
    void anEndMayLieAnywhereInItsOwnInterval(String flag) throws IOException {
        String vague = ";" + flag + "CIPOS=-10,10;CIEND=-400,400";
        assertThat(genotypes(
                        "chrB 20259 a C <DUP> END=22559" + vague,
                        "chrB 38939 c N <DEL> END=40100" + vague,
                        "chrC 1498 b C <INV> END=3300" + vague))
                .containsExactly("0/1", "1/1", "0/1");
    }

    @Test
    void mergingKeepsTheIntervalOfEachEnd() throws IOException {
        String vague = ";IMPRECISE;CIPOS=-10,30;CIEND=-400,300";
        assertThat(merged(vcf(
                        "chrA 1000 a N <DEL> END=3000" + vague,
                        "chrA 5000 b N <DUP> END=7000" + vague,
                        "chrA 9000 c N <INV> END=12000" + vague,
                        "chrA 20000 d N N[chrB:900[ IMPRECISE;CIPOS=-500,20",
                        "chrB 900 e N ]chrA:20000]N IMPRECISE;CIPOS=-5,600")))
                .map(OtherToolsSitesTest::intervals)
                .containsExactly("-10,30 -400,300", "-10,30 -400,300", "-10,30 -400,300", "-500,20 ", "-5,600 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {";EVENT=e;EVENTTYPE=CHROMOTHRIPSIS", ";EVENT=.;EVENTTYPE=.", ";EVENT=e;EVENTTYPE=INV"})
    void recordsOfOneEventShareAGenotypeOnlyIfTheyAreItsTwoHalves(String event) throws IOException {
        assertThat(genotypes(DELETION + event, "chrB 34000 b N <DEL> END=36000" + event))
                .containsExactly("0/1", "0/0");
        assertThat(genotypes(BREAKENDS[0] + event, "chrB 34000 b N N[chrB:36001[ SVTYPE=BND" + event))
                .containsExactly("0/1", "0/0");
    }

    @Test
    void aDeletionAsTwoBreakendsIsTheSameDeletion() throws IOException {
        assertThat(merged(vcf(DELETION), vcf(BREAKENDS))).singleElement().returns("<DEL>", VcfLine::alt);
        assertThat(Cli.ok("evaluate", "--truth", vcf(DELETION), vcf(BREAKENDS))
                        .out()
                        .lines())
                .filteredOn(row -> row.startsWith("all "))
                .last()
                .asString()
                .matches("all +1 +1 +100.0 +100.0 .*");
    }

    @Test
    void aMissingMateIdHidesNoRecord() throws IOException {
        Path calls = vcf("chrA 500 . N N[chrB:900[ MATEID=.", "chrA 9000 . N N[chrB:7000[ MATEID=.");
        assertThat(JunctionMatching.of(calls, calls).truth()).hasSize(2);
    }

    @Test
    void aTelomereIsWrittenWithoutAGenotype() throws IOException {
        try (Fasta fasta = Fasta.open(Dataset.DEMO.fasta())) {
            int past = fasta.contigs().length(2) + 1;
            String[] rows = {DELETION, "chrC 0 s N .[chrB:34000[ .", "chrC " + past + " t N ]chrB:34000]. ."};
            assertThat(genotypes(rows)).containsExactly("0/1", "./.", "./.");
            assertThat(merged(vcf(rows))).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void anInversionMayBeSpelledWithOrWithoutTheBaseBeforeIt(int padding) throws IOException {
        try (Fasta fasta = Fasta.open(Dataset.DEMO.fasta())) {
            String ref = Bases.text(fasta.letters("chrC", 1500 - padding, 3000));
            String row = "chrC " + (1501 - padding) + " a " + ref + " " + ref.substring(0, padding)
                    + Bases.reverseComplement(ref.substring(padding)) + " .";
            assertThat(genotypes(row)).containsExactly("0/1");
            assertThat(merged(vcf(row), vcf("chrC 1500 a N <INV> END=3000")))
                    .singleElement()
                    .returns("<INV>", VcfLine::alt);
        }
    }

    @Test
    void eachOfSeveralInversionsHasItsOwnLength() throws IOException {
        assertThat(genotypes("chrC 1500 a N <INV>,<INV> END=6500;SVLEN=5000,1500"))
                .containsExactly("0/2");
    }

    @Test
    void aJunctionWithTwoPartnersIsWrittenOnce() throws IOException {
        String event = "EVENT=e;EVENTTYPE=TRA:BALANCED";
        String shared = "chrB 43238 a C C[chrC:9390[ " + event;
        List<VcfLine> lines = merged(
                vcf(shared, "chrB 43239 b N ]chrC:9389]N " + event),
                vcf(shared, "chrB 43800 b N ]chrC:9389]N " + event));
        assertThat(lines).hasSize(6).map(VcfLine::id).doesNotHaveDuplicates();
    }

    @Test
    void genotypesKeepTheVersionOfTheirSites() throws IOException {
        meta = "##fileformat=VCFv4.4\n";
        assertThat(VcfReader.read(typed(DELETION), line -> {}).meta()).first().isEqualTo(meta.strip());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "##FORMAT=<ID=DR,Number=1,Type=Integer,Description=\"Pairs\">",
                "##INFO=<ID=SVMETHOD,Number=1,Type=String,Description=\"Caller\">"
            })
    void theDepthIsNotCalledDrWhereThatCountsReads(String declaration) throws IOException {
        assertThat(Dataset.records(typed(DELETION)).get(0).sampleField(0, "DR")).isPresent();
        meta += declaration + "\n";
        assertThat(Dataset.records(typed(DELETION)).get(0).rest().get(0)).isEqualTo("GT:GQ:PL:SR:PR:RDR:AF:CN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<DUP>", "<INV>"})
    void aSpanFromTheFirstBaseEndsAtPosPlusItsLength(String alt) throws IOException {
        VcfLine line =
                merged(vcf("chrA 0 a N " + alt + " END=900", BREAKENDS[0])).get(0);
        assertThat(line.alt()).isEqualTo(alt);
        assertThat(line.number("END", 0))
                .contains(line.position() + line.number("SVLEN", 0).orElseThrow());
    }
}
