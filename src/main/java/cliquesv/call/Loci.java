package cliquesv.call;

import cliquesv.base.IntList;
import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.score.ScoredClique;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Groups the cliques or the sites of one contig into loci. A locus depends only on what lies near it. */
public final class Loci {
    /** Reference on each side of the evidence, so that a haplotype starts and ends where the sample is like it. */
    static final int PAD = 60;

    /** An assembly needs a word of reference to start from, so a window's margin stops this far from a contig's end. */
    private static final int SHORTEST_FLANK = 25;

    /** Windows this close share reads, and are assembled as one. */
    private static final int NEAR = 200;

    /** A repeat of this length leaves few reads with an anchor on both sides. */
    private static final int LONG_REPEAT = 80;

    /** A junction's window takes in a repeat only up to this length, beyond which no fragment gets across. */
    private static final int LONGEST_JUNCTION_REPEAT = 400;

    /** One long pair may be a chimera, whatever its p-value. */
    private static final int FEWEST_PAIRS = 2;

    private final Reference reference;
    private final Contigs contigs;
    private final Libraries libraries;

    private Loci(Reference reference, Libraries libraries) {
        this.reference = reference;
        this.libraries = libraries;
        contigs = reference.contigs();
    }

    /** The loci of significant cliques, by position. */
    public static List<Locus<ScoredClique>> ofCliques(
            List<ScoredClique> cliques, Reference reference, Libraries libraries) {
        Predicate<ScoredClique> ofPairs = scored -> scored.clique().family().evidence() == Evidence.PAIRS;
        List<ScoredClique> seeds =
                new ArrayList<>(cliques.stream().filter(ofPairs.negate()).toList());
        seeds.addAll(PairCaller.representatives(
                cliques.stream()
                        .filter(ofPairs)
                        .filter(scored -> scored.clique().support() >= FEWEST_PAIRS)
                        .toList(),
                libraries));
        // Split reads place a junction best, so they come first.
        seeds.sort(Comparator.comparing(
                        (ScoredClique scored) -> scored.clique().family().evidence() != Evidence.SPLIT)
                .thenComparing(ScoredClique.BEST_FIRST));
        Loci loci = new Loci(reference, libraries);
        return loci.group(seeds.stream().map(loci::of).toList(), true);
    }

    /** The loci of given alleles, by position. Each long deletion or duplication has one to itself. */
    static List<Locus<Site>> ofSites(List<Site> sites, Reference reference, Libraries libraries) {
        Loci loci = new Loci(reference, libraries);
        // Sites can lie so densely that their chain is too long; then each is taken by itself.
        return loci.group(sites.stream().map(loci::of).toList(), false).stream()
                .flatMap(locus -> locus.isFeasible()
                        ? Stream.of(locus)
                        : locus.sources().stream().flatMap(site -> loci.group(List.of(loci.of(site)), false).stream()))
                .toList();
    }

    private Locus<ScoredClique> of(ScoredClique scored) {
        Clique clique = scored.clique();
        Change change = clique.family().change();
        return switch (clique.family().evidence()) {
            case SPLIT ->
                of(
                        scored,
                        change,
                        change == Change.INSERTION
                                ? aroundInsertion(clique.region(), clique.length())
                                : clique.region(),
                        clique.length(),
                        0);
            case PAIRS, EVERTED ->
                of(
                        scored,
                        change,
                        clique.region(),
                        clique.length(),
                        Math.abs(clique.region().length() - clique.length()) + (int) (3 * clique.lengthError()));
            case CLIP, REPEAT, JUNCTION -> of(scored, change, clique.region(), 0, 0);
        };
    }

    private Locus<Site> of(Site site) {
        Allele allele = site.allele();
        int slack = allele.precise()
                ? 0
                : Math.min(
                        libraries.longestFragment(),
                        Math.max(-allele.position().low(), allele.position().high()));
        Region region = allele.region().hull(site.replaced());
        if (!allele.isDeletion()) {
            int start = allele.region().start();
            region = allele.change() == Change.DUPLICATION
                    ? region.hull(contigs.clip(region.contig(), start, (long) start + allele.length()))
                    : aroundInsertion(region, allele.length());
        }
        return of(site, allele.change(), contigs.pad(region, slack), allele.length(), 2 * slack);
    }

    /** An insertion that copies the bases beside it must be assembled past them. */
    private Region aroundInsertion(Region region, int length) {
        int room = Math.min(region.start(), contigs.length(region.contig()) - region.end()) - SHORTEST_FLANK;
        return contigs.pad(region, Math.max(0, Math.min(room, Math.min(length, libraries.readLength()))));
    }

