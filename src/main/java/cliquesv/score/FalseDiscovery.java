package cliquesv.score;

import static java.util.Objects.requireNonNull;

import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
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
    private final int longRepeat;

    /**
     * Takes the number of tests of each family, by its label, whether or not they are listed, and the reads' length.
     */
    public FalseDiscovery(Map<String, Long> tests, double rate, int readLength) {
        this.tests = tests;
        log10Rate = Math.log10(rate);
        longRepeat = readLength;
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

    /** Whether a clique of this family and p-value may be kept. */
    public boolean mayKeep(Family family, double log10P) {
        return family.evidence() == Evidence.REPEAT || passes(family, log10P);
    }

    /**
     * Those that pass are kept, and each repeat that no read gets across. A change there can leave every read aligned
     * well, so the tests have little power.
     */
    public boolean keeps(ScoredClique scored) {
        Clique clique = scored.clique();
        return (clique.family().evidence() == Evidence.REPEAT && clique.region().length() >= longRepeat)
                || passes(clique.family(), scored.log10P());
    }

    /** A clique that is kept, with its q-value. */
    public ScoredClique withQ(ScoredClique scored) {
        return new ScoredClique(
                scored.clique(),
                scored.log10P(),
                scored.log10P() > log10Rate
                        ? 0
                        : procedure(scored.clique().family()).log10Q(scored.log10P()));
    }

    private synchronized BenjaminiHochberg procedure(Family family) {
        return procedures.computeIfAbsent(
                family,
                key -> new BenjaminiHochberg(
                        requireNonNull(listed.remove(family)).build().toArray(),
                        tests.getOrDefault(family.label(), 0L)));
    }
}
