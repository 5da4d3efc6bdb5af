package cliquesv.format;

import cliquesv.base.Labels;
import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Link;
import cliquesv.clique.Statistic;
import cliquesv.genome.Contigs;
import cliquesv.score.ScoredClique;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.MessageTypeParser;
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

    private CliqueTable(Stage stage, String moreColumns) {
        super(stage, MessageTypeParser.parseMessageType("message clique {" + COLUMNS + moreColumns + "}"));
    }

    @Override
    void fill(Group row, ScoredClique scored, Contigs contigs) {
        Clique clique = scored.clique();
        Statistic statistic = clique.statistic();
        fillRegion(row, clique.region(), contigs);
        row.append("evidence", Labels.of(clique.family().evidence()))
                .append("change", Labels.of(clique.family().change()))
                .append("length", clique.length())
                .append("length_error", clique.lengthError())
                .append("support", clique.support())
                .append("depth", clique.depth())
                .append("expected", statistic.expected())
                .append("stray_mates", statistic.strayMates())
                .append("expected_stray_mates", statistic.expectedStrayMates());
        fillList(row.addGroup("scores"), statistic.scores());
        fillList(row.addGroup("weights"), statistic.weights());
        Group fragments = row.addGroup("fragments");
        for (long fragment : statistic.fragments()) {
            fragments.addGroup(0).add(0, fragment);
        }
        Link link = clique.link();
        if (link != null) {
            row.append("keeps_left", link.keepsLeft())
                    .append("far_contig", contigs.name(link.far().contig()))
                    .append("far_start", link.far().start())
                    .append("far_stop", link.far().end())
                    .append("far_keeps_left", link.farKeepsLeft());
        }
        if (stage != Stage.CLIQUES) {
            row.append("log10_p", scored.log10P());
        }
        if (stage != Stage.CLIQUES && clique.family().evidence() == Evidence.PAIRS) {
            row.append("log10_p_deletion", scored.log10PairP(Change.DELETION))
                    .append("log10_p_insertion", scored.log10PairP(Change.INSERTION));
        }
        if (stage == Stage.SIGNIFICANT) {
            row.append("log10_q", scored.log10Q());
        }
    }

    private static void fillList(Group list, float[] values) {
        for (float value : values) {
            list.addGroup(0).add(0, value);
        }
    }

    @Override
    ScoredClique value(Group row, Contigs contigs) {
        Group fragments = row.getGroup("fragments", 0);
        Statistic statistic = new Statistic(
                IntStream.range(0, fragments.getFieldRepetitionCount(0))
                        .mapToLong(i -> fragments.getGroup(0, i).getLong(0, 0))
                        .toArray(),
                floats(row.getGroup("scores", 0)),
                floats(row.getGroup("weights", 0)),
                row.getFloat("expected", 0),
                row.getInteger("stray_mates", 0),
                row.getFloat("expected_stray_mates", 0));
        Clique clique = new Clique(
                new Family(
                        Labels.parse(Evidence.class, row.getString("evidence", 0)),
                        Labels.parse(Change.class, row.getString("change", 0))),
                region(row, contigs),
                row.getInteger("length", 0),
                row.getFloat("length_error", 0),
                row.getInteger("support", 0),
                row.getInteger("depth", 0),
                statistic,
                link(row, contigs));
        return new ScoredClique(
                clique,
                stage == Stage.CLIQUES ? Double.NaN : row.getDouble("log10_p", 0),
                stage == Stage.SIGNIFICANT ? row.getDouble("log10_q", 0) : Double.NaN);
    }

    /** The tables of format 1 lack these columns, which then read as empty. */
    private static @Nullable Link link(Group row, Contigs contigs) {
        return row.getFieldRepetitionCount("far_contig") == 0
                ? null
                : new Link(
                        row.getBoolean("keeps_left", 0),
                        Footer.region(
                                contigs,
                                row.getString("far_contig", 0),
                                row.getInteger("far_start", 0),
                                row.getInteger("far_stop", 0)),
                        row.getBoolean("far_keeps_left", 0));
    }

    private static float[] floats(Group list) {
        float[] values = new float[list.getFieldRepetitionCount(0)];
        for (int i = 0; i < values.length; i++) {
            values[i] = list.getGroup(0, i).getFloat(0, 0);
        }
        return values;
    }
}
