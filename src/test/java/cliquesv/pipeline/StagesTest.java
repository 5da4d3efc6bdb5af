package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Cli;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stages by hand, against run. */
class StagesTest {
    private static final Dataset DEMO = Dataset.DEMO;

    @TempDir
    Path folder;

    private Path insert() {
        Path insert = folder.resolve("insert.json");
        if (!Files.exists(insert)) {
            Cli.ok("estimate-insert", "-i", DEMO.reads(), "-o", insert);
        }
        return insert;
    }

    private List<Path> plan(int count) throws IOException {
        Path plan = folder.resolve("plan");
        Cli.ok("plan-shards", "-i", DEMO.reads(), "-n", count, "-o", plan);
        try (Stream<Path> files = Files.list(plan)) {
            return files.sorted().toList();
        }
    }

    private static boolean hasDepth(Object... options) {
        return !List.of(options).contains("pairs");
    }

    private List<Path> score(List<?> shards, Object... options) {
        List<Path> scored = new ArrayList<>();
        for (Object shard : shards) {
            Path cliques = folder.resolve(scored.size() + ".cliques.parquet");
            Cli.ok(
                    "enumerate-cliques",
                    DEMO.options(),
                    "--insert",
                    insert(),
                    "--region",
                    shard,
                    hasDepth(options)
                            ? List.of(
                                    "--depth",
                                    folder.resolve(scored.size() + ".depth"),
                                    "--alleles",
                                    folder.resolve(scored.size() + ".alleles"))
                            : List.of(),
                    "-o",
                    cliques,
                    List.of(options));
            scored.add(folder.resolve(scored.size() + ".scored.parquet"));
            Cli.ok("score-cliques", cliques, "-o", scored.get(scored.size() - 1));
        }
        return scored;
    }

    private List<VcfLine> byHand(List<?> shards, Object... options) {
        List<Path> scored = score(shards, options);
        Collections.shuffle(scored, new Random(1));
        Path significant = folder.resolve("significant.parquet");
        Cli.ok("fdr", scored, "-o", significant);
        Function<String, List<Path>> tables = kind -> IntStream.range(0, shards.size())
                .mapToObj(i -> folder.resolve(i + kind))
                .toList();
        Path segments = folder.resolve("segments.parquet");
        if (hasDepth(options)) {
            Cli.ok(
                    "segment",
                    "--depth",
                    tables.apply(".depth"),
                    "--alleles",
                    tables.apply(".alleles"),
                    "-r",
                    DEMO.fasta(),
                    "-o",
                    segments);
        }
        List<Path> parts = new ArrayList<>();
        for (Object shard : shards) {
            parts.add(0, folder.resolve(parts.size() + ".vcf.gz"));
            Cli.ok(
                    "call",
                    significant,
                    DEMO.options(),
                    "--region",
                    shard,
                    hasDepth(options) ? List.of("--segments", segments) : List.of(),
                    "-o",
                    parts.get(0));
        }
        Cli.ok("gather", parts, "-o", folder.resolve("all.vcf.gz"));
        return Dataset.records(folder.resolve("all.vcf.gz"));
    }

