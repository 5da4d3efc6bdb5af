package cliquesv.call;

import cliquesv.clique.Change;
import cliquesv.copynumber.CopyChange;
import cliquesv.copynumber.CopyEstimate;
import cliquesv.copynumber.Segment;
import cliquesv.copynumber.SpanDepth;
import cliquesv.evidence.Settings;
import cliquesv.filter.Artefact;
import cliquesv.filter.Filters;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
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
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The losses and gains that depth shows, and the events that reads show of them. */
final class DepthChanges {
    /** Two are the same if each covers this share of the other. */
    private static final double SAME = 0.6;

    private final List<Segment> changes;
    private final Reference reference;

    /** Takes the segments of the whole genome. */
    DepthChanges(List<Segment> segments, Reference reference) {
        changes = segments.stream().filter(segment -> segment.change() != null).toList();
        this.reference = reference;
    }

    /**
     * The events with the changes of some regions among them.
     *
     * @param join makes one event of a change and the junction that shows it too
     * @param alone makes the call of a change that no junctions show
     */
    List<Event> merge(
            List<Event> events,
            RegionSet regions,
            BiFunction<Event, Segment, Event> join,
            Function<Segment, Variant> alone) {
        Nearby<Event> nearby = new Nearby<>(events, Event::ends);
        IdentityHashMap<Event, Event> joined = new IdentityHashMap<>();
        List<Event> added = new ArrayList<>();
        for (Segment segment : near(regions)) {
            RegionSet reach = reach(segment);
            List<Event> around = reach.regions().stream()
                    .flatMap(end -> nearby.near(end, 0).stream())
                    .toList();
            Optional<Event> same = around.stream()
                    .filter(event -> span(event)
                            .filter(indel -> isSame(indel, segment, reach))
                            .isPresent())
                    .min(Comparator.comparing(Event::first, Variant.BEST_FIRST));
            if (same.isPresent()) {
                if (span(same.get()).orElseThrow().length() >= SpanDepth.SHORTEST) {
                    joined.putIfAbsent(same.get(), join.apply(same.get(), segment));
                }
            } else if (segment.isLoss() && segment.copies() < CopyEstimate.LEAST_CHANGE) {
                Stream.of(borneOut(segment, around))
                        .filter(loss -> isWorthARecord(loss) && !isTold(loss, around))
                        .forEach(loss -> added.add(Event.of(Event.Kind.DEPTH, alone.apply(loss))));
            } else if (isWorthARecord(segment)
                    && !ends(segment).stream()
                            .allMatch(end -> around.stream().anyMatch(event -> passesWithAnEndIn(event, end)))) {
                added.add(Event.of(Event.Kind.DEPTH, alone.apply(segment)));
            }
        }

        return Stream.concat(events.stream().map(event -> joined.getOrDefault(event, event)), added.stream())
                .toList();
    }

    /** A loss of every copy, which is believed at any length if the sample leaves the reference at one of its ends. */
    private Segment borneOut(Segment loss, List<Event> around) {
        List<Region> ends = ends(loss);
        CopyChange own = loss.requireChange();
        return around.stream()
                        .filter(event -> event.first().passes())
                        .flatMap(event -> event.ends().stream())
                        .anyMatch(end -> ends.get(end.keepsLeft() ? 0 : 1)
                                .overlaps(reference.contigs().pad(end.point(), 1)))
                ? new Segment(
                        loss.region(),
                        loss.estimate(),
                        loss.minor(),
                        new CopyChange(own.background(), own.ploidy(), own.logOdds(), true, own.start(), own.end()),
                        loss.profile())
                : loss;
    }

