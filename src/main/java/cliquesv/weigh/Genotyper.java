package cliquesv.weigh;

import cliquesv.library.Libraries;
import cliquesv.locus.Pileup;
import cliquesv.propose.Candidate;
import cliquesv.propose.HaplotypePath;
import cliquesv.propose.Proposer;
import cliquesv.propose.Ranking;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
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
    private static final double MOST_STRAYS = 0.1;

    private record Entry(Candidate candidate, Fit fit, double cost) {}

    private final Pileup pileup;
    private final Libraries libraries;
    private final int ploidy;
    private final PathFitter fitter;
    private final LocalDepth depth;
    private final LengthModel lengths;
    private final Likelihood likelihood;
    private final Candidate reference;
    private final Map<HaplotypePath, Fit> paths = new HashMap<>();
    private final Map<List<Object>, Entry> known = new LinkedHashMap<>();
    private final Set<Entry> rivals = new LinkedHashSet<>();
    private final Set<Candidate> pinned = new HashSet<>();

    private Misfits unexplained = Misfits.NONE;
    private @Nullable Posterior posterior;

    /** Starts with the reference as the only candidate. */
    public Genotyper(Pileup pileup, Libraries libraries, Candidate reference, int ploidy, int usualPloidy) {
        this.pileup = pileup;
        this.libraries = libraries;
        this.ploidy = ploidy;
        this.reference = reference;
        fitter = new PathFitter(pileup, libraries);
        depth = new LocalDepth(pileup, libraries, ploidy, usualPloidy);
        lengths = new LengthModel(pileup, libraries, depth.observedInside());
        likelihood = new Likelihood(pileup, libraries, depth, lengths);

        add(List.of(reference));
    }

    /** Asks each proposer in turn, until it has no more to give. */
    public void ask(List<Proposer> proposers) {
        for (Proposer proposer : proposers) {
            for (List<Candidate> more = proposer.propose(this); !more.isEmpty(); more = proposer.propose(this)) {
                add(more);
            }
        }
    }

    /** Adds candidates. Returns them, each replaced by an equal one if that was there before. */
    public List<Candidate> add(List<Candidate> candidates) {
        dropHopeless();
        List<Candidate> added = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Entry entry = entry(candidate);
            if (rivals.add(entry)) {
                likelihood.consider(entry.candidate, entry.fit);
                posterior = null;
            }
            if (!Set.of(Candidate.Origin.ASSEMBLY, Candidate.Origin.DRAFT, Candidate.Origin.UNITS)
                    .contains(candidate.origin())) {
                pinned.add(entry.candidate);
            }
            added.add(entry.candidate);
        }
        return added;
    }

    private Entry entry(Candidate candidate) {
        return known.computeIfAbsent(candidate.key(), key -> {
            Fit fit = candidate.paths().stream()
                    .map(path -> paths.computeIfAbsent(path, fitter::fit))
                    .reduce(Fit::plus)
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
        Set<Candidate> kept = new HashSet<>();
        for (Posterior.Pair genotype : posterior().within(HOPELESS)) {
            if (kept.size() < MOST_RIVALS) {
                kept.addAll(genotype.haplotypes());
            }
        }
        kept.addAll(pinned);
        rivals.removeIf(entry -> !kept.contains(entry.candidate));
        posterior = new Posterior(
                ploidy,
                posterior().genotypes().stream()
                        .filter(one -> kept.contains(one.first()) && kept.contains(one.second()))
                        .toList());
    }

    /** The genotypes of all candidates so far. */
    public Posterior posterior() {
        if (posterior == null) {
            posterior = weigh();
        }
        return posterior;
    }

    /** Lowers the prior against each candidate so far by some amount. */
    public void favour(ToDoubleFunction<Candidate> amount) {
        if (rivals.stream().anyMatch(one -> amount.applyAsDouble(one.candidate) != 0)) {
            recost(one -> one.cost - amount.applyAsDouble(one.candidate));
            posterior = null;
        }
    }

    /**
     * The last word, once all are proposed: it allows for the share of the reads that no candidate explains.
     *
     * @param surcharge a further prior against each candidate, which is dear to work out
     * @param repeat whether the reference fits misplaced reads here, which are then no sign of another person
     */
    public Posterior conclude(ToDoubleFunction<Candidate> surcharge, boolean repeat) {
        dropHopeless();
        charge(surcharge);
        if (repeat && hasOwnUnits()) {
            // The number of fragments sizes it, and no spelling of it says more than a bare length does.
            rivals.removeIf(one -> one.candidate.isOpen());
            double fitting = pileup.fragments().size()
                    * (1 - misfits(bestAmong(Candidate::isWhole)).share());
            double advantage = Candidate.Origin.RESIZING.cost() - fitting * Math.log(LengthModel.UNSPELLED);
            recost(one -> one.cost + (one.candidate.isWhole() ? advantage : 0));
            posterior = null;
        }
        unexplained = misfits(bestAmong(one -> one.resizedBy() == 0));

        posterior = weigh();
        // A panel's alleles are too uneven to tell another person's reads.
        boolean clean = repeat || libraries.model().coverage().isTargeted();
        posterior = new Posterior(
                ploidy,
                posterior.genotypes().stream()
                        .map(one -> clean ? one : Contamination.allowedFor(one, this, ploidy))
                        .sorted(Comparator.comparingDouble(one -> -one.score()))
                        .toList());
        return posterior;
    }
    /**
     * Reads of another place could be too many, and poor ones fit nothing. Both together are an expansion by units that
     * the reference lacks, whose fragments all lie here unless their mates show otherwise.
     */
    private boolean hasOwnUnits() {
        List<Candidate> spelled = bestAmong(Candidate::isWhole);
        return misfits(spelled).areMany() && hasSurplus(spelled) && !hasManyStrays();
    }

    private boolean hasManyStrays() {
        return pileup.strays() >= MOST_STRAYS * pileup.fragments().size();
    }

    /** Whether so many reads fit nothing, and have mates astray, that the number of fragments here tells no length. */
    boolean isPiledUp() {
        return hasManyStrays() && unexplained.areMany();
    }

    /** Only the leading candidates have their surcharge worked out. The others get the highest of those. */
    private void charge(ToDoubleFunction<Candidate> surcharge) {
        Map<Candidate, Double> charges = new HashMap<>();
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

    private Posterior weigh() {
        List<Entry> entries = List.copyOf(rivals);
        List<double[]> values = entries.stream().map(one -> ofFragments(one)).toList();
        boolean spanned = pileup.isSpanned();
        List<Posterior.Pair> genotypes = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry first = entries.get(i);
            for (int j = i; j < (ploidy > 1 ? entries.size() : i + 1); j++) {
                Entry second = entries.get(j);
                if (!spanned && Priors.areUnequalLengths(first.candidate, second.candidate)) {
                    continue;
                }
                double score = likelihood.of(
                        values.get(i),
                        ploidy > 1 ? values.get(j) : null,
                        first.fit.exposure().plus(ploidy > 1 ? second.fit.exposure() : Exposure.NONE));
                score -= i == j
                        ? first.cost
                        : Priors.againstBoth(first.candidate, first.cost, second.candidate, second.cost);
                genotypes.add(new Posterior.Pair(first.candidate, second.candidate, score));
            }
        }
        genotypes.sort((a, b) -> Double.compare(b.score(), a.score()));
        return new Posterior(ploidy, genotypes);
    }

    private double[] ofFragments(Entry entry) {
        return likelihood.ofFragments(entry.candidate, entry.fit, unexplained);
    }

    @Override
    public List<Candidate> best() {
        return posterior().best().haplotypes();
    }

    @Override
    public List<Candidate> bestAmong(Predicate<Candidate> allowed) {
        return posterior().genotypes().stream()
                .filter(one -> allowed.test(one.first()) && allowed.test(one.second()))
                .findFirst()
                .orElseThrow()
                .haplotypes();
    }

    @Override
    public float[] readCosts(Candidate candidate) {
        return entry(candidate).fit.readCosts();
    }

    @Override
    public double missingBases(List<Candidate> haplotypes) {
        return pileup.fragments().size() / depth.rate() - exposure(haplotypes).total();
    }

    @Override
    public double rate() {
        return depth.rate() * entry(reference).fit.exposure().total() / (reference.length() + libraries.meanFragment());
    }

    @Override
    public int ploidy() {
        return ploidy;
    }

    private Exposure exposure(List<Candidate> haplotypes) {
        return haplotypes.stream()
                .map(one -> entry(one).fit.exposure())
                .reduce(Exposure::plus)
                .orElseThrow()
                .times((double) ploidy / haplotypes.size());
    }

    /** What the number of fragments inside the window says of the best haplotypes' lengths. */
    public Surplus surplus() {
        return depth.surplus(exposure(best()));
    }

    @Override
    public boolean leavesReadsUnexplained() {
        return misfits(best()).significant() || hasSurplus(best());
    }

    private boolean hasSurplus(List<Candidate> haplotypes) {
        int fragments = pileup.fragments().size();
        double variance = 1
                + fragments
                + Math.pow(LOCAL_SPREAD * libraries.model().coverage().spread() * fragments, 2);
        return missingBases(haplotypes) * depth.rate() > MOST_SURPLUS * Math.sqrt(variance);
    }

    /** The reads that fit neither of one or two haplotypes. */
    public Misfits misfits(List<Candidate> haplotypes) {
        return Misfits.of(
                pileup.fragments(),
                readCosts(haplotypes.get(0)),
                readCosts(haplotypes.get(haplotypes.size() - 1)),
                CLOSE,
                libraries.model().noise());
    }

    /** The fragments that have such a read. */
    public BitSet unfitted(List<Candidate> haplotypes) {
        return Misfits.fragments(
                pileup.fragments(),
                readCosts(haplotypes.get(0)),
                readCosts(haplotypes.get(haplotypes.size() - 1)),
                CLOSE);
    }

    /** From now on the reads that any whole candidate fits count as explained, since a mosaic may have them all. */
    public void admitAll() {
        float[] least = known.values().stream()
                .filter(entry -> entry.candidate.isWhole())
                .map(Entry::fit)
                .reduce(Fit::plus)
                .orElseThrow()
                .readCosts();
        unexplained = Misfits.of(
                pileup.fragments(), least, least, CLOSE, libraries.model().noise());
    }

    /** Every candidate that was ever proposed, with the prior against it. */
    public Map<Candidate, Double> proposed() {
        Map<Candidate, Double> costs = new LinkedHashMap<>();
        known.values().forEach(entry -> costs.put(entry.candidate, entry.cost));
        return costs;
    }

    public Candidate reference() {
        return reference;
    }

    public Pileup pileup() {
        return pileup;
    }

    public LocalDepth depth() {
        return depth;
    }

    /** For each base of a whole haplotype, the reads that fit there and have so many bases on both sides of it. */
    public int[] readsAcross(Candidate haplotype, int margin) {
        return fitter.depth(haplotype.paths().get(0), CLOSE, margin);
    }

    /** Its candidates in any proportions. */
    public Mixtures mixtures() {
        return new Mixtures(this, likelihood);
    }

    Fit fit(Candidate candidate) {
        return entry(candidate).fit;
    }

    /** Each fragment's likelihood on a candidate. */
    double[] ofFragments(Candidate candidate) {
        return ofFragments(entry(candidate));
    }

    Libraries libraries() {
        return libraries;
    }
}
