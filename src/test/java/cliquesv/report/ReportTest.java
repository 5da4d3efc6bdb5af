package cliquesv.report;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import cliquesv.testing.Sample;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page, in a real browser. */
class ReportTest {
    private static final String HOSTILE = "</script><img src=x onerror=document.title='hacked'>";

    @TempDir
    Path folder;

    /** The page's body after a script has acted on it, with the script's result in place of the headline. */
    private String browse(Path report, String script) throws IOException {
        String act = "<script>document.getElementById('headline').textContent = 'RESULT ' + (() => {" + script
                + "})() + ' END';"
                + "document.querySelectorAll('script').forEach((one) => one.remove());</script></body>";
        Path page = Files.writeString(
                folder.resolve("acted.html"), Files.readString(report).replace("</body>", act));
        List<String> options = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            options.add("--no-sandbox");
        }
        return External.run("chromium", options, "--dump-dom", page.toUri()).out();
    }

    @Test
    void theTableSortsAndFiltersAndAClickShowsTheEvidence() throws IOException {
        Dataset.DEMO.call(folder);
        String page = browse(folder.resolve("report.html"), """
                const rows = () => document.querySelectorAll('#calls tbody tr');
                const all = rows().length;
                document.getElementById('search').value = 'chrA:40,000-70,000';
                document.getElementById('search').dispatchEvent(new Event('input'));
                document.querySelectorAll('#calls th')[2].click();
                document.querySelectorAll('#calls th')[2].click();
                rows()[0].click();
                const count = (selector) => document.querySelectorAll(selector).length;
                return [all, rows().length, count('#evidence svg'), count('.clique') > 3];
                """);
        assertThat(page)
                .contains("RESULT 12,3,7,true END", "Evidence: DEL of 6,000 bp", "pairs/deletion", "sampled pairs");
    }

    @Test
    void aTranslocationShowsItsReadsOnTheJunctionAndAtBothEnds() throws IOException {
        Dataset.DEMO.call(folder);
        String page = browse(folder.resolve("report.html"), """
                document.getElementById('type').value = 'BND';
                document.getElementById('type').dispatchEvent(new Event('input'));
                const rows = document.querySelectorAll('#calls tbody tr');
                rows[0].click();
                const ticks = () => document.querySelector('#evidence .tick').textContent;
                const before = ticks();
                document.querySelector('#evidence button').click();
                return [rows.length, document.querySelectorAll('#evidence .stack').length, before !== ticks()];
                """);
        assertThat(page)
                .contains(
                        "RESULT 2,3,true END",
                        "part of one reciprocal translocation",
                        "On the called allele",
                        "On the reference: chrB:43,2",
                        "On the reference: chrC:9,3")
                .containsPattern("For the call: \\d\\d fragments")
                .containsPattern("120 of \\d+ reads shown");
    }

    @Test
    void aSomaticCallShowsItsReadsInBothSamples() throws IOException {
        Path normal = Dataset.DEMO_FOLDER.resolve("normal.bam");
        Dataset.DEMO.call(folder, "--normal", normal);
        String script = """
                document.querySelectorAll('#somatic-calls tr')[2].click();
                return [...document.querySelectorAll('#somatic-evidence > div')]
                    .map((sample) => /For the call: (\\d+)/.exec(sample.textContent)[1] > 5);
                """;
        assertThat(browse(folder.resolve("report.html"), script))
                .contains("RESULT true,false END", ", in the tumour", ", in the normal");
        Cli.ok("report", folder, Dataset.DEMO.options(), "--normal", normal, "-o", folder.resolve("again.html"));
        assertThat(folder.resolve("again.html")).hasSameTextualContentAs(folder.resolve("report.html"));
    }

    @Test
    void thePageOfAPairOpensWithTheTumour() throws IOException {
        Cli.ok("demo", "--tumour", "-o", folder);
        String script = """
    const count = (selector) => document.querySelectorAll(selector).length;
    const first = document.querySelector('section:not([hidden])').id;
    return [document.title, document.getElementById('headline').textContent, first, count('#arcs svg')].join(' | ');
    """;
        assertThat(browse(folder.resolve("report.html"), script))
                .containsPattern("RESULT cliquesv: tumour, against normal . Purity 7\\d%, ploidy "
                        + "2.5.*translocations 1.* . somatic . 3 END");
    }

    @Test
    void picturesOfFormatOneAreStillDrawn() throws IOException {
        String id = Dataset.DEMO.call(folder).get(0).id();
        ObjectNode saved = (ObjectNode) Pictures.read(Path.of("src/test/resources/formats/1/evidence.json"));
        saved.withObjectProperty("calls").set(id, saved.path("calls").elements().next());
        Files.writeString(folder.resolve("evidence.json"), saved.toString());
        Cli.ok("report", folder, "-o", folder.resolve("old.html"));
        assertThat(browse(
                        folder.resolve("old.html"),
                        "document.querySelector('#calls tbody tr').click(); return "
                                + "document.querySelectorAll('#evidence svg').length;"))
                .contains("RESULT 3 END");
    }

    @Test
    void namesStayTextInAReportWithoutCalls() throws IOException {
        Dataset reads = Sample.random(1)
                .unique(5000)
                .sequence(folder, 8)
                .rewrite(
                        folder.resolve("x.bam"),
                        header -> header.getReadGroups().get(0).setSample(HOSTILE),
                        List::of);
        reads.call(folder);
        assertThat(browse(folder.resolve("report.html"), "return document.images.length;"))
                .contains(
                        "RESULT 0 END", "cliquesv: &lt;/script&gt;&lt;img", "There are no calls.", "The depth is only");
    }

    @Test
    void anyCallIsDrawnOnRequestAndFiftyThousandStaySmall() throws IOException {
        VcfLine call = Dataset.DEMO.call(folder).get(0);
        Path calls = folder.resolve("calls.vcf.gz");
        Files.delete(folder.resolve("sv.vcf.gz"));
        try (VcfWriter writer = new VcfWriter(calls, VcfReader.read(calls, line -> {}))) {
            IntStream.range(0, 50_000)
                    .forEach(i -> writer.add(new VcfLine(
                            call.contig(),
                            1 + i,
                            "DEL_%012d".formatted(i),
                            "N",
                            List.of("<DEL>"),
                            "99",
                            "PASS",
                            "SVTYPE=DEL;SVLEN=-300;END=" + (i + 301) + ";EVIDENCE=pairs,split,clip",
                            call.rest())));
            writer.finish();
        }
        Path report = folder.resolve("many.html");
        Cli.ok("report", folder, Dataset.DEMO.options(), "--show", "chrA:7", "-o", report);
        assertThat(Files.size(report)).isLessThan(20_000_000);
        assertThat(browse(
                        report,
                        "document.querySelectorAll('#calls tbody tr')[6].click(); return "
                                + "document.querySelectorAll('#evidence svg').length;"))
                .contains("RESULT 5 END", "201 of all 50,000 calls have a picture");
        assertThat(Cli.refused("report", folder, Dataset.DEMO.options(), "--show", "nothing", "-o", report))
                .contains("'nothing'");
    }

    @Test
    void multiqcPicksUpTheSummary() throws IOException {
        Dataset.DEMO.call(folder.resolve("out"));
        External.run(
                "multiqc", "--cl-config", "no_version_check: true", "-o", folder.resolve("qc"), folder.resolve("out"));
        try (Stream<Path> files = Files.list(folder.resolve("qc/multiqc_data"))) {
            assertThat(files.filter(file -> file.getFileName().toString().contains("cliquesv"))
                            .findFirst()
                            .orElseThrow())
                    .content()
                    .contains("Deletions", "demo\t6");
        }
    }

    @Test
    void aCohortsPageNamesTheSampleThatStandsOutAndSoDoesMultiQc() throws IOException {
        List<Path> files = new ArrayList<>();
        for (int sample = 0; sample < 6; sample++) {
            String name = sample == 0 ? HOSTILE : "s" + sample;
            String column = sample == 0 ? "./.:.:.:0,0" : "0/1:99:99,0,99:9,9";
            files.add(Files.writeString(
                    folder.resolve(sample + ".vcf"),
                    "##source=cliquesv\n##cliquesvSample=depth:30.0 sex:XY name:" + name
                            + "\n##contig=<ID=c,length=99>\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t"
                            + name + "\n"
                            + IntStream.range(1, 21)
                                    .mapToObj(at -> "c\t" + at + "\t.\tA\t<DEL>\t.\t.\tSVTYPE=DEL\tGT:GQ:PL:SR\t"
                                            + column + "\n")
                                    .collect(Collectors.joining())));
        }
        Cli.ok("merge-genotypes", files, "-o", folder.resolve("cohort.vcf.gz"));
        Cli.ok("report-cohort", folder.resolve("cohort.vcf.gz"), "-o", folder);
        assertThat(browse(folder.resolve("cohort.html"), """
    const shown = document.getElementById('headline').textContent;
    document.getElementById('search').value = 'missing';
    document.getElementById('search').dispatchEvent(new Event('input'));
    return [shown, document.querySelectorAll('#calls tr').length, document.querySelectorAll('svg').length];
    """))
                .contains(
                        "20 sites pass",
                        "6 XY.,2,4 END",
                        "One sample stands out",
                        "few deletions, many missing genotypes")
                .doesNotContain("<img");
        External.run(
                "multiqc",
                "--cl-config",
                "no_version_check: true",
                "-o",
                folder.resolve("multiqc"),
                folder.resolve("cohort_mqc.json"));
        assertThat(folder.resolve("multiqc/multiqc_report.html"))
                .content()
                .contains("cliquesv cohort", "s5", "many missing genotypes");
        assertThat(Cli.refused("report-cohort", files.get(1), "-o", folder)).contains("merge-genotypes");
    }
}
