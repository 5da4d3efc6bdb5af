package cliquesv.weigh;

import cliquesv.locus.Fragment;
import cliquesv.propose.Candidate;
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
    /** The fragments that tell the best of some haplotypes from the best of some others. */
    public SupportCount tally(Allele allele, List<Candidate> with, List<Candidate> without) {
        List<Fragment> fragments = genotyper.pileup().fragments();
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

    private SupportCount.Side side(List<Candidate> haplotypes) {
        return SupportCount.Side.bestOf(
                haplotypes.stream()
                        .map(one -> genotyper.column(one).likelihoods())
                        .toList(),
                haplotypes.stream().map(genotyper::fit).toList(),
                new BitSet());
    }

    /** The likeliest share of the copies here that are some haplotypes, beside some others. */
    public double fraction(List<Candidate> with, List<Candidate> without) {
        double[] copies =
                likeliest(Stream.concat(with.stream(), without.stream()).toList());
        return Arrays.stream(copies, 0, with.size()).sum()
                / Arrays.stream(copies).sum();
    }

    /** The likeliest copies of each of some haplotypes. Those of the best genotype start ahead. */
    double[] likeliest(List<Candidate> all) {
        List<Candidate> best = genotyper.best();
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
     * it.
     */
    Posterior<Candidate> genotypes(Map<Candidate, Double> costs) {
        List<Candidate> all = List.copyOf(costs.keySet());
        List<Column> columns = all.stream().map(genotyper::column).toList();
        boolean spanned = genotyper.pileup().isSpanned();
        int ploidy = genotyper.prior().ploidy();
        ToDoubleFunction<Candidate> cost = one -> costs.getOrDefault(one, 0.0);
        List<Hypothesis<Candidate>> genotypes = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Candidate first = all.get(i);
            genotypes.add(weigh(
                    List.of(new Hypothesis.Part<>(first, ploidy)), List.of(columns.get(i)), cost.applyAsDouble(first)));
            for (int j = i + 1; j < all.size(); j++) {
                Candidate second = all.get(j);
                for (int copies = 1;
                        copies < ploidy && (spanned || !Priors.areUnequalLengths(first, second));
                        copies++) {
                    genotypes.add(weigh(
                            List.of(
                                    new Hypothesis.Part<>(first, copies),
                                    new Hypothesis.Part<>(second, ploidy - copies)),
                            List.of(columns.get(i), columns.get(j)),
                            Priors.againstAll(List.of(first, second), cost)));
                }
            }
        }
        return Posterior.of(genotypes);
    }

    /** The hypothesis of some parts, with this prior against it. */
    public Hypothesis<Candidate> weigh(List<Hypothesis.Part<Candidate>> parts, double cost) {
        return weigh(
                parts,
                parts.stream().map(part -> genotyper.column(part.haplotype())).toList(),
                cost);
    }

    private Hypothesis<Candidate> weigh(List<Hypothesis.Part<Candidate>> parts, List<Column> columns, double cost) {
        double[] copies = new double[parts.size()];
        double own = 0;
        for (int i = 0; i < copies.length; i++) {
            copies[i] = parts.get(i).copies();
            own += parts.get(i).role() == Hypothesis.Role.TRACE ? 0 : copies[i];
        }
        return new Hypothesis<>(parts, new double[] {own}, genotyper.scorer().logLikelihood(columns, copies), cost);
    }
}
