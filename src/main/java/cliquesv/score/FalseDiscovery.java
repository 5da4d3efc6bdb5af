package cliquesv.score;

import static java.util.Objects.requireNonNull;

import cliquesv.clique.Family;
import cliquesv.stats.BenjaminiHochberg;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Benjamini-Hochberg over every family, fed clique by clique so that only the p-values are held in memory. Several
 * threads may share each pass.
 */
public final class FalseDiscovery {
    private final Map<Family, DoubleStream.Builder> listed = new HashMap<>();
    private final Map<Family, BenjaminiHochberg> procedures = new HashMap<>();
    private final Map<String, Long> tests;
    private final double log10Rate;

    /** Takes the number of tests of each family, by its label, whether or not they are listed. */
    public FalseDiscovery(Map<String, Long> tests, double rate) {
        this.tests = tests;
        log10Rate = Math.log10(rate);
    }

    /** First pass. A p-value above the rate can neither pass nor help another to pass, so it is not kept. */
    public synchronized void add(Family family, double log10P) {
        if (log10P <= log10Rate) {
            listed.computeIfAbsent(family, key -> DoubleStream.builder()).add(log10P);
        }
    }

    /** Second pass: whether a test is significant. */
    public boolean passes(Family family, double log10P) {
        return log10P <= log10Rate && procedure(family).log10Q(log10P) <= log10Rate;
    }

    /** A clique that passes, with its q-value. */
    public ScoredClique withQ(ScoredClique scored) {
        return new ScoredClique(
                scored.clique(),
                scored.log10P(),
                procedure(scored.clique().family()).log10Q(scored.log10P()));
    }

    private synchronized BenjaminiHochberg procedure(Family family) {
        return procedures.computeIfAbsent(
                family,
                key -> new BenjaminiHochberg(
                        requireNonNull(listed.remove(family)).build().toArray(),
                        tests.getOrDefault(family.label(), 0L)));
    }
}
