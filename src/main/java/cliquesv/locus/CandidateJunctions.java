package cliquesv.locus;

import cliquesv.evidence.Settings;
import cliquesv.genome.Contigs;
import cliquesv.library.Libraries;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the candidates for one junction, and groups those that must be weighed together. */
public record CandidateJunctions(Contigs contigs, Libraries libraries) {

    private static final int UNLINKED = -1;

    /** Two candidate junctions that must be weighed together, and how pressing that is: the lower, the more. */
    private record Link(int one, int other, int rank) {}

    /** Each candidate junction joins the first one in the list whose two ends both lie near its own. */
    public List<CandidateJunction> merge(List<CandidateJunction> junctions) {
        Nearby<Integer> firsts = new Nearby<>();
        NavigableMap<Integer, CandidateJunction> merged = new TreeMap<>();
        for (int i = 0; i < junctions.size(); i++) {
            CandidateJunction candidate = junctions.get(i);
            int same = firsts.near(List.of(candidate.hint().first()), 3 * libraries.longestFragment()).stream()
                    .filter(other -> isNear(junctions.get(other), candidate))
                    .min(Comparator.naturalOrder())
                    .orElse(i);
            if (same == i) {
                firsts.add(i, candidate.hint().first());
            }
            merged.merge(same, candidate, CandidateJunctions::join);
        }
        return List.copyOf(merged.values());
    }

    private static List<Integer> indices(List<?> list) {
        return IntStream.range(0, list.size()).boxed().toList();
    }

    private boolean isNear(CandidateJunction one, CandidateJunction other) {
        return IntStream.range(0, 2)
                .allMatch(end -> one.hint().ends().get(end).keepsLeft()
                                == other.hint().ends().get(end).keepsLeft()
                        && contigs.pad(one.regions().get(end), libraries.longestFragment())
                                .overlaps(contigs.pad(other.regions().get(end), 1)));
    }

    /** The ends grow to take in a candidate junction, unless that is vague and has room for what they hold already. */
    private static CandidateJunction join(CandidateJunction known, CandidateJunction candidate) {
        LocusSources sources = known.sources().plus(candidate.sources());
        return !candidate.hint().precise() && known.hints().stream().anyMatch(candidate.hint()::isLike)
                ? new CandidateJunction(known.first(), known.second(), known.hints(), sources)
                : new CandidateJunction(
                        known.first().hull(candidate.first()),
                        known.second().hull(candidate.second()),
                        Stream.concat(known.hints().stream(), candidate.hints().stream())
                                .toList(),
                        sources);
    }

    /**
     * Links the halves of an event, then candidates that share fragments, and last a candidate junction and those
     * inside it, which share its depth; of each kind, those first that come first in the list. Candidates and groups
     * keep its order.
     *
     * @param largest the most candidates of a group, so that a chain of artefacts cannot make one of a whole genome
     */
    public List<List<CandidateJunction>> group(List<CandidateJunction> junctions, int largest) {
        Nearby<Integer> nearby =
                new Nearby<>(indices(junctions), i -> junctions.get(i).hint().ends());
        List<Link> links = new ArrayList<>();
        for (int one = 0; one < junctions.size(); one++) {
            Junction own = junctions.get(one).hint();
            int length = own.first().distance(own.second());
            for (int other :
                    nearby.near(own.ends(), Math.max(JunctionPair.REACH, length <= Settings.MAX_LENGTH ? length : 0))) {
                int rank = rank(junctions.get(one), junctions.get(other));
                if (one != other && rank != UNLINKED) {
                    links.add(new Link(one, other, rank));
                }
            }
        }
        links.sort(Comparator.comparingInt(Link::rank)
                .thenComparingInt(link -> Math.max(link.one, link.other))
                .thenComparingInt(Link::one)
                .thenComparingInt(Link::other));
        List<List<Integer>> groups =
                new ArrayList<>(indices(junctions).stream().map(List::of).toList());
        for (Link link : links) {
            List<Integer> both = Stream.of(link.one, link.other)
                    .flatMap(i -> groups.get(i).stream())
                    .distinct()
                    .sorted()
                    .toList();
            if (both.size() <= largest) {
                both.forEach(i -> groups.set(i, both));
            }
        }
        return groups.stream()
                .distinct()
                .map(group -> group.stream().map(junctions::get).toList())
                .toList();
    }

    private int rank(CandidateJunction one, CandidateJunction other) {
        Junction own = one.hint();
        if (one.pairsWith(other).findAny().isPresent()) {
            return 0;
        }
        int apart = own.ends().stream()
                .flatMapToInt(end -> other.hint().ends().stream().mapToInt(end::distance))
                .min()
                .orElseThrow();
        boolean inside = own.first().distance(own.second()) <= Settings.MAX_LENGTH
                && other.hint().ends().stream()
                        .anyMatch(end -> end.compareTo(own.first()) > 0 && end.compareTo(own.second()) < 0);
        if (apart <= 2 * libraries.longestFragment()) {
            return apart <= libraries.meanFragment() ? 1 : 2;
        }
        return inside ? 3 : UNLINKED;
    }
}
