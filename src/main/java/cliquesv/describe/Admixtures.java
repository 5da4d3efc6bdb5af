package cliquesv.describe;

import cliquesv.assembly.Edit;
import cliquesv.assembly.KmerIndex;
import cliquesv.evidence.Settings;
import cliquesv.propose.Haplotype;
import cliquesv.variant.Allele;
import cliquesv.variant.Similarity;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.Hypothesis;
import cliquesv.weigh.Mixtures;
import cliquesv.weigh.Posterior;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds to the genotypes of a window the hypotheses that its search leaves out: more than two haplotypes, or one with a
 * share that is no number of copies. That may be a trace, another person's reference, or an allele of some cells.
 */
public final class Admixtures {
    /** A mosaic's candidates are taken in one at a time, so many at most. So many are aligned to find each. */
    private static final int MOST_ADDED = 3;

    private static final int MOST_TRIED = 4;

    private final Genotyper genotyper;
    private final WindowAlleles alleles;
    private final boolean repeat;
    private final CopyPrior prior;
    private final Mixtures mixtures;

    /** The best of those that have the same haplotypes in the same roles. */
    private final Map<Set<List<Object>>, Hypothesis<Haplotype>> added = new LinkedHashMap<>();

    /** The candidates that are not to be taken in again. */
    private final Set<Haplotype> spent = new HashSet<>();

    private Hypothesis<Haplotype> best;

    private Admixtures(Genotyper genotyper, WindowAlleles alleles, boolean repeat) {
        this.genotyper = genotyper;
        this.alleles = alleles;
        this.repeat = repeat;
        prior = genotyper.prior();
        mixtures = genotyper.mixtures();
        best = genotyper.posterior().best();
    }

    /** All hypotheses of a window whose genotyper has concluded. */
    public static Posterior<Haplotype> of(Genotyper genotyper, WindowAlleles alleles, boolean repeat) {
        Admixtures search = new Admixtures(genotyper, alleles, repeat);
        List<Hypothesis<Haplotype>> genotypes = genotyper.posterior().hypotheses();
        for (Hypothesis<Haplotype> before = null; search.prior.ploidy() > 2 && !search.best.equals(before); ) {
            before = search.best;
            search.exchangeOneCopy(before);
        }
        search.vary(search.best);
        // In a repeat, the reference fits misplaced reads, which are no sign of another person.
        search.prior
                .contamination()
                .filter(state -> !repeat)
                .ifPresent(state -> genotypes.forEach(one -> search.contaminate(one, state)));
        for (int round = 0; round < MOST_ADDED && search.prior.mosaic(); round++) {
            search.withOneMore().ifPresent(search::vary);
        }
        return Posterior.of(Stream.concat(genotypes.stream(), search.added.values().stream())
                .toList());
    }

    private Hypothesis<Haplotype> offer(Hypothesis<Haplotype> one) {
        added.merge(
                one.parts().stream()
                        .map(part -> List.<Object>of(part.haplotype(), part.role(), Math.rint(part.copies())))
                        .collect(Collectors.toSet()),
                one,
                BinaryOperator.maxBy(Comparator.comparingDouble(Hypothesis::score)));
        best = one.score() > best.score() ? one : best;
        return one;
    }

    /** A polyploid may have more than two haplotypes, each with its own substitutions. */
    private void exchangeOneCopy(Hypothesis<Haplotype> from) {
        for (Haplotype out : from.haplotypes()) {
            for (Haplotype in : genotyper.proposed()) {
                Map<Haplotype, Double> copies = new LinkedHashMap<>();
                from.parts().forEach(part -> copies.put(part.haplotype(), part.copies()));
                copies.computeIfPresent(out, (key, own) -> own > 1 ? own - 1 : null);
                copies.merge(in, 1.0, Double::sum);
                if (copies.size() > 2 && in.resizedBy() == 0) {
                    offer(mixtures.weigh(
                            copies.entrySet().stream()
                                    .map(one -> new Hypothesis.Part<>(one.getKey(), one.getValue()))
                                    .toList(),
                            genotyper.cost(List.copyOf(copies.keySet()))));
                }
            }
        }
    }

    /** Some parts make room for another. */
    private Hypothesis<Haplotype> with(
            List<Hypothesis.Part<Haplotype>> parts, double cost, Haplotype haplotype, CopyPrior.State state) {
        double scale = (1 - state.share())
                * prior.ploidy()
                / parts.stream().mapToDouble(Hypothesis.Part::copies).sum();
        return mixtures.weigh(
                Stream.concat(
                                parts.stream()
                                        .map(part -> new Hypothesis.Part<>(
                                                part.haplotype(), scale * part.copies(), part.role(), part.cost())),
                                Stream.of(new Hypothesis.Part<>(
                                        haplotype, state.share() * prior.ploidy(), state.role(), state.cost())))
                        .toList(),
                cost + state.cost());
    }

