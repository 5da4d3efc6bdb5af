package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.clique.Change;
import cliquesv.copynumber.CopyChange;
import cliquesv.copynumber.CopyEstimate;
import cliquesv.copynumber.Segment;
import cliquesv.copynumber.SpanDepth;
import cliquesv.evidence.Settings;
import cliquesv.filter.Account;
import cliquesv.filter.Filters;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.locus.Nearby;
import cliquesv.stats.LogMath;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes one list of the events that reads show and the losses and gains that depth shows, and gives each its copies.
 */
public final class CopyNumberCaller {
    /** Two are the same if each covers this share of the other. */
    private static final double SAME = 0.6;

    /** The ends of a shorter segment are too coarse for its copies, where a junction has better ones. */
    private static final int SHORTEST_MEASURED = 10_000;

    private final List<Segment> changes;
    private final SpanDepth depth;

    /** Takes the segments of the whole genome. */
    public CopyNumberCaller(List<Segment> segments, SpanDepth depth) {
        changes = segments.stream().filter(segment -> segment.change() != null).toList();
        this.depth = depth;
    }

    private static CopyChange change(Segment segment) {
        return requireNonNull(segment.change());
    }

    private static boolean isLoss(Segment segment) {
        return segment.copies() < change(segment).background();
    }

    /** Where the start and the end of a change may lie, with room for a junction that is placed better. */
    private List<Region> ends(Segment segment) {
        Contigs contigs = depth.reference().contigs();
        Region region = segment.region();
        return Stream.of(
                        Map.entry(region.start(), change(segment).start()),
                        Map.entry(region.end(), change(segment).end()))
                .map(end -> contigs.pad(
                        contigs.clip(
                                region.contig(),
                                (long) end.getKey() + end.getValue().low(),
                                (long) end.getKey() + end.getValue().high()),
                        SpanDepth.SHORTEST))
                .toList();
    }

    /** A junction is held against a change only if it has an end this near each of the change's. */
    private RegionSet reach(Segment segment) {
        return RegionSet.of(ends(segment))
                .pad(
                        depth.reference().contigs(),
                        Math.min(Settings.MAX_LENGTH, segment.region().length() / 2));
    }

    private List<Segment> near(RegionSet regions) {
        return changes.stream()
                .filter(segment -> reach(segment).regions().stream().anyMatch(regions::overlaps))
                .toList();
    }

    /** Some regions, and both ends of each change that has one in them. Their calls decide the records there. */
    public RegionSet needed(RegionSet regions) {
        return regions.union(RegionSet.of(near(regions).stream()
                .flatMap(segment -> reach(segment).regions().stream())
                .toList()));
    }

    /**
     * The events with the changes of some regions among them. A change that a junction shows too is that junction's.
     */
    public List<Event> merge(List<Event> events, RegionSet regions) {
        Nearby<Event> nearby = new Nearby<>(events, Event::ends);
        IdentityHashMap<Event, Event> joined = new IdentityHashMap<>();
        List<Event> alone = new ArrayList<>();
        for (Segment segment : near(regions)) {
            Variant byDepth = call(segment);
            RegionSet reach = reach(segment);
            List<Event> around = reach.regions().stream()
                    .flatMap(end -> nearby
                            .near(
                                    List.of(new Breakend(end.contig(), end.start() + end.length() / 2, true)),
                                    end.length() / 2)
                            .stream())
                    .toList();
            Optional<Event> same = around.stream()
                    .filter(event -> span(event)
                            .filter(indel -> isSame(indel, segment, reach))
                            .isPresent())
                    .min(Comparator.comparing(Event::first, Variant.BEST_FIRST));
            if (same.isPresent()) {
                if (span(same.get()).orElseThrow().length() >= SpanDepth.SHORTEST) {
                    joined.putIfAbsent(same.get(), join(same.get(), segment, byDepth));
                }
            } else if (isWorthARecord(segment)
                    && !ends(segment).stream()
                            .allMatch(end -> around.stream().anyMatch(event -> passesWithAnEndIn(event, end)))) {
                alone.add(Event.of(Event.Kind.DEPTH, byDepth));
            }
        }
        return Stream.concat(events.stream().map(event -> joined.getOrDefault(event, event)), alone.stream())
                .toList();
    }

    /** Real genomes have thousands of short places that are a little off. */
    private static boolean isWorthARecord(Segment segment) {
        return segment.region().length() >= SpanDepth.SHORTEST
                && LogMath.phred(change(segment).logOdds()) > (change(segment).plausible() ? 0 : Filters.LEAST_QUALITY);
    }

    /** The source of a copy is a gain, and two changes that overlap give pieces. Such steps have their records. */
    private static boolean passesWithAnEndIn(Event event, Region place) {
        return event.first().passes()
                && event.ends().stream()
                        .anyMatch(end -> end.contig() == place.contig() && place.contains(end.position()))
                && !(event.first().allele() instanceof Indel indel
                        && indel.affected().length() < SpanDepth.SHORTEST);
    }

