package cliquesv.weigh;

import cliquesv.locus.Fragment;
import cliquesv.propose.Haplotype;
import cliquesv.variant.Allele;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Weighs the candidates of a window as the haplotypes of a genotype, and in any other proportions. */
public record Mixtures(Genotyper genotyper) {
    /** With up to so many given haplotypes, all are paired. The leaders are those of the best genotypes so far. */
    private static final int ALL_PAIRS = 32;

    private static final int LEADERS = 6;

    /** The fragments that tell the best of some haplotypes from the best of some others. */
    public SupportCount tally(Allele allele, List<Haplotype> with, List<Haplotype> without) {
        List<Fragment> fragments = genotyper.windowReads().fragments();
        SupportCount.Side carriers = side(with);
        SupportCount.Side others = side(without);
        boolean resized = with.get(0).resizedBy() != without.get(0).resizedBy();
        if (resized && genotyper.isPiledUp()) {
            // Those inside the window favour a bare length only by their number.
            Arrays.setAll(carriers.likelihoods(), i -> (LocalDepth.isInside(fragments.get(i)) ? others : carriers)
                    .likelihoods()[i]);
        }
        boolean even = genotyper.prior().even();
        SupportCount tally = SupportCount.of(fragments, allele, carriers, others, resized, even);
        // In an exact repeat, a haplotype that is spelled out may differ only by its length too.
        return !resized && tally.support().altReads() < 2
                ? SupportCount.of(fragments, allele, carriers, others, true, even)
                : tally;
    }

    private SupportCount.Side side(List<Haplotype> haplotypes) {
        return SupportCount.Side.bestOf(
                haplotypes.stream()
                        .map(one -> genotyper.column(one).likelihoods())
                        .toList(),
                haplotypes.stream().map(genotyper::fit).toList(),
                new BitSet());
    }

    /** The likeliest share of the copies here that are some haplotypes, beside some others. */
    public double fraction(List<Haplotype> with, List<Haplotype> without) {
        double[] copies =
                likeliest(Stream.concat(with.stream(), without.stream()).toList());
        return Arrays.stream(copies, 0, with.size()).sum()
                / Arrays.stream(copies).sum();
    }

    /** The likeliest copies of each of some haplotypes. Those of the best genotype start ahead. */
    double[] likeliest(List<Haplotype> all) {
        List<Haplotype> best = genotyper.best();
        return genotyper
                .scorer()
                .likeliest(
                        all.stream().map(genotyper::column).toList(),
                        all.stream()
                                .mapToDouble(one -> best.contains(one) ? 1 : 2 * CopyPrior.TRACE)
                                .toArray());
    }

    /**
     * Each pair of some candidates, in each way that the ploidy can be shared between them. Each has a prior against
     * it. Where many are given, each is paired only with the leaders, so that the cost is linear in them.
     */
    Posterior<Haplotype> genotypes(Map<Haplotype, Double> costs) {
        List<Haplotype> all = List.copyOf(costs.keySet());
        List<Column> columns = all.stream().map(genotyper::column).toList();
        ToDoubleFunction<Haplotype> cost = one -> costs.getOrDefault(one, 0.0);
        List<Hypothesis<Haplotype>> genotypes = new ArrayList<>();
        boolean spanned = genotyper.windowReads().isSpanned();
        BitSet paired = new BitSet();
        BitSet leaders = new BitSet();
        long given = all.stream()
                .filter(one -> one.origin() == Haplotype.Origin.GIVEN)
                .count();
        leaders.set(0, given <= ALL_PAIRS ? all.size() : 1);
        while (!leaders.isEmpty()) {
            for (int i = 0; i < all.size(); i++) {
                if (paired.isEmpty()) {
                    genotypes.add(weigh(
                            List.of(new Hypothesis.Part<>(
                                    all.get(i), genotyper.prior().ploidy())),
                            List.of(columns.get(i)),
                            cost.applyAsDouble(all.get(i))));
                }
                for (int j = leaders.get(i) ? i + 1 : leaders.nextSetBit(i + 1);
                        j > 0 && j < all.size();
                        j = leaders.get(i) ? j + 1 : leaders.nextSetBit(j + 1)) {
                    if (!paired.get(i) && !paired.get(j)) {
                        addPair(
                                List.of(all.get(i), all.get(j)),
                                List.of(columns.get(i), columns.get(j)),
                                spanned,
                                cost,
                                genotypes);
                    }
                }
            }
            paired.or(leaders);
            leaders.clear();
            if (paired.cardinality() < Math.min(all.size(), ALL_PAIRS)) {
                Posterior.of(genotypes).hypotheses().stream()
                        .flatMap(one -> one.haplotypes().stream())
                        .distinct()
                        .limit(LEADERS)
                        .mapToInt(all::indexOf)
                        .forEach(leaders::set);
                leaders.andNot(paired);
            }
        }
        return Posterior.of(genotypes);
    }

    private void addPair(
            List<Haplotype> pair,
            List<Column> columns,
            boolean spanned,
            ToDoubleFunction<Haplotype> cost,
            List<Hypothesis<Haplotype>> genotypes) {
        int ploidy = genotyper.prior().ploidy();
        for (int copies = 1;
                copies < ploidy && (spanned || !Priors.areUnequalLengths(pair.get(0), pair.get(1)));
                copies++) {
            genotypes.add(weigh(
                    List.of(
                            new Hypothesis.Part<>(pair.get(0), copies),
                            new Hypothesis.Part<>(pair.get(1), ploidy - copies)),
                    columns,
                    Priors.againstAll(pair, cost)));
        }
    }

    /** The hypothesis of some parts, with this prior against it. */
    public Hypothesis<Haplotype> weigh(List<Hypothesis.Part<Haplotype>> parts, double cost) {
        return weigh(
                parts,
                parts.stream().map(part -> genotyper.column(part.haplotype())).toList(),
                cost);
    }

    private Hypothesis<Haplotype> weigh(List<Hypothesis.Part<Haplotype>> parts, List<Column> columns, double cost) {
        double[] copies = new double[parts.size()];
        double own = 0;
        for (int i = 0; i < copies.length; i++) {
            copies[i] = parts.get(i).copies();
            own += parts.get(i).role() == Hypothesis.Role.TRACE ? 0 : copies[i];
        }
        return new Hypothesis<>(parts, new double[] {own}, genotyper.scorer().logLikelihood(columns, copies), cost);
    }
}
