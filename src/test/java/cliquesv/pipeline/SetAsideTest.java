package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetAsideTest {
    @TempDir
    Path folder;

    private List<VcfLine> call(String name, Object... more) {
        Cli.ok(
                "call",
                folder.resolve("significant"),
                Dataset.DEMO.options(),
                List.of(more),
                "-o",
                folder.resolve(name + ".vcf.gz"),
                "--sv-output",
                folder.resolve(name + ".sv.vcf.gz"));
        return Stream.of(".vcf.gz", ".sv.vcf.gz")
                .flatMap(suffix -> Dataset.records(folder.resolve(name + suffix)).stream())
                .toList();
    }

    @Test
    void callGivesTheSameRecordsWithAllSomeOrNoneOfWhatWasSetAside() {
        Cli.ok("estimate-insert", Dataset.DEMO.options(), "-o", folder.resolve("insert"));
        List<List<String>> shards = List.of(
                List.of("--region", "chrA:1-50000"),
                List.of("--region", "chrA:50001-99999", "--region", "chrB"),
                List.of("--region", "chrC"));
        for (int i = 0; i < shards.size(); i++) {
            Cli.ok(
                    "enumerate-cliques",
                    Dataset.DEMO.options(),
                    shards.get(i),
                    "--insert",
                    folder.resolve("insert"),
                    "--set-aside",
                    folder.resolve("reads" + i),
                    "-o",
                    folder.resolve("cliques"));
            Cli.ok("score-cliques", folder.resolve("cliques"), "-o", folder.resolve("scored" + i));
        }
        Cli.ok(
                "fdr",
                folder.resolve("scored0"),
                folder.resolve("scored1"),
                folder.resolve("scored2"),
                "-o",
                folder.resolve("significant"));
        List<List<Object>> files = IntStream.range(0, 3)
                .mapToObj(i -> List.<Object>of("--set-aside", folder.resolve("reads" + i)))
                .toList();
        assertThat(call("none"))
                .hasSizeGreaterThan(25)
                .isEqualTo(call("all", files))
                .isEqualTo(call("some", files.get(1)));
    }
}
