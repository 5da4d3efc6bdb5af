package cliquesv.format.parquet;

import cliquesv.base.Labels;
import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Link;
import cliquesv.clique.Statistic;
import cliquesv.genome.Contigs;
import cliquesv.score.ScoredClique;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The three tables of cliques. Each has the columns of the one before, and adds its own. */
public final class CliqueTable extends Table<ScoredClique> {
    /** In this table, p and q are NaN. */
    public static final CliqueTable CLIQUES = new CliqueTable(Stage.CLIQUES, "");

    private static final String P_COLUMNS =
            "required double log10_p; optional double log10_p_deletion; optional double log10_p_insertion;";

    public static final CliqueTable SCORED = new CliqueTable(Stage.SCORED, P_COLUMNS);
    public static final CliqueTable SIGNIFICANT =
            new CliqueTable(Stage.SIGNIFICANT, P_COLUMNS + "required double log10_q;");

    private static final String COLUMNS = """
            required binary contig (STRING);
            required int32 start;
            required int32 stop;
            required binary evidence (STRING);
            required binary change (STRING);
            required int32 length;
            required float length_error;
            required int32 support;
            required int32 depth;
            required float expected;
            required int32 stray_mates;
            required float expected_stray_mates;
            required group scores (LIST) { repeated group list { required float element; } }
            required group weights (LIST) { repeated group list { required float element; } }
            required group fragments (LIST) { repeated group list { required int64 element; } }
            optional boolean keeps_left; optional binary far_contig (STRING); optional int32 far_start;
            optional int32 far_stop; optional boolean far_keeps_left;
            """;

    private static final Statistic NO_STATISTIC = Statistic.ofCounts(new long[0], 0, 0, 0);

    private CliqueTable(Stage stage, String moreColumns) {
        super(stage, "message clique {" + COLUMNS + moreColumns + "}");
    }

    @Override
    void fill(RowGroup row, ScoredClique scored, Contigs contigs) {
        Clique clique = scored.clique();
        Statistic statistic = clique.statistic();
        fillRegion(row, clique.region(), contigs);
        row.put("evidence", Labels.of(clique.family().evidence()))
                .put("change", Labels.of(clique.family().change()))
                .put("length", clique.length())
                .put("length_error", clique.lengthError())
                .put("support", clique.support())
                .put("depth", clique.depth())
                .put("expected", statistic.expected())
                .put("stray_mates", statistic.discordantMates())
                .put("expected_stray_mates", statistic.expectedDiscordantMates());
        row.put("scores", statistic.scores())
                .put("weights", statistic.weights())
                .put("fragments", statistic.fragments());
        Link link = clique.link();
        if (link != null) {
            row.put("keeps_left", link.keepsLeft())
                    .put("far_contig", contigs.name(link.far().contig()))
                    .put("far_start", link.far().start())
                    .put("far_stop", link.far().end())
                    .put("far_keeps_left", link.farKeepsLeft());
        }
        if (stage != Stage.CLIQUES) {
            row.put("log10_p", scored.log10P());
        }
        if (stage != Stage.CLIQUES && clique.family().evidence() == Evidence.PAIRS) {
            row.put("log10_p_deletion", scored.log10PairP(Change.DELETION))
                    .put("log10_p_insertion", scored.log10PairP(Change.INSERTION));
        }
        if (stage == Stage.SIGNIFICANT) {
            row.put("log10_q", scored.log10Q());
        }
    }

    /** Visits the family and the p-value of every row of a table that has those, and decodes nothing else. */
    public Footer readPValues(Path file, ObjDoubleConsumer<Family> visitor) {
        return new TableReader(stage, file).read((row, contigs) -> visitor.accept(family(row), row.float64("log10_p")));
    }

    /** Visits the rows of such a table whose family and p-value pass a test, and decodes no others. */
    public Footer read(Path file, BiPredicate<Family, Double> wanted, Consumer<ScoredClique> visitor) {
        return new TableReader(stage, file).read((row, contigs) -> {
            if (wanted.test(family(row), row.float64("log10_p"))) {
                visitor.accept(value(row, contigs));
            }
        });
    }

    /** Visits every row without the figures that its test needed, which are most of its size. */
    public Footer readWithoutStatistic(Path file, Consumer<ScoredClique> visitor) {
        return new TableReader(stage, file).read((row, contigs) -> visitor.accept(value(row, contigs, NO_STATISTIC)));
    }

    private static Family family(RowCursor row) {
        return new Family(
                Labels.parse(Evidence.class, row.text("evidence")), Labels.parse(Change.class, row.text("change")));
    }

    @Override
    ScoredClique value(RowCursor row, Contigs contigs) {
        return value(
                row,
                contigs,
                new Statistic(
                        row.longs("fragments"),
                        row.floats("scores"),
                        row.floats("weights"),
                        row.float32("expected"),
                        row.int32("stray_mates"),
                        row.float32("expected_stray_mates")));
    }

    private ScoredClique value(RowCursor row, Contigs contigs, Statistic statistic) {
        Clique clique = new Clique(
                family(row),
                region(row, contigs),
                row.int32("length"),
                row.float32("length_error"),
                row.int32("support"),
                row.int32("depth"),
                statistic,
                link(row, contigs));
        return new ScoredClique(
                clique,
                stage == Stage.CLIQUES ? Double.NaN : row.float64("log10_p"),
                stage == Stage.SIGNIFICANT ? row.float64("log10_q") : Double.NaN);
    }

    /** The tables of format 1 lack these columns, which then read as empty. */
    private static @Nullable Link link(RowCursor row, Contigs contigs) {
        return !row.has("far_contig")
                ? null
                : new Link(
                        row.flag("keeps_left"),
                        Footer.region(contigs, row.text("far_contig"), row.int32("far_start"), row.int32("far_stop")),
                        row.flag("far_keeps_left"));
    }
}
