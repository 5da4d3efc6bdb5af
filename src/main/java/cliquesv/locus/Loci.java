package cliquesv.locus;

import cliquesv.base.Parallel;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.variant.Allele;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Widens seeds to loci, and joins the windows that share reads. A locus depends only on what lies near it. */
public record Loci(Reference reference, Libraries libraries, int threads) {
    /** An assembly needs a word of reference to start from, so a window keeps this far from an N or a contig's end. */
    static final int SHORTEST_FLANK = 25;

    /** Windows this close share reads, and are assembled as one. */
    private static final int NEAR = 200;

    /** A repeat of this length leaves few reads with an anchor on both sides. */
    public static final int LONG_REPEAT = 80;

    public Loci(Reference reference, Libraries libraries) {
        this(reference, libraries, 1);
    }

    /** The windows by position, and the candidate junctions that are left. */
    public Targets of(Targets seeds) {
        RegionSet places = RegionSet.of(Stream.concat(
                        seeds.windows().stream().map(Locus::region),
                        seeds.junctions().stream()
                                .filter(Loci::mayBeWindow)
                                .flatMap(candidate -> candidate.regions().stream()))
                .map(window -> reference.contigs().pad(window, Locus.PAD))
                .toList());
        RegionSet repeats = RegionSet.of(
                Parallel.map(places.regions(), threads, place -> TandemRepeats.near(place, reference)).stream()
                        .flatMap(List::stream)
                        .toList());
        Targets widened = widened(seeds, repeats);
        return new Targets(
                Parallel.map(widened.windows(), threads, locus -> locus.over(anchored(locus.region()))),
                widened.junctions());
    }

    /** The same among known repeats, before the windows' ends are moved off any N. This reads no bases. */
    public Targets widened(Targets seeds, RegionSet repeats) {
        List<Locus> wide = new ArrayList<>();
        List<Locus> narrow = new ArrayList<>(seeds.windows());
        Contigs contigs = reference.contigs();
        for (Locus seed : seeds.windows()) {
            wide.add(window(widen(seed.region(), repeats), repeats, seed.hints(), seed.sources()));
        }
        List<CandidateJunction> junctions = new ArrayList<>();
        for (CandidateJunction candidate : seeds.junctions()) {
            Region first = widen(candidate.first(), repeats);
            Region second = widen(candidate.second(), repeats);
            // A deletion or a duplication whose ends come close with their repeats is one window.
            if (mayBeWindow(candidate)
                    && contigs.pad(first, libraries.readLength())
                            .overlaps(contigs.pad(second, libraries.readLength()))) {
                wide.add(window(first.hull(second), repeats, List.copyOf(candidate.hints()), candidate.sources()));
                narrow.add(new Locus(
                        candidate.first().hull(candidate.second()),
                        false,
                        List.copyOf(candidate.hints()),
                        candidate.sources()));
            } else {
                junctions.add(candidate);
            }
        }
        return new Targets(
                joined(wide, NEAR).stream()
                        .flatMap(locus ->
                                locus.isFeasible() ? Stream.of(locus) : parts(locus.region(), narrow, repeats).stream())
                        .toList(),
                junctions);
    }

    /** A chain that is too long falls apart into its seeds, without their repeats, as in a satellite. */
    private List<Locus> parts(Region chain, List<Locus> seeds, RegionSet repeats) {
        return joined(
                seeds.stream()
                        .filter(seed -> chain.encloses(seed.region()))
                        .map(seed ->
                                window(widen(seed.region(), RegionSet.EMPTY), repeats, seed.hints(), seed.sources()))
                        .toList(),
                0);
    }

    /** Some windows by position, with those that are less than a distance apart as one. */
    private static List<Locus> joined(List<Locus> windows, int distance) {
        List<Locus> loci = new ArrayList<>();
        for (Locus locus :
                windows.stream().sorted(Comparator.comparing(Locus::region)).toList()) {
            Region own = locus.region();
            Region last = loci.isEmpty() ? own : loci.get(loci.size() - 1).region();
            boolean joins = !loci.isEmpty() && own.contig() == last.contig() && own.start() - last.end() < distance;
            loci.add(joins ? loci.remove(loci.size() - 1).with(locus) : locus);
        }
        return loci;
    }

    /** Whether a long tandem repeat lies within a distance of a breakend. */
    public static boolean isInRepeat(Breakend end, int distance, Reference reference) {
        Region at = reference.contigs().pad(end.point(), distance);
        return TandemRepeats.near(at, reference).stream()
                .anyMatch(repeat -> repeat.overlaps(at) && repeat.length() >= LONG_REPEAT);
    }

    private static boolean mayBeWindow(CandidateJunction candidate) {
        return candidate.hint().isCollinear()
                && candidate.hint().first().distance(candidate.hint().second()) <= Settings.MAX_LENGTH;
    }

    private static Locus window(Region region, RegionSet repeats, List<Allele> hints, LocusSources sources) {
        return new Locus(
                region,
                repeats.overlapping(region).stream().anyMatch(repeat -> repeat.length() >= LONG_REPEAT),
                hints,
                sources);
    }

    /**
     * Takes in the repeats that a window touches. One is often followed by another, so the margin of one is looked at
     * again.
     */
    private Region widen(Region window, RegionSet repeats) {
        Contigs contigs = reference.contigs();
        Region wide = contigs.pad(window, Locus.PAD);
        for (int round = 0; round < 3; round++) {
            for (Region repeat : repeats.overlapping(wide)) {
                wide = repeat.length() <= TandemRepeats.LONGEST ? wide.hull(contigs.pad(repeat, Locus.PAD)) : wide;
            }
        }
        int first = Math.min(window.start(), Math.max(wide.start(), SHORTEST_FLANK));
        return new Region(
                wide.contig(),
                first,
                Math.max(window.end(), Math.min(wide.end(), contigs.length(wide.contig()) - SHORTEST_FLANK)));
    }

    /** Moves the ends of a window past a short run of N, or back from a long one, so that known bases lie beside it. */
    private Region anchored(Region window) {
        Region flanked = reference.contigs().pad(window, SHORTEST_FLANK);
        if (flanked.length() == window.length() + 2 * SHORTEST_FLANK && Bases.areKnown(reference.bases(flanked))) {
            return window;
        }
        LocalReference bases = LocalReference.of(reference, window, libraries.longestFragment());
        int left = shift(bases);
        int right = shift(bases.reverseComplement());
        return left + right + window.length() < Locus.PAD
                ? window
                : new Region(window.contig(), window.start() - left, window.end() + right);
    }

    /** How far the start of a window must move outwards; negative for inwards. */
    private static int shift(LocalReference bases) {
        byte[] whole = bases.whole();
        int start = bases.before().length;
        IntPredicate isAnchored = shift -> start - shift >= SHORTEST_FLANK
                && start - shift <= whole.length
                && IntStream.range(start - shift - SHORTEST_FLANK, start - shift)
                        .allMatch(i -> whole[i] != Bases.N);
        return isAnchored.test(0)
                ? 0
                : IntStream.concat(
                                IntStream.rangeClosed(1, start),
                                IntStream.rangeClosed(1, 2 * Locus.PAD).map(step -> -step))
                        .filter(isAnchored)
                        .findFirst()
                        .orElse(0);
    }
}
