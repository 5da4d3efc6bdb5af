package cliquesv.score;

import static java.util.Objects.requireNonNull;

import cliquesv.clique.Family;
import cliquesv.stats.BenjaminiHochberg;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Benjamini-Hochberg over every family, fed clique by clique so that only the p-values are held in memory. Several threads may share each pass. */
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
    public synchronized void add(ScoredClique scored) {
        if (scored.log10P() <= log10Rate) {
            listed.computeIfAbsent(scored.clique().family(), family -> DoubleStream.builder())
                    .add(scored.log10P());
        }
    }

    /** Second pass: the clique with its q-value, if it is significant. */
    public synchronized Optional<ScoredClique> significant(ScoredClique scored) {
        if (scored.log10P() > log10Rate) {
            return Optional.empty();
        }
        double log10Q = procedures
                .computeIfAbsent(
                        scored.clique().family(),
                        family -> new BenjaminiHochberg(
                                requireNonNull(listed.remove(family)).build().toArray(),
                                tests.getOrDefault(family.label(), 0L)))
                .log10Q(scored.log10P());
        return log10Q <= log10Rate
                ? Optional.of(new ScoredClique(scored.clique(), scored.log10P(), log10Q))
                : Optional.empty();
    }
}
