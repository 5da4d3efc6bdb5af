package cliquesv.call;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.locus.PairEvents;
import cliquesv.score.ScoredClique;
import cliquesv.stats.Tails;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.Set;

/** The paper's last step: significant cliques of pairs become calls, without another look at the reads. */
public final class PairCaller {
    private PairCaller() {}

    public static List<Variant> call(List<ScoredClique> cliques, Libraries libraries, Ploidy ploidy) {
        return PairEvents.representatives(cliques, libraries).stream()
                .map(scored -> variant(scored, ploidy))
                .toList();
    }

    /** The event sits in the middle of what the segments share, and may lie anywhere in that. */
    private static Variant variant(ScoredClique scored, Ploidy ploidy) {
        Clique clique = scored.clique();
        Region shared = clique.region();
        Change change = clique.family().change();
        int slack = (shared.length() - (change == Change.DELETION ? clique.length() : 0)) / 2;
        int start = Math.max(0, shared.start() + slack);
        int error = (int) Math.ceil(Tails.Z_95 * clique.lengthError());
        Indel allele = Indel.estimated(
                change, shared.contig(), start, clique.length(), Range.around(Math.abs(slack)), Range.around(error));
        Support support = new Support(0, 0, clique.depth() - clique.support(), clique.support(), Double.NaN);
        return new Variant(
                allele,
                Genotype.unknown(ploidy.at(shared.contig(), start), support),
                Math.min(Variant.HIGHEST_QUALITY, -10 * scored.log10Q()),
                Set.of(),
                List.of(scored),
                new long[0]);
    }
}
