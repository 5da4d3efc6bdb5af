import cliquesv.clique.Clique;
import cliquesv.format.bed.Scope;
import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.parquet.Stage;
import cliquesv.format.parquet.TableWriter;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfShard;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.score.ScoredClique;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Copies one contig's scored cliques and calls to many contigs: SCORED CALLS OUT_DIR TOTAL_BASES. */
final class CopyShards {
    private CopyShards() {}

    public static void main(String[] args) {
        List<ScoredClique> cliques = new ArrayList<>();
        Footer footer = CliqueTable.SCORED.read(Path.of(args[0]), cliques::add);
        List<VcfLine> calls = new ArrayList<>();
        VcfReader.read(Path.of(args[1]), calls::add);
        int length = footer.contigs().length(0);
        int copies = (int) (Long.parseLong(args[3]) / length + 1);
        Contigs contigs = new Contigs(
                IntStream.range(0, copies).mapToObj(copy -> "copy" + copy).toList(),
                IntStream.range(0, copies).map(copy -> length).toArray());
        for (int copy = 0; copy < copies; copy++) {
            String name = contigs.name(copy);
            RegionSet whole = RegionSet.of(contigs.whole(copy));
            try (TableWriter<ScoredClique> table =
                    CliqueTable.SCORED.create(Path.of(args[2], name + ".parquet"), contigs)) {
                for (ScoredClique row : cliques) {
                    Clique old = row.clique();
                    Region region =
                            new Region(copy, old.region().start(), old.region().end());
                    Clique moved = new Clique(
                            old.family(),
                            region,
                            old.length(),
                            old.lengthError(),
                            old.support(),
                            old.depth(),
                            old.statistic());
                    table.add(new ScoredClique(moved, row.log10P(), row.log10Q()));
                }
                table.finish(new Footer(Stage.SCORED, footer.sample(), contigs, Scope.of(whole), footer.search()));
            }
            List<String> shard = new VcfShard(whole, 1, copies).headerLines(contigs);
            try (VcfWriter vcf = new VcfWriter(
                    Path.of(args[2], name + ".vcf.gz"),
                    VcfHeader.of(VcfFlavour.INDELS, contigs, List.of(footer.sample()), shard))) {
                calls.forEach(old -> vcf.add(new VcfLine(
                        name,
                        old.position(),
                        old.id(),
                        old.ref(),
                        old.alts(),
                        old.quality(),
                        old.filter(),
                        old.info(),
                        old.rest())));
                vcf.finish();
            }
        }
    }
}
