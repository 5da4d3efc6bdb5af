package cliquesv.call;

import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.locus.Locus;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Event;
import cliquesv.variant.Junction;
import cliquesv.variant.LooseEnd;
import cliquesv.variant.Range;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Pairs the loose ends that face each other. Between them the reference may have been replaced by foreign sequence that
 * no fragment gets across, which the depth there then shows.
 */
public final class Replacements {
    private Replacements() {}

    /**
     * A locus for each loose end that keeps its left and is followed, within a distance, by one that keeps its right.
     */
    public static List<Locus<ScoredClique>> loci(List<Event> events, Contigs contigs, int longest) {
        List<Variant> ends = events.stream()
                .filter(event -> event.kind() == Event.Kind.LOOSE_END)
                .map(Event::first)
                .sorted(Comparator.comparing(
                                (Variant call) -> call.allele().ends().get(0))
                        .thenComparing(Reconciler.BEST_FIRST))
                .toList();
        List<Locus<ScoredClique>> loci = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            LooseEnd left = (LooseEnd) ends.get(i - 1).allele();
            LooseEnd right = (LooseEnd) ends.get(i).allele();
            int apart = left.end().distance(right.end());
            if (left.end().keepsLeft() && !right.end().keepsLeft() && apart >= 2 * Locus.PAD && apart <= longest) {
                Junction hint = new Junction(
                        left.end(),
                        right.end(),
                        left.bases(),
                        Bases.reverseComplement(right.bases()),
                        true,
                        Range.EXACT,
                        Range.EXACT);
                loci.add(Locus.ofJunction(
                        contigs.pad(left.end().point(), Locus.PAD),
                        contigs.pad(right.end().point(), Locus.PAD),
                        hint,
                        Stream.of(ends.get(i - 1), ends.get(i))
                                .flatMap(call -> call.cliques().stream())
                                .toList()));
            }
        }
        return loci;
    }
}