    @ParameterizedTest
    @CsvSource({"all, 3", "all, 50", "pairs, 3", "pairs, 50"})
    void recordsAreTheSameForAnyShardsAndThreads(String evidence, int count) throws IOException {
        List<VcfLine> whole = DEMO.call(folder.resolve("one"), "--evidence", evidence, "-t", 1);
        assertThat(whole).hasSizeGreaterThan(2);
        List<Path> shards = plan(count);
        assertThat(shards).hasSize(count);
        assertThat(byHand(shards, "--evidence", evidence, "-t", 2)).isEqualTo(whole);
        assertThat(DEMO.call(folder.resolve("many"), "--evidence", evidence, "-t", 2, "--shards", count))
                .isEqualTo(whole);
        assertThat(folder.resolve("all.vcf.gz")).hasSameBinaryContentAs(folder.resolve("one/calls.vcf.gz"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "pairs"})
    void aShardMayEndInsideADeletion(String evidence) {
        List<VcfLine> whole = DEMO.call(folder.resolve("one"), "--evidence", evidence);
        assertThat(whole)
                .anyMatch(line ->
                        line.position() < 50_200 && line.number("END", 0).orElseThrow() > 50_200);
        List<String> shards = List.of("chrA:1-50,200", "chrA:50201-999999", "chrB", "chrC");
        assertThat(byHand(shards, "--evidence", evidence)).isEqualTo(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "pairs"})
    void writingAllCliquesChangesNoCall(String evidence) throws SQLException {
        List<VcfLine> whole = DEMO.call(folder.resolve("one"), "--evidence", evidence);
        assertThat(byHand(List.of("chrA", "chrB", "chrC"), "--evidence", evidence, "--all-cliques"))
                .isEqualTo(whole);
        assertThat(query(
                        "select count(*) from '%s' where evidence = 'pairs' and len(fragments) = support",
                        "0.cliques.parquet"))
                .singleElement()
                .satisfies(count -> assertThat(Integer.parseInt(count)).isGreaterThan(2000));
    }

    @Test
    void fdrOverShardsEqualsFdrOverOneList() throws IOException, SQLException {
        DEMO.call(folder.resolve("one"));
        Cli.ok("fdr", score(plan(7)), "-o", folder.resolve("shards.parquet"));
        String rows = "select t::varchar from '%s' t order by 1";
        assertThat(query(rows, "shards.parquet"))
                .hasSizeGreaterThan(20)
                .isEqualTo(query(rows, "one/significant.parquet"));
        assertThat(CliqueTable.SIGNIFICANT
                        .footer(folder.resolve("shards.parquet"))
                        .requireSearch()
                        .tests())
                .isEqualTo(CliqueTable.SIGNIFICANT
                        .footer(folder.resolve("one/significant.parquet"))
                        .requireSearch()
                        .tests());
    }

    @Test
    void anotherReaderOpensEveryTable() throws SQLException {
        Path placements = folder.resolve("placements.parquet");
        Cli.ok("collect-placements", DEMO.options(), "-o", placements);
        byHand(List.of("chrA"), "--evidence", "pairs", "--placements", placements);
        assertThat(query("select distinct contig from '%s' where not is_primary order by 1", "placements.parquet"))
                .contains("chrA", "chrB");
        assertThat(query("select distinct len(scores) = support and stop >= start from '%s'", "0.cliques.parquet"))
                .containsExactly("true");
        assertThat(query(
                        "select distinct log10_p = least(log10_p_deletion, log10_p_insertion) from '%s'",
                        "0.scored.parquet"))
                .containsExactly("true");
        assertThat(query("select max(length) // 200 from '%s' where log10_q < -1", "significant.parquet"))
                .containsAnyOf("29", "30");
    }

    private List<String> query(String sql, String file) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                ResultSet result = duck.createStatement().executeQuery(sql.formatted(folder.resolve(file)))) {
            while (result.next()) {
                rows.add(result.getString(1));
            }
        }
        return rows;
    }

    @Test
    void aSearchThatScoresWritesWhatScoreCliquesWould() {
        Path insert = folder.resolve("model.json");
        Cli.ok("estimate-insert", DEMO.options(), "-o", insert);
        Cli.ok("enumerate-cliques", DEMO.options(), "--insert", insert, "-o", folder.resolve("plain"));
        Cli.ok("score-cliques", folder.resolve("plain"), "-o", folder.resolve("apart"));
        Cli.ok("enumerate-cliques", DEMO.options(), "--insert", insert, "--score", "-o", folder.resolve("together"));
        List<List<String>> rows = Stream.of("apart", "together")
                .map(name -> {
                    List<String> own = new ArrayList<>();
                    CliqueTable.SCORED.read(
                            folder.resolve(name), row -> own.add(row.clique().region() + " " + row.log10P()));
                    return own;
                })
                .toList();
        assertThat(rows.get(1)).isNotEmpty().isEqualTo(rows.get(0));
    }

    @Test
    void aLongContigWithFewReadsDoesNotRideOnAnotherShard() throws IOException {
        Genome genome = new Genome(1);
        String covered = genome.contig("covered", 50_000);
        genome.contig("decoy", 1_000_000);
        Path plan = folder.resolve("plan");
        Cli.ok(
                "plan-shards",
                "-i",
                genome.shear(30, covered).sequence(folder.resolve("sample")).reads(),
                "-n",
                4,
                "-o",
                plan);

        assertThat(Files.readString(plan.resolve("shard-00003.bed")))
                .contains("decoy")
                .doesNotContain("covered");
    }
}
