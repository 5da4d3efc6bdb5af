package cliquesv.evaluate;

import cliquesv.genome.Fasta;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Which calls match which true variants, under one rule. Both lists are sorted as {@link ListedIndel#read} sorts them.
 */
public final class Matching {
    private record Candidate(ListedIndel truth, ListedIndel call) {}

    private final List<ListedIndel> truth;
    private final List<ListedIndel> calls;

    /** For a true variant its calls, and for a call its true variants, the best first. */
    private final IdentityHashMap<ListedIndel, List<ListedIndel>> partners = new IdentityHashMap<>();

    public Matching(List<ListedIndel> truth, List<ListedIndel> calls, Rule rule) {
        this.truth = truth;
        this.calls = calls;
        Map<String, NavigableMap<Long, List<ListedIndel>>> byPlace = truth.stream()
                .collect(Collectors.groupingBy(
                        ListedIndel::contig,
                        Collectors.groupingBy(one -> (long) one.position(), TreeMap::new, Collectors.toList())));
        List<Candidate> candidates = new ArrayList<>();
        for (ListedIndel call : calls) {
            long reach = rule.reach(call);
            byPlace
                    .getOrDefault(call.contig(), Collections.emptyNavigableMap())
                    .subMap(call.position() - reach, true, call.position() + reach, true)
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .filter(one -> rule.matches(one, call))
                    .forEachOrdered(one -> candidates.add(new Candidate(one, call)));
        }
        candidates.sort(Comparator.comparingDouble(pair -> Rule.rank(pair.truth, pair.call)));
        for (Candidate pair : candidates) {
            if (!rule.isStrict() || (hasSpareCopy(pair.truth) && hasSpareCopy(pair.call))) {
                link(pair.truth, pair.call);
                link(pair.call, pair.truth);
            }
        }
    }

    private void link(ListedIndel indel, ListedIndel partner) {
        partners.computeIfAbsent(indel, key -> new ArrayList<>()).add(partner);
    }

    /** Also matches each record that is left to the nearest one of a haplotype that agrees with its own. */
    public Matching byHaplotypes(Fasta fasta) {
        BiConsumer<List<ListedIndel>, List<ListedIndel>> link = (own, others) -> own.stream()
                .filter(one -> !isMatched(one))
                .forEach(one -> link(
                        one,
                        Collections.min(
                                others,
                                Comparator.comparingInt(other -> Math.abs(other.position() - one.position())))));
        new HaplotypeMatching(fasta).match(truth, calls, this::isMatched, (real, called) -> {
            link.accept(real, called);
            link.accept(called, real);
        });
        return this;
    }

    private boolean hasSpareCopy(ListedIndel indel) {
        return partners(indel).stream()
                        .mapToInt(other -> Math.min(indel.copies(), other.copies()))
                        .sum()
                < indel.copies();
    }

    public List<ListedIndel> truth() {
        return truth;
    }

    public List<ListedIndel> calls() {
        return calls;
    }

    public List<ListedIndel> partners(ListedIndel indel) {
        return partners.getOrDefault(indel, List.of());
    }

    public boolean isMatched(ListedIndel indel) {
        return partners.containsKey(indel);
    }

    /** Whether a matched true variant's calls have as many copies as the true variants that they stand for. */
    public boolean hasRightCopies(ListedIndel found) {
        return copies(partners(found)) == copies(partners(partners(found).get(0)));
    }

    private static int copies(List<ListedIndel> indels) {
        return indels.stream().mapToInt(ListedIndel::copies).sum();
    }
}
