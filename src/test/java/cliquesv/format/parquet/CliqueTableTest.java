package cliquesv.format.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Link;
import cliquesv.clique.Statistic;
import cliquesv.genome.Region;
import cliquesv.score.ScoredClique;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CliqueTableTest {
    private static final Footer FOOTER =
            CliqueTable.SCORED.footer(Path.of("src/test/resources/formats/2/scored.parquet"));

    @TempDir
    Path folder;

    private final List<ScoredClique> cliques = new ArrayList<>();
    private Path file;

    /** Enough rows for several pages, in groups of both kinds, and an empty one. */
    @BeforeEach
    void write() {
        Random random = new Random(1);
        IntStream.range(0, 25_000).forEach(row -> cliques.add(random(random, row)));
        file = folder.resolve("scored.parquet");
        try (TableWriter<ScoredClique> table = CliqueTable.SCORED.create(file, FOOTER.contigs())) {
            cliques.subList(0, 10).forEach(table::add);
            table.append(CliqueTable.SCORED.encode(List.of(), FOOTER.contigs()));
            table.append(CliqueTable.SCORED.encode(cliques.subList(10, 24_000), FOOTER.contigs()));
            cliques.subList(24_000, cliques.size()).forEach(table::add);
            assertThat(table.finish(FOOTER)).isEqualTo(cliques.size());
        }
    }

    private static ScoredClique random(Random random, int row) {
        float[] scores = new float[random.nextInt(4)];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = random.nextFloat();
        }
        Region region = new Region(0, random.nextInt(100), 100 + random.nextInt(100));
        return new ScoredClique(
                new Clique(
                        new Family(random.nextBoolean() ? Evidence.SPLIT : Evidence.JUNCTION, Change.DELETION),
                        region,
                        row,
                        random.nextFloat(),
                        random.nextInt(9),
                        random.nextInt(9),
                        new Statistic(random.longs(random.nextInt(3)).toArray(), scores, scores, 1, 2, 3),
                        random.nextBoolean() ? null : new Link(random.nextBoolean(), region, random.nextBoolean())),
                -random.nextDouble(),
                Double.NaN);
    }

    private static String text(ScoredClique scored) {
        Clique clique = scored.clique();
        Statistic statistic = clique.statistic();
        return Arrays.deepToString(new Object[] {
            clique.family(),
            clique.region(),
            clique.length(),
            clique.lengthError(),
            clique.support(),
            clique.depth(),
            clique.link(),
            scored.log10P(),
            statistic.fragments(),
            statistic.scores(),
            statistic.weights(),
            statistic.expected(),
            statistic.discordantMates()
        });
    }

    @Test
    void givesBackJustTheRowsThatAreWanted() {
        for (double highest : new double[] {0, -0.5, -0.999}) {
            List<String> read = new ArrayList<>();
            CliqueTable.SCORED.read(file, (family, log10P) -> log10P <= highest, row -> read.add(text(row)));
            assertThat(read)
                    .isNotEmpty()
                    .isEqualTo(cliques.stream()
                            .filter(one -> one.log10P() <= highest)
                            .map(CliqueTableTest::text)
                            .toList());
        }
    }

    @Test
    void parquetsOwnReaderOfRecordsSeesTheSameRows() throws IOException {
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new ZstdCodecs())
                .build();
        MessageType schema = CliqueTable.SCORED.schema;
        List<List<Object>> read = new ArrayList<>();
        try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file), options)) {
            for (PageReadStore pages = reader.readNextRowGroup(); pages != null; pages = reader.readNextRowGroup()) {
                RecordReader<Group> rows = new ColumnIOFactory()
                        .getColumnIO(schema)
                        .getRecordReader(pages, new GroupRecordConverter(schema));
                for (long i = 0; i < pages.getRowCount(); i++) {
                    Group row = rows.read();
                    Group list = row.getGroup("fragments", 0);
                    read.add(List.of(
                            row.getInteger("length", 0),
                            row.getFieldRepetitionCount("far_contig") == 0,
                            IntStream.range(0, list.getFieldRepetitionCount(0))
                                    .mapToObj(at -> list.getGroup(0, at).getLong(0, 0))
                                    .toList()));
                }
            }
        }
        assertThat(read)
                .isEqualTo(cliques.stream()
                        .map(ScoredClique::clique)
                        .map(one -> List.of(
                                one.length(),
                                one.link() == null,
                                Arrays.stream(one.statistic().fragments())
                                        .boxed()
                                        .toList()))
                        .toList());
    }
}
