package cliquesv.call;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.filter.Filters;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Noise;
import cliquesv.locus.Fragment;
import cliquesv.locus.Locus;
import cliquesv.locus.Mate;
import cliquesv.locus.Nearby;
import cliquesv.propose.Haplotype;
import cliquesv.reads.Clipping;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.Genotyper;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Windows that have gained bases which could not be assembled. Each gets a filtered record of unknown length, so that
 * it is not passed over in silence.
 */
public final class UnresolvedInsertions {
    /** The share of a repeat's reads that must fit nothing, beyond the library's clips. */
    private static final double UNEXPLAINED = 0.5;

    /** Half the share of a flank's mates that one copy of two leads away. Twice the library's chimeras are added. */
    private static final double LEADING_AWAY = 0.15;

    /** Of these, half must come from each flank where the sign is their mates. */
    private static final int FEWEST_FRAGMENTS = 10;

    private UnresolvedInsertions() {}

    /** The records for a window, if it is such a one: an insertion, and the single breakends among its calls. */
    static List<Variant> of(ScoredWindow weighed, List<Variant> found) {
        Filters filters = weighed.filters();
        if (!filters.misfits().significant() || Filters.isIsolated(filters.relativeDepth(), filters.libraries())) {
            return List.of();
        }
        Genotyper genotyper = weighed.genotyper();
        List<Fragment> fragments = weighed.windowReads().fragments();
        BitSet unfitted = genotyper.unfitted(genotyper.bestAmong(Haplotype::isWhole));
        int[] anchored = IntStream.range(0, fragments.size())
                .filter(i -> fragments.get(i).mates().stream().anyMatch(UnresolvedInsertions::isAnchored))
                .toArray();
        int favouring = (int) Arrays.stream(anchored).filter(unfitted::get).count();
        Noise noise = filters.libraries().noise();
        // In a repeat that is much longer than a fragment, the units that differ may lie far from its flanks.
        boolean grown = weighed.locus().repeat()
                && (areMost(favouring, anchored.length, noise)
                        || (favouring >= Settings.FEWEST_FRAGMENTS
                                && areMost(
                                        filters.misfits().count(),
                                        filters.misfits().reads(),
                                        noise)));
        return Stream.concat(
                        grown || leadAway(fragments, noise)
                                ? Stream.of(record(
                                        weighed, new Support(0, 0, anchored.length - favouring, favouring, Double.NaN)))
                                : Stream.empty(),
                        found.stream()
                                .filter(call -> call.allele() instanceof SingleBreakend
                                        && !weighed.locus().repeat()
                                        && !filters.onlyJoinsGaps(call)
                                        && call.genotype().support().alt() >= FEWEST_FRAGMENTS)
                                .sorted(Variant.BEST_FIRST))
                .toList();
    }

    private static boolean areMost(int unfitted, int all, Noise noise) {
        return unfitted >= Math.max(FEWEST_FRAGMENTS, (UNEXPLAINED + 2 * noise.clip()) * all);
    }

    /**
     * Whether many reads of both flanks have their mates elsewhere. An insertion that begins and ends like the
     * reference beside it, as one between two Alus does, clips hardly a read.
     */
    static boolean leadAway(List<Fragment> fragments, Noise noise) {
        double share = LEADING_AWAY + 2 * (noise.discordantMate() + noise.foldBack() + noise.chimera());
        return Stream.<Function<Fragment, @Nullable Mate>>of(Fragment::forward, Fragment::reverse)
                .map(side -> fragments.stream()
                        .filter(fragment -> isAnchored(side.apply(fragment)))
                        .toList())
                .allMatch(flank -> flank.stream()
                                .filter(fragment -> fragment.pairing() == Fragment.Pairing.DISCORDANT)
                                .count()
                        >= Math.max(FEWEST_FRAGMENTS / 2.0, share * flank.size()));
    }

    private static boolean isAnchored(@Nullable Mate mate) {
        return mate != null && mate.anchor() > 0 && mate.mapq() >= Clipping.WELL_PLACED;
    }

    /** An insertion of unknown length, somewhere in a window. */
    static Indel anywhereIn(Region window) {
        int half = Math.max(0, window.length() / 2 - Locus.PAD);
        return Indel.estimated(
                Change.INSERTION,
                window.contig(),
                window.start() + window.length() / 2,
                0,
                Range.around(half),
                Range.EXACT);
    }

    private static Variant record(ScoredWindow weighed, Support support) {
        return new Variant(
                anywhereIn(weighed.locus().region()),
                Genotype.unknown(weighed.genotyper().prior().ploidy(), support),
                0,
                EnumSet.of(Filter.LOW_QUALITY, Filter.POOR_FIT),
                List.of(),
                new long[0]);
    }

    /**
     * Adds the insertions whose window has no other and no passing call in it, or within a reach of it; the single
     * breakends that nothing tells of then; and all records of unfinished work.
     */
    public static List<Event> addTo(List<Event> events, List<Variant> unresolved, int reach) {
        Nearby<Event> known = new Nearby<>(
                events.stream()
                        .filter(event -> event.first().passes()
                                || event.kind() == Event.Kind.SINGLE_BREAKEND
                                || (event.first().allele() instanceof Indel indel && !indel.isDeletion()))
                        .toList(),
                Event::ends);
        List<Variant> untold = unresolved.stream()
                .filter(call -> call.filters().contains(Filter.WORK_LIMIT)
                        || known.near(
                                        call.allele().ends(),
                                        call.allele() instanceof Indel indel
                                                ? indel.position().high() + reach
                                                : Allele.SLACK)
                                .isEmpty())
                .toList();
        RegionSet inserted = RegionSet.of(untold.stream()
                .flatMap(call -> call.allele() instanceof Indel indel
                        ? Stream.of(new Region(
                                indel.region().contig(),
                                indel.region().start() + indel.position().low() - Locus.PAD,
                                indel.region().start() + indel.position().high() + Locus.PAD))
                        : Stream.empty())
                .toList());
        return Stream.concat(
                        events.stream(),
                        untold.stream()
                                .filter(call -> !(call.allele() instanceof SingleBreakend single
                                        && inserted.overlaps(single.end().point())))
                                .map(Event::alone))
                .toList();
    }
}