    /**
     * Whether passing deletions have most of a loss, or it is what one event of two junctions has lost between them.
     */
    private boolean isTold(Segment loss, List<Event> around) {
        return around.stream()
                        .anyMatch(event -> event.parts().size() > 1
                                && ends(loss).stream().allMatch(end -> passesWithAnEndIn(event, end)))
                || RegionSet.of(around.stream()
                                        .map(Event::first)
                                        .filter(Variant::passes)
                                        .flatMap(call -> call.allele() instanceof Indel indel && indel.isDeletion()
                                                ? Stream.of(indel.region())
                                                : Stream.empty())
                                        .toList())
                                .intersect(RegionSet.of(loss.region()))
                                .bases()
                        >= SAME * loss.region().length();
    }

    /** The call of a change by its depth alone. */
    static Variant call(Segment segment, Genotype genotype) {
        CopyChange change = segment.requireChange();
        Region region = segment.region();
        // Both ends of a change between repeats move together.
        Range lengths = change.start().equals(change.end()) && change.start().low() == 0
                ? Range.EXACT
                : new Range(
                        change.end().low() - change.start().high(),
                        change.end().high() - change.start().low());
        Indel allele = Indel.estimated(
                        segment.isLoss() ? Change.DELETION : Change.DUPLICATION,
                        region.contig(),
                        region.start(),
                        region.length(),
                        change.start(),
                        lengths)
                .endingWithin(change.end());
        double quality = Math.min(Variant.HIGHEST_QUALITY, Math.max(0, LogMath.phred(change.logOdds())));

        return Filters.against(
                Artefact.Kind.UNEVEN_DEPTH.where(!change.plausible()).toList(),
                new Variant(allele, genotype, quality, Set.of(), List.of(), new long[0]));
    }

    /** Where the start and the end of a change may lie, with room for a junction that is placed better. */
    private List<Region> ends(Segment segment) {
        Contigs contigs = reference.contigs();
        Region region = segment.region();
        return Stream.of(
                        Map.entry(region.start(), segment.requireChange().start()),
                        Map.entry(region.end(), segment.requireChange().end()))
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
                        reference.contigs(),
                        Math.min(Settings.MAX_LENGTH, segment.region().length() / 2));
    }

    private List<Segment> near(RegionSet regions) {
        return changes.stream()
                .filter(segment -> reach(segment).regions().stream().anyMatch(regions::overlaps))
                .toList();
    }

    /** Some regions, and both ends of each change that has one in them. Their calls decide the records there. */
    RegionSet needed(RegionSet regions) {
        return regions.union(RegionSet.of(near(regions).stream()
                .flatMap(segment -> reach(segment).regions().stream())
                .toList()));
    }

    /** Real genomes have thousands of short places that are a little off. */
    private static boolean isWorthARecord(Segment segment) {
        return segment.region().length() >= SpanDepth.SHORTEST
                && LogMath.phred(segment.requireChange().logOdds())
                        > (segment.requireChange().plausible() ? 0 : Filters.LEAST_QUALITY);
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
    Optional<Indel> span(Event event) {
        Allele allele = event.first().allele();
        if (event.kind() == Event.Kind.JUNCTION && allele instanceof Junction junction && junction.isCollinear()) {
            return Optional.of(Indels.of(reference, junction)).filter(indel -> indel.change() != Change.INSERTION);
        }
        return event.kind() == Event.Kind.INDEL && allele instanceof Indel indel && indel.change() != Change.INSERTION
                ? Optional.of(indel)
                : Optional.empty();
    }

    private boolean isSame(Indel indel, Segment segment, RegionSet reach) {
        Region own = indel.affected();
        Region other = segment.region();
        List<Region> ends = ends(segment);
        return indel.isDeletion() == segment.isLoss()
                && reach.overlaps(reference.contigs().clip(own.contig(), own.start() - 1L, own.start() + 1L))
                && own.overlaps(other)
                && ((ends.get(0).contains(own.start()) && ends.get(1).contains(own.end()))
                        || Math.min(own.end(), other.end()) - Math.max(own.start(), other.start())
                                >= SAME * Math.max(own.length(), other.length()));
    }
}
