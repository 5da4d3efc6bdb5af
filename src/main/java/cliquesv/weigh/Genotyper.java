package cliquesv.weigh;

import cliquesv.library.Libraries;
import cliquesv.locus.WindowReads;
import cliquesv.propose.Haplotype;
import cliquesv.propose.HaplotypePath;
import cliquesv.propose.Proposer;
import cliquesv.propose.Ranking;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the candidates of one locus, and weighs the genotypes that they make. */
public final class Genotyper implements Ranking {
    /** Below this cost a read has at most one good base that mismatches, which may be an error. */
    private static final double CLOSE = 10;

    /** The surplus of fragments, in standard deviations, that the true haplotypes may leave. */
    private static final double MOST_SURPLUS = 4;

    /** The share of the sample's spread in depth that is left once the flanks have told the depth here. */
    private static final double LOCAL_SPREAD = 0.5;

    /** Of the assembled candidates, only those of the best genotypes stay, up to this many and this far behind. */
    private static final int MOST_RIVALS = 10;

    private static final double HOPELESS = 20;

    /** The leading candidates are up to this many, from the genotypes that are at most this far behind. */
    private static final int MOST_CONTENDERS = 4;

    private static final double CONTENDING = 8;

    /** With a larger share of mates astray, many whole fragments of an expansion are too. */
    private static final double MOST_DISCORDANT = 0.1;

    private record Entry(Haplotype candidate, ReadFit fit, double cost) {}

    private final WindowReads windowReads;
    private final Libraries libraries;
    private final CopyPrior prior;
    private final Scorer scorer;
    private final PathFitter fitter;
    private final LocalDepth depth;
    private final LengthModel lengths;
    private final Likelihood likelihood;
    private final Haplotype reference;
    private final Map<HaplotypePath, ReadFit> paths = new HashMap<>();
    /** Spares hashing the bases of a candidate again. */
    private final Map<Haplotype, Entry> entries = new HashMap<>();

    private final Map<List<Object>, Entry> known = new LinkedHashMap<>();
    private final Set<Entry> rivals = new LinkedHashSet<>();
    private final Set<Haplotype> pinned = new HashSet<>();

    private UnexplainedReads unexplained = UnexplainedReads.NONE;
    private @Nullable Posterior<Haplotype> posterior;

    /** Starts with the reference as the only candidate. */
    public Genotyper(
            WindowReads windowReads, Libraries libraries, Haplotype reference, CopyPrior prior, LocalDepth depth) {
        this.windowReads = windowReads;
        this.libraries = libraries;
        this.prior = prior;
        this.reference = reference;
        fitter = new PathFitter(windowReads, libraries);
        this.depth = depth;
        scorer = new Scorer(new double[windowReads.fragments().size()], depth.rate(), depth::logLikelihood);
        lengths = new LengthModel(windowReads, libraries, depth.observedInside());
        likelihood = new Likelihood(windowReads, libraries, lengths);

        add(List.of(reference));
    }

    /** Asks each proposer in turn, until it has no more to give. */
    public void ask(List<Proposer> proposers) {
        for (Proposer proposer : proposers) {
            for (List<Haplotype> more = proposer.propose(this); !more.isEmpty(); more = proposer.propose(this)) {
                add(more);
            }
        }
    }

    /** Adds candidates. Returns them, each replaced by an equal one if that was there before. */
    public List<Haplotype> add(List<Haplotype> candidates) {
        dropHopeless();
        List<Haplotype> added = new ArrayList<>();
        for (Haplotype candidate : candidates) {
            Entry entry = entry(candidate);
            if (rivals.add(entry)) {
                likelihood.consider(entry.candidate, entry.fit);
                posterior = null;
            }
            if (!Set.of(Haplotype.Origin.ASSEMBLY, Haplotype.Origin.DRAFT, Haplotype.Origin.UNITS)
                    .contains(candidate.origin())) {
                pinned.add(entry.candidate);
            }
            added.add(entry.candidate);
        }
        return added;
    }

    private Entry entry(Haplotype candidate) {
        return entries.computeIfAbsent(candidate, this::fitted);
    }

    private Entry fitted(Haplotype candidate) {
        return known.computeIfAbsent(candidate.key(), key -> {
            ReadFit fit = candidate.paths().stream()
                    .map(path -> paths.computeIfAbsent(
                            path, own -> fitter.fit(FlankedPath.of(windowReads.reference(), own), i -> true)))
                    .reduce(ReadFit::plus)
                    .orElseThrow();
            return new Entry(
                    candidate,
                    candidate.resizedBy() == 0
                            ? fit
                            : lengths.resized(fit, candidate.core().length, candidate.length()),
                    Priors.against(candidate, reference));
        });
    }

