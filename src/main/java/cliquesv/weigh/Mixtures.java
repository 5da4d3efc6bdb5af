package cliquesv.weigh;

import cliquesv.artefact.Account;
import cliquesv.locus.Fragment;
import cliquesv.propose.Candidate;
import cliquesv.stats.Mixture;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Weighs the candidates of a window in any proportions, and not only as the halves of a genotype. */
public final class Mixtures {
    private final Genotyper genotyper;
    private final Likelihood likelihood;

    Mixtures(Genotyper genotyper, Likelihood likelihood) {
        this.genotyper = genotyper;
        this.likelihood = likelihood;
    }

    /** The fragments that tell the best of some haplotypes from the best of some others. */
    public SupportCount tally(List<Candidate> with, List<Candidate> without) {
        List<Fragment> fragments = genotyper.pileup().fragments();
        SupportCount.Side carriers = SupportCount.Side.bestOf(with, genotyper::ofFragments, genotyper::fit);
        SupportCount.Side others = SupportCount.Side.bestOf(without, genotyper::ofFragments, genotyper::fit);
        if (carriers.resizedBy() != others.resizedBy() && genotyper.isPiledUp()) {
            // Those inside the window favour a bare length only by their number.
            Arrays.setAll(carriers.likelihoods(), i -> (LocalDepth.isInside(fragments.get(i)) ? others : carriers)
                    .likelihoods()[i]);
        }
        return SupportCount.of(
                fragments,
                carriers,
                others,
                genotyper.libraries().model().coverage().isTargeted());
    }

    /**
     * The share of the copies here that are some haplotypes, beside some others. Those of the best genotype start
     * ahead.
     */
    public double fraction(List<Candidate> with, List<Candidate> without) {
        List<Candidate> all = Stream.concat(with.stream(), without.stream()).toList();
        double[] shares = Mixture.shares(
                all.stream().map(genotyper::ofFragments).toList(),
                all.stream()
                        .mapToDouble(one -> genotyper.fit(one).exposure().total())
                        .toArray(),
                all.stream()
                        .mapToDouble(one -> genotyper.best().contains(one) ? 1 : Account.TRACE)
                        .toArray());
        return Arrays.stream(shares, 0, with.size()).sum();
    }

    /** The natural logarithm of the likelihood of so many copies of each of some haplotypes. */
    public double weigh(Map<Candidate, Double> copies) {
        double[] values = new double[genotyper.pileup().fragments().size()];
        Exposure exposure = Exposure.NONE;
        for (Map.Entry<Candidate, Double> part : copies.entrySet()) {
            double[] own = genotyper.ofFragments(part.getKey());
            Arrays.setAll(values, i -> values[i] + part.getValue() * own[i] / 2);
            exposure = exposure.plus(genotyper.fit(part.getKey()).exposure().times(part.getValue()));
        }
        return likelihood.of(values, null, exposure);
    }

    /** The copies of each haplotype of a genotype, in order. */
    public Map<Candidate, Double> copies(Posterior.Pair genotype) {
        Map<Candidate, Double> copies = new LinkedHashMap<>();
        genotype.haplotypes()
                .forEach(one -> copies.put(
                        one, (double) genotyper.ploidy() / genotype.haplotypes().size()));
        return copies;
    }
}
