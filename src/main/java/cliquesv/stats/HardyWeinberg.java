package cliquesv.stats;

import java.util.Arrays;

/** The exact test of Hardy-Weinberg proportions (Wigginton, Cutler and Abecasis 2005, doi:10.1086/429864). */
public final class HardyWeinberg {
    private HardyWeinberg() {}

    /**
     * The chance of a number of heterozygotes that is no likelier than that seen, given the counts of the two alleles.
     */
    public static double p(int without, int heterozygous, int homozygous) {
        int people = without + heterozygous + homozygous;
        int rarer = heterozygous + 2 * Math.min(without, homozygous);
        // The logarithms of the chances, up to a constant, for each number of people with two of the rarer allele.
        double[] logs = new double[rarer / 2 + 1];
        for (int twice = 1; twice < logs.length; twice++) {
            double before = rarer - 2.0 * (twice - 1);
            logs[twice] = logs[twice - 1] + Math.log(before * (before - 1) / (4.0 * twice * (people - rarer + twice)));
        }
        double seen = logs[Math.min(without, homozygous)];
        double highest = Arrays.stream(logs).max().orElseThrow();
        return Arrays.stream(logs)
                        .filter(log -> log <= seen + 1e-9)
                        .map(log -> Math.exp(log - highest))
                        .sum()
                / Arrays.stream(logs).map(log -> Math.exp(log - highest)).sum();
    }
}