    /** The deletion or duplication that an event is, or would be if depth bore it out. */
    private Optional<Indel> span(Event event) {
        Allele allele = event.first().allele();
        if (event.kind() == Event.Kind.JUNCTION && allele instanceof Junction junction && junction.isCollinear()) {
            return Optional.of(Indels.of(depth.reference(), junction));
        }
        return event.kind() == Event.Kind.INDEL && allele instanceof Indel indel && indel.change() != Change.INSERTION
                ? Optional.of(indel)
                : Optional.empty();
    }

    private boolean isSame(Indel indel, Segment segment, RegionSet reach) {
        Region own = indel.affected();
        Region other = segment.region();
        List<Region> ends = ends(segment);
        return indel.isDeletion() == isLoss(segment)
                && reach.overlaps(depth.reference().contigs().clip(own.contig(), own.start() - 1L, own.start() + 1L))
                && own.overlaps(other)
                && ((ends.get(0).contains(own.start()) && ends.get(1).contains(own.end()))
                        || Math.min(own.end(), other.end()) - Math.max(own.start(), other.start())
                                >= SAME * Math.max(own.length(), other.length()));
    }

    /** The call of a change by its depth alone. */
    public static Variant call(Segment segment) {
        CopyChange change = change(segment);
        Region region = segment.region();
        boolean loss = isLoss(segment);
        // Both ends of a change between repeats move together.
        Range lengths = change.start().equals(change.end()) && change.start().low() == 0
                ? Range.EXACT
                : new Range(
                        change.end().low() - change.start().high(),
                        change.end().high() - change.start().low());
        Indel allele = Indel.estimated(
                        loss ? Change.DELETION : Change.DUPLICATION,
                        region.contig(),
                        region.start(),
                        region.length(),
                        change.start(),
                        lengths)
                .endingWithin(change.end());
        double quality = Math.min(Variant.HIGHEST_QUALITY, Math.max(0, LogMath.phred(change.logOdds())));
        Variant call = new Variant(
                allele,
                genotype(
                        segment,
                        segment.estimate(),
                        segment.minor(),
                        Support.NONE
                                .withDepthRatio(segment.estimate().copies() / change.ploidy())
                                .withFraction(Math.min(
                                        1,
                                        Math.abs(segment.copies() - change.background())
                                                / Math.max(change.ploidy(), change.background())))),
                quality,
                Set.of(),
                List.of(),
                new long[0]);
        return Filters.against(
                Account.Kind.UNEVEN_DEPTH.where(!change.plausible()).toList(), call);
    }

    private static Genotype genotype(Segment segment, CopyEstimate estimate, double minor, Support support) {
        return estimate.genotype(
                        isLoss(segment),
                        change(segment).background(),
                        change(segment).ploidy(),
                        minor,
                        support)
                .carried();
    }

    /**
     * It has the junction's ends. Depth bears out one that is in doubt, and tells whether both haplotypes have gained.
     */
    private Event join(Event event, Segment segment, Variant byDepth) {
        Indel span = span(event).orElseThrow();
        Variant own = event.first().with(span);
        Optional<CopyEstimate> measured = span.length() < SHORTEST_MEASURED ? depth.measure(span) : Optional.empty();
        CopyEstimate estimate = measured.orElse(segment.estimate());
        double copies = estimate.likeliest(isLoss(segment), change(segment).background(), own.genotype());
        Support support = own.genotype().support().withCopies(copies);
        boolean ofDepth = (byDepth.passes() && !own.passes())
                || event.kind() == Event.Kind.JUNCTION
                || CopyEstimate.overrules(
                        own.genotype(), copies, change(segment).background());
        Variant call = own.with(
                ofDepth
                        ? genotype(
                                segment,
                                estimate,
                                measured.isPresent() ? depth.minor(depth.inside(span), copies) : segment.minor(),
                                support)
                        : own.genotype().with(support));
        return Event.of(
                Event.Kind.INDEL,
                byDepth.passes() && !own.passes()
                        ? new Variant(
                                call.allele(),
                                call.genotype(),
                                Math.max(own.quality(), byDepth.quality()),
                                Set.of(),
                                own.cliques(),
                                own.fragments())
                        : call);
    }

    /**
     * An event with its copies, if it is a long deletion or duplication. Unless a segment has given them, the reads do.
     */
    public Event withCopies(Event event) {
        Genotype genotype = event.first().genotype();
        return event.kind() != Event.Kind.INDEL
                        || !Double.isNaN(genotype.support().copies())
                ? event
                : Event.of(
                        event.kind(),
                        event.first()
                                .with(depth.withCopies(genotype, event.first().allele())));
    }
}
