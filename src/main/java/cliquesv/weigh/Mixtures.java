package cliquesv.weigh;

import cliquesv.locus.Fragment;
import cliquesv.propose.Candidate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Weighs the candidates of a window in any proportions, and not only as the haplotypes of a genotype. */
public record Mixtures(Genotyper genotyper) {
    /** The fragments that tell the best of some haplotypes from the best of some others. */
    public SupportCount tally(List<Candidate> with, List<Candidate> without) {
        List<Fragment> fragments = genotyper.pileup().fragments();
        SupportCount.Side carriers =
                SupportCount.Side.bestOf(with, one -> genotyper.column(one).likelihoods(), genotyper::fit);
        SupportCount.Side others =
                SupportCount.Side.bestOf(without, one -> genotyper.column(one).likelihoods(), genotyper::fit);
        if (carriers.resizedBy() != others.resizedBy() && genotyper.isPiledUp()) {
            // Those inside the window favour a bare length only by their number.
            Arrays.setAll(carriers.likelihoods(), i -> (LocalDepth.isInside(fragments.get(i)) ? others : carriers)
                    .likelihoods()[i]);
        }
        return SupportCount.of(fragments, carriers, others, !genotyper.prior().even());
    }

    /** The likeliest share of the copies here that are some haplotypes, beside some others. Those of the best genotype start ahead. */
    public double fraction(List<Candidate> with, List<Candidate> without) {
        List<Candidate> all = Stream.concat(with.stream(), without.stream()).toList();
        List<Candidate> best = genotyper.best();
        double[] copies = genotyper
                .scorer()
                .likeliest(
                        all.stream().map(genotyper::column).toList(),
                        all.stream()
                                .mapToDouble(one -> best.contains(one) ? 1 : 2 * CopyPrior.TRACE)
                                .toArray());
        return Arrays.stream(copies, 0, with.size()).sum()
                / Arrays.stream(copies).sum();
    }

    /** The hypothesis of some parts, with this prior against it. */
    public Hypothesis<Candidate> weigh(List<Hypothesis.Part<Candidate>> parts, double cost) {
        return weigh(
                parts,
                parts.stream().map(part -> genotyper.column(part.haplotype())).toList(),
                cost);
    }

    Hypothesis<Candidate> weigh(List<Hypothesis.Part<Candidate>> parts, List<Column> columns, double cost) {
        double[] copies = new double[parts.size()];
        double own = 0;
        for (int i = 0; i < copies.length; i++) {
            copies[i] = parts.get(i).copies();
            own += parts.get(i).role() == Hypothesis.Role.TRACE ? 0 : copies[i];
        }
        return new Hypothesis<>(parts, new double[] {own}, genotyper.scorer().logLikelihood(columns, copies), cost);
    }
}