    private void dropHopeless() {
        if (rivals.size() - pinned.size() <= 2) {
            return;
        }
        Set<Haplotype> kept = new HashSet<>();
        for (Hypothesis<Haplotype> genotype : posterior().within(HOPELESS)) {
            if (kept.size() < MOST_RIVALS) {
                kept.addAll(genotype.haplotypes());
            }
        }
        kept.addAll(pinned);
        rivals.removeIf(entry -> !kept.contains(entry.candidate));
        posterior = new Posterior<>(posterior().hypotheses().stream()
                .filter(one -> kept.containsAll(one.haplotypes()))
                .toList());
    }

    /** The genotypes of all candidates so far. */
    public Posterior<Haplotype> posterior() {
        if (posterior == null) {
            Map<Haplotype, Double> costs = new LinkedHashMap<>();
            rivals.forEach(one -> costs.put(one.candidate, one.cost));
            posterior = mixtures().genotypes(costs);
        }
        return posterior;
    }

    /** Lowers the prior against each candidate so far by some amount. */
    public void favour(ToDoubleFunction<Haplotype> amount) {
        if (rivals.stream().anyMatch(one -> amount.applyAsDouble(one.candidate) != 0)) {
            recost(one -> one.cost - amount.applyAsDouble(one.candidate));
            posterior = null;
        }
    }

    /**
     * The last word, once all are proposed: it allows for the share of the reads that no candidate explains.
     *
     * @param surcharge a further prior against each candidate, which is dear to work out
     */
    public void conclude(ToDoubleFunction<Haplotype> surcharge, boolean repeat) {
        dropHopeless();
        charge(surcharge);
        if (repeat && hasOwnUnits()) {
            // The number of fragments sizes it, and no spelling of it says more than a bare length does.
            rivals.removeIf(one -> one.candidate.isOpen());
            double fitting = windowReads.fragments().size()
                    * (1 - misfits(bestAmong(Haplotype::isWhole)).share());
            double advantage = Haplotype.Origin.RESIZING.cost() - fitting * Math.log(LengthModel.UNSPELLED);
            recost(one -> one.cost + (one.candidate.isWhole() ? advantage : 0));
            posterior = null;
        }
        // A mosaic or a polyploid may have them all.
        unexplained = misfits(
                prior.mosaic() || prior.ploidy() > 2
                        ? proposed().stream().filter(Haplotype::isWhole).toList()
                        : bestAmong(one -> one.resizedBy() == 0));
        posterior = null;
    }
    /**
     * Reads of another place could be too many, and poor ones fit nothing. Both together are an expansion by units that
     * the reference lacks, whose fragments all lie here unless their mates show otherwise.
     */
    private boolean hasOwnUnits() {
        List<Haplotype> spelled = bestAmong(Haplotype::isWhole);
        return misfits(spelled).areMany() && hasSurplus(spelled) && !hasManyDiscordants();
    }

    private boolean hasManyDiscordants() {
        return windowReads.discordants()
                >= MOST_DISCORDANT * windowReads.fragments().size();
    }

    /** Whether so many reads fit nothing, and have mates astray, that the number of fragments here tells no length. */
    boolean isPiledUp() {
        return hasManyDiscordants() && unexplained.areMany();
    }

    /** Only the leading candidates have their surcharge worked out. The others get the highest of those. */
    private void charge(ToDoubleFunction<Haplotype> surcharge) {
        Map<Haplotype, Double> charges = new HashMap<>();
        Stream.concat(
                        Stream.of(reference),
                        posterior().within(CONTENDING).stream()
                                .flatMap(genotype -> genotype.haplotypes().stream())
                                .distinct()
                                .limit(MOST_CONTENDERS))
                .forEach(candidate -> charges.put(candidate, surcharge.applyAsDouble(candidate)));
        double highest = Collections.max(charges.values());
        recost(one -> one.cost
                + (one.candidate.isWhole()
                        ? charges.getOrDefault(one.candidate, highest)
                        : surcharge.applyAsDouble(one.candidate)));
    }

    private void recost(ToDoubleFunction<Entry> cost) {
        List<Entry> charged = rivals.stream()
                .map(one -> new Entry(one.candidate, one.fit, cost.applyAsDouble(one)))
                .toList();
        rivals.clear();
        rivals.addAll(charged);
    }

