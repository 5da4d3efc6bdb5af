package cliquesv.locus;

import cliquesv.base.Parallel;
import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Widens seeds to loci, and joins the windows that share reads. A locus depends only on what lies near it. */
public record Loci(Reference reference, Libraries libraries, int threads) {
    /** An assembly needs a word of reference to start from, so a window keeps this far from an N or a contig's end. */
    static final int SHORTEST_FLANK = 25;

    /** Windows this close share reads, and are assembled as one. */
    private static final int NEAR = 200;

    /** A repeat of this length leaves few reads with an anchor on both sides. */
    private static final int LONG_REPEAT = 80;

    /** A junction's window takes in a repeat only up to this length, beyond which no fragment gets across. */
    private static final int LONGEST_JUNCTION_REPEAT = 400;

    public Loci(Reference reference, Libraries libraries) {
        this(reference, libraries, 1);
    }

    /** The loci, by position. */
    public <S> List<Locus<S>> of(List<Locus<S>> seeds) {
        RegionSet places = RegionSet.of(seeds.stream()
                .flatMap(seed -> seed.regions().stream())
                .map(window -> reference.contigs().pad(window, Locus.PAD))
                .toList());
        RegionSet repeats = RegionSet.of(
                Parallel.map(places.regions(), threads, place -> TandemRepeats.near(place, reference)).stream()
                        .flatMap(List::stream)
                        .toList());
        List<Locus<S>> anchored = Parallel.map(rough(seeds, repeats), threads, locus -> {
            Region left = anchored(locus.left().region());
            return locus.over(left, locus.isJunction() ? anchored(locus.right().region()) : left);
        });
        anchored.sort(Locus.ORDER);
        return anchored;
    }

    /** The loci among known repeats, in no order, before their ends are moved off any N. This reads no bases. */
    public <S> List<Locus<S>> rough(List<Locus<S>> seeds, RegionSet repeats) {
        List<Locus<S>> wide = Parallel.map(seeds, threads, seed -> widen(seed, repeats));
        wide.sort(Locus.ORDER);
        List<Locus<S>> loci = new ArrayList<>();
        for (Locus<S> locus : wide.stream().filter(one -> !one.isJunction()).toList()) {
            Region own = locus.left().region();
            Region last =
                    loci.isEmpty() ? own : loci.get(loci.size() - 1).left().region();
            if (!loci.isEmpty() && own.contig() == last.contig() && own.start() - last.end() < NEAR) {
                loci.add(loci.remove(loci.size() - 1).with(locus).over(last.hull(own), last.hull(own)));
            } else {
                loci.add(locus);
            }
        }
        wide.stream().filter(Locus::isJunction).forEach(loci::add);
        return loci;
    }

    /** Takes in the repeats that the windows touch. A junction whose windows then come close is one window. */
    private <S> Locus<S> widen(Locus<S> seed, RegionSet repeats) {
        Contigs contigs = reference.contigs();
        Region left = widen(seed.left().region(), repeats, TandemRepeats.LONGEST);
        Region right = widen(seed.right().region(), repeats, TandemRepeats.LONGEST);
        if (seed.isJunction()
                && !contigs.pad(left, libraries.readLength()).overlaps(contigs.pad(right, libraries.readLength()))) {
            return seed.over(
                    widen(seed.left().region(), repeats, LONGEST_JUNCTION_REPEAT),
                    widen(seed.right().region(), repeats, LONGEST_JUNCTION_REPEAT));
        }
        Region whole = left.hull(right);
        return Locus.ofWindow(
                whole,
                repeats.overlapping(whole).stream().anyMatch(repeat -> repeat.length() >= LONG_REPEAT),
                seed.hints(),
                seed.sources());
    }

    /** A repeat is often followed by another, so the margin of one is looked at again. */
    private Region widen(Region window, RegionSet repeats, int longest) {
        Contigs contigs = reference.contigs();
        Region wide = contigs.pad(window, Locus.PAD);
        for (int round = 0; round < 3; round++) {
            for (Region repeat : repeats.overlapping(wide)) {
                wide = repeat.length() <= longest ? wide.hull(contigs.pad(repeat, Locus.PAD)) : wide;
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
        int reach = libraries.longestFragment();
        LocalReference bases = new Window(window, false).read(reference, reach);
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