    /** A change longer than any fragment has a window at each end, as wide as its breakpoints are uncertain. */
    private <S> Locus<S> of(S source, Change change, Region region, int length, int slack) {
        if ((change != Change.DELETION && change != Change.DUPLICATION) || length <= libraries.longestFragment()) {
            return new Locus<>(region, region, false, List.of(source));
        }
        int outwards = change == Change.DUPLICATION ? slack : 0;
        Region start = contigs.clip(region.contig(), (long) region.start() - outwards, (long) region.start() + slack);
        Region end = contigs.clip(region.contig(), (long) region.end() - slack, (long) region.end() + outwards);
        return change == Change.DELETION
                ? new Locus<>(start, end, false, List.of(source))
                : new Locus<>(end, start, false, List.of(source));
    }

    private <S> List<Locus<S>> group(List<Locus<S>> single, boolean mergeJunctions) {
        RegionSet windows = RegionSet.of(single.stream()
                .flatMap(locus -> locus.windows().stream())
                .map(window -> contigs.pad(window, PAD))
                .toList());
        RegionSet repeats = TandemRepeats.near(windows, reference);
        List<Locus<S>> wide =
                single.stream().map(locus -> widen(locus, repeats)).toList();
        List<Locus<S>> loci = new ArrayList<>();
        for (Locus<S> locus : wide.stream()
                .filter(one -> !one.isJunction())
                .sorted(Comparator.comparing(Locus::left))
                .toList()) {
            Locus<S> last = loci.isEmpty() ? null : loci.get(loci.size() - 1);
            if (last != null && locus.left().start() - last.left().end() < NEAR) {
                Region both = last.left().hull(locus.left());
                last.sources().addAll(locus.sources());
                loci.set(loci.size() - 1, new Locus<>(both, both, last.repeat() || locus.repeat(), last.sources()));
            } else {
                loci.add(locus);
            }
        }
        List<Locus<S>> junctions = wide.stream().filter(Locus::isJunction).toList();
        loci.addAll(mergeJunctions ? merge(junctions) : junctions);
        loci.sort(Comparator.comparing((Locus<S> locus) -> locus.extent()).thenComparing(Locus::left));
        return loci;
    }

    /** Takes in the repeats that the windows touch. A junction whose windows then come close is one window. */
    private <S> Locus<S> widen(Locus<S> locus, RegionSet repeats) {
        Region left = widen(locus.left(), repeats, TandemRepeats.LONGEST);
        Region right = widen(locus.right(), repeats, TandemRepeats.LONGEST);
        List<S> sources = new ArrayList<>(locus.sources());
        if (locus.isJunction()
                && !contigs.pad(left, libraries.readLength()).overlaps(contigs.pad(right, libraries.readLength()))) {
            return new Locus<>(
                    widen(locus.left(), repeats, LONGEST_JUNCTION_REPEAT),
                    widen(locus.right(), repeats, LONGEST_JUNCTION_REPEAT),
                    false,
                    sources);
        }
        Region whole = left.hull(right);
        return new Locus<>(
                whole,
                whole,
                repeats.overlapping(whole).stream().anyMatch(repeat -> repeat.length() >= LONG_REPEAT),
                sources);
    }

    /** A repeat is often followed by another, so the margin of one is looked at again. */
    private Region widen(Region window, RegionSet repeats, int longest) {
        Region wide = contigs.pad(window, PAD);
        for (int round = 0; round < 3; round++) {
            for (Region repeat : repeats.overlapping(wide)) {
                wide = repeat.length() <= longest ? wide.hull(contigs.pad(repeat, PAD)) : wide;
            }
        }
        int first = Math.min(window.start(), Math.max(wide.start(), SHORTEST_FLANK));
        return new Region(
                wide.contig(),
                first,
                Math.max(window.end(), Math.min(wide.end(), contigs.length(wide.contig()) - SHORTEST_FLANK)));
    }

    /** Each junction joins the first one in the list whose windows both meet its own. */
    private <S> List<Locus<S>> merge(List<Locus<S>> junctions) {
        List<Locus<S>> merged = new ArrayList<>();
        Map<Integer, IntList> byBlock = new HashMap<>();
        int block = 4 * libraries.longestFragment();
        for (Locus<S> locus : junctions) {
            Region left = contigs.pad(locus.left(), libraries.readLength());
            Region right = contigs.pad(locus.right(), libraries.readLength());
            int own = locus.left().start() / block;
            OptionalInt same = IntStream.rangeClosed(own - 1, own + 1)
                    .flatMap(near -> Arrays.stream(
                            byBlock.getOrDefault(near, new IntList()).toArray()))
                    .filter(i -> merged.get(i).left().overlaps(left)
                            && merged.get(i).right().overlaps(right))
                    .min();
            if (same.isPresent()) {
                merged.get(same.getAsInt()).sources().addAll(locus.sources());
            } else {
                byBlock.computeIfAbsent(own, key -> new IntList()).add(merged.size());
                merged.add(locus);
            }
        }
        return merged;
    }
}