    private void contaminate(Hypothesis<Haplotype> genotype, CopyPrior.State state) {
        List<Haplotype> own = genotype.haplotypes();
        if (!own.contains(genotyper.reference())
                && own.get(0).resizedBy() == 0
                && Math.abs(own.get(0).length() - own.get(own.size() - 1).length()) < Settings.MIN_LENGTH) {
            offer(with(genotype.parts(), genotype.cost(), genotyper.reference(), state));
        }
    }

    /** Tries each allele of a hypothesis in each other share. Only one whose bases are spelled can be told in those. */
    private void vary(Hypothesis<Haplotype> from) {
        for (Hypothesis.Part<Haplotype> part : from.parts()) {
            if (part.haplotype().resizedBy() == 0) {
                alleles.apply(part.haplotype()).forEach(carried -> vary(from, part, carried));
            }
        }
    }

    private void vary(Hypothesis<Haplotype> from, Hypothesis.Part<Haplotype> own, CarriedAllele carried) {
        Predicate<Haplotype> carries =
                alleles.carriers(own.haplotype(), other -> Similarity.areSame(carried.allele(), other, repeat));
        List<Hypothesis.Part<Haplotype>> rest = from.parts().stream()
                .map(part ->
                        carries.test(part.haplotype()) ? new Hypothesis.Part<>(carried.without(), part.copies()) : part)
                .toList();
        double cost = from.cost() - own.cost();
        if (from.parts().stream().anyMatch(part -> part.role() == Hypothesis.Role.MINOR)) {
            // No genotype lacks just this allele. What its haplotype's substitutions explain is no evidence for it.
            List<Haplotype> left =
                    rest.stream().map(Hypothesis.Part::haplotype).distinct().toList();
            if (!genotyper.best().containsAll(left)) {
                offer(mixtures.weigh(
                        rest,
                        genotyper.cost(left)
                                + rest.stream()
                                        .mapToDouble(Hypothesis.Part::cost)
                                        .sum()));
            }
        }
        if (own.role() == Hypothesis.Role.HAPLOTYPE) {
            prior.states(sort(own.haplotype(), carried), estimate(own.haplotype(), rest))
                    .forEach(state -> offer(with(rest, cost, own.haplotype(), state)));
        }
    }

    private double estimate(Haplotype haplotype, List<Hypothesis.Part<Haplotype>> beside) {
        return mixtures.fraction(
                List.of(haplotype),
                beside.stream().map(Hypothesis.Part::haplotype).toList());
    }

    private CopyPrior.Sort sort(Haplotype haplotype, CarriedAllele carried) {
        Edit edit = carried.edit();
        if (edit != null
                && KmerIndex.isFolded(
                        Arrays.copyOfRange(haplotype.core(), edit.inHaplotype(), edit.haplotypeEnd()),
                        alleles.flanked().whole())) {
            return CopyPrior.Sort.FOLDED;
        }
        return edit == null || repeat ? CopyPrior.Sort.VAGUE : CopyPrior.Sort.SHORT;
    }

    /** The best hypothesis so far, with the likeliest haplotype that has one new allele, if that gains. */
    private Optional<Hypothesis<Haplotype>> withOneMore() {
        Hypothesis<Haplotype> from = best;
        List<Allele> known = from.haplotypes().stream()
                .flatMap(one -> alleles.apply(one).stream())
                .map(CarriedAllele::allele)
                .toList();
        Map<Haplotype, Hypothesis<Haplotype>> gaining = new LinkedHashMap<>();
        for (Haplotype one : genotyper.proposed()) {
            if (one.resizedBy() == 0 && !from.haplotypes().contains(one) && !spent.contains(one)) {
                CopyPrior.State state = prior.states(CopyPrior.Sort.PLAIN, estimate(one, from.parts()))
                        .get(0);
                Hypothesis<Haplotype> more = with(from.parts(), from.cost() + genotyper.cost(List.of(one)), one, state);
                if (more.score() > from.score()) {
                    gaining.put(one, more);
                } else {
                    spent.add(one);
                }
            }
        }
        for (Map.Entry<Haplotype, Hypothesis<Haplotype>> more : gaining.entrySet().stream()
                .sorted(Comparator.comparingDouble(one -> -one.getValue().score()))
                .limit(MOST_TRIED)
                .toList()) {
            spent.add(more.getKey());
            if (alleles.apply(more.getKey()).stream()
                            .filter(carried ->
                                    known.stream().noneMatch(other -> Similarity.areAlike(carried.allele(), other)))
                            .count()
                    == 1) {
                return Optional.of(offer(more.getValue()));
            }
        }
        return Optional.empty();
    }
}