    @Override
    public List<Haplotype> best() {
        return posterior().best().haplotypes();
    }

    @Override
    public List<Haplotype> bestAmong(Predicate<Haplotype> allowed) {
        return posterior().hypotheses().stream()
                .filter(one -> one.haplotypes().stream().allMatch(allowed))
                .findFirst()
                .orElseThrow()
                .haplotypes();
    }

    @Override
    public float[] readCosts(Haplotype candidate) {
        return entry(candidate).fit.readCosts();
    }

    @Override
    public double missingBases(List<Haplotype> haplotypes) {
        return (windowReads.fragments().size() / depth.rate()
                        - effectiveLength(haplotypes).total())
                / copiesOfEach();
    }

    /** Proposers look for two haplotypes at most, so in a polyploid each stands for several copies. */
    private double copiesOfEach() {
        return (double) prior.ploidy() / ploidy();
    }

    @Override
    public double rate() {
        return copiesOfEach()
                * depth.rate()
                * entry(reference).fit.effectiveLength().total()
                / (reference.length() + libraries.meanFragment());
    }

    @Override
    public int ploidy() {
        return Math.min(2, prior.ploidy());
    }

    public CopyPrior prior() {
        return prior;
    }

    private EffectiveLength effectiveLength(List<Haplotype> haplotypes) {
        return haplotypes.stream()
                .map(one -> entry(one).fit.effectiveLength())
                .reduce(EffectiveLength::plus)
                .orElseThrow()
                .times((double) prior.ploidy() / haplotypes.size());
    }

    /** What the number of fragments inside the window says of the best haplotypes' lengths. */
    public Surplus surplus() {
        return depth.surplus(effectiveLength(best()));
    }

    @Override
    public boolean leavesReadsUnexplained() {
        return misfits(best()).significant() || hasSurplus(best());
    }

    private boolean hasSurplus(List<Haplotype> haplotypes) {
        int fragments = windowReads.fragments().size();
        double variance =
                1 + fragments + Math.pow(LOCAL_SPREAD * libraries.coverage().spread() * fragments, 2);
        return missingBases(haplotypes) * copiesOfEach() * depth.rate() > MOST_SURPLUS * Math.sqrt(variance);
    }

    /** The reads that fit none of some haplotypes. */
    public UnexplainedReads misfits(List<Haplotype> haplotypes) {
        return UnexplainedReads.of(
                windowReads.fragments(), leastCosts(haplotypes), CLOSE, libraries.noise(), read -> true);
    }

    /** The fragments that have such a read. */
    public BitSet unfitted(List<Haplotype> haplotypes) {
        return UnexplainedReads.fragments(windowReads.fragments(), leastCosts(haplotypes), CLOSE);
    }

    private float[] leastCosts(List<Haplotype> haplotypes) {
        return haplotypes.stream()
                .map(this::fit)
                .reduce(ReadFit::plus)
                .orElseThrow()
                .readCosts();
    }

    /** Every candidate that was ever proposed. */
    public List<Haplotype> proposed() {
        return known.values().stream().map(Entry::candidate).toList();
    }

    /** The prior against some haplotypes together. */
    public double cost(List<Haplotype> haplotypes) {
        return Priors.againstAll(haplotypes, one -> rivals.stream()
                .filter(rival -> rival.candidate.equals(one))
                .findFirst()
                .orElseGet(() -> entry(one))
                .cost);
    }

    public Haplotype reference() {
        return reference;
    }

    public WindowReads windowReads() {
        return windowReads;
    }

    public LocalDepth depth() {
        return depth;
    }

    /** For each base of a whole haplotype, the reads that fit there and have so many bases on both sides of it. */
    public int[] readsAcross(Haplotype haplotype, int margin) {
        return fitter.depth(
                FlankedPath.of(windowReads.reference(), haplotype.paths().get(0)), CLOSE, margin);
    }

    /** Its candidates in any proportions. */
    public Mixtures mixtures() {
        return new Mixtures(this);
    }

    ReadFit fit(Haplotype candidate) {
        return entry(candidate).fit;
    }

    Column column(Haplotype candidate) {
        ReadFit fit = fit(candidate);
        return new Column(likelihood.ofFragments(candidate, fit, unexplained), fit.effectiveLength());
    }

    Scorer scorer() {
        return scorer;
    }
}
