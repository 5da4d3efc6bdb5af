package cliquesv.propose;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Proposes assembled haplotypes. After the first round, each looks for a partner for one of the best two. */
final class AssemblyRounds implements Proposer {

    private final LocalAssembly assembly;
    private final Haplotype.Origin origin;
    private final Map<List<Object>, Haplotype> own = new LinkedHashMap<>();
    private final Set<Haplotype> partnered = new HashSet<>();
    private int roundsLeft;
    private boolean started;

    /** The origin says whether the reads are to stay where they were aligned. */
    AssemblyRounds(LocalAssembly assembly, Haplotype.Origin origin, int rounds) {
        this.assembly = assembly;
        this.origin = origin;
        roundsLeft = rounds;
    }

    @Override
    public List<Haplotype> propose(Ranking ranking) {
        while (roundsLeft-- > 0) {
            List<float[]> against = started ? nextToPartner(ranking) : List.of();
            if (started && against.isEmpty()) {
                break;
            }
            started = true;
            List<Haplotype> found = (origin == Haplotype.Origin.AS_ALIGNED
                            ? assembly.searchAsAligned(against)
                            : assembly.search(against))
                    .stream().map(core -> Haplotype.of(origin, core)).toList();
            found.forEach(candidate -> own.put(candidate.key(), candidate));
            if (!found.isEmpty()) {
                return found;
            }
        }
        roundsLeft = 0;
        return List.of();
    }

    /** All that it has proposed. */
    Stream<Haplotype> found() {
        return own.values().stream();
    }

    /** The costs of the reads on the haplotype to find a partner for; none if the reads are explained. */
    private List<float[]> nextToPartner(Ranking ranking) {
        List<Haplotype> best = origin == Haplotype.Origin.AS_ALIGNED
                ? ranking.bestAmong(one -> one.origin() == Haplotype.Origin.REFERENCE || own.containsKey(one.key()))
                : ranking.best();
        if (assembly.isSettled(best.stream().map(ranking::readCosts).toList())) {
            return List.of();
        }
        Optional<Haplotype> next = best.stream()
                .filter(one -> !partnered.contains(one))
                .min(Comparator.comparingInt(one -> assembly.inexact(List.of(ranking.readCosts(one)))));
        next.ifPresent(partnered::add);
        return next.map(ranking::readCosts).stream().toList();
    }
}
