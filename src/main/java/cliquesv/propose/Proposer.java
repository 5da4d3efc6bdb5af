package cliquesv.propose;

import java.util.List;

/** A source of candidates. It decides nothing: all that it gives are weighed by one likelihood. */
public interface Proposer {
    /** More candidates, in the light of how those before have done. It is asked again until it gives none. */
    List<Haplotype> propose(Ranking ranking);

    /** A proposer that answers at most so many times. */
    static Proposer atMost(int times, Proposer proposer) {
        int[] asked = {0};
        return ranking -> asked[0]++ < times ? proposer.propose(ranking) : List.of();
    }
}
