package cliquesv.locus;

import cliquesv.clique.Clique;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.score.ScoredClique;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One event gives many significant cliques of pairs, which share some of its pairs. This picks one for each. */
public final class PairEvents {
    /** Cliques of one event lie within this share of a mean segment of the next. */
    private static final double REACH = 0.75;

    private PairEvents() {}

    /** A clique stands for an event unless a more significant one of its type lies near it. */
    public static List<ScoredClique> representatives(List<ScoredClique> cliques, Libraries libraries) {
        int reach = (int) (REACH * libraries.highest(one -> Math.max(one.sd(), one.mean() - 2 * one.readLength())));
        List<ScoredClique> sorted = cliques.stream()
                .sorted(Comparator.comparing(ScoredClique::clique, Clique.ORDER))
                .toList();
        BitSet outdone = new BitSet();
        for (int i = 0; i < sorted.size(); i++) {
            Clique first = sorted.get(i).clique();
            for (int j = i + 1;
                    j < sorted.size()
                            && isWithin(first.region(), sorted.get(j).clique().region(), reach);
                    j++) {
                if (isSameEvent(first, sorted.get(j).clique(), reach)) {
                    outdone.set(ScoredClique.BEST_FIRST.compare(sorted.get(i), sorted.get(j)) <= 0 ? j : i);
                }
            }
        }
        return IntStream.range(0, sorted.size())
                .filter(i -> !outdone.get(i))
                .mapToObj(sorted::get)
                .toList();
    }

    private static boolean isWithin(Region first, Region later, int reach) {
        return first.contig() == later.contig() && later.start() - first.end() < reach;
    }

    /** A short event inside a long deletion is on the other chromosome, and an event of its own. */
    private static boolean isSameEvent(Clique a, Clique b, int reach) {
        return a.family().equals(b.family())
                && Math.abs(a.length() - b.length()) <= 2 * reach + Math.min(a.length(), b.length());
    }
}
