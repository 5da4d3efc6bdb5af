package cliquesv.call;

import cliquesv.copynumber.CopyChange;
import cliquesv.copynumber.CopyEstimate;
import cliquesv.copynumber.Segment;
import cliquesv.copynumber.SpanDepth;
import cliquesv.genome.RegionSet;
import cliquesv.variant.Event;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** That of a sample whose copies are counted in all its cells. */
public final class CopyNumberCaller implements CopyCaller {
    /** The ends of a shorter segment are too coarse for its copies, where a junction has better ones. */
    private static final int SHORTEST_MEASURED = 10_000;

    private final DepthChanges changes;
    private final SpanDepth depth;

    /** Takes the segments of the whole genome. */
    public CopyNumberCaller(List<Segment> segments, SpanDepth depth) {
        changes = new DepthChanges(segments, depth.reference());
        this.depth = depth;
    }

    @Override
    public RegionSet needed(RegionSet regions) {
        return changes.needed(regions);
    }

    @Override
    public List<Event> merge(List<Event> events, RegionSet regions) {
        return changes.merge(events, regions, this::join, CopyNumberCaller::call);
    }

    /** The call of a change by its depth alone. */
    public static Variant call(Segment segment) {
        CopyChange change = segment.requireChange();
        return DepthChanges.call(
                segment,
                genotype(
                        segment,
                        segment.estimate(),
                        segment.minor(),
                        Support.NONE
                                .withDepthRatio(segment.estimate().copies() / change.ploidy())
                                .withFraction(Math.min(
                                        1,
                                        Math.abs(segment.copies() - change.background())
                                                / Math.max(change.ploidy(), change.background())))));
    }

    private static Genotype genotype(Segment segment, CopyEstimate estimate, double minor, Support support) {
        return estimate.genotype(
                        segment.isLoss(),
                        segment.requireChange().background(),
                        segment.requireChange().ploidy(),
                        minor,
                        support)
                .carried();
    }

    /**
     * It has the junction's ends. Depth bears out one that is in doubt, and tells whether both haplotypes have gained.
     */
    private Event join(Event event, Segment segment) {
        Variant byDepth = call(segment);
        Indel span = changes.span(event).orElseThrow();
        Variant own = event.first().with(span);
        Optional<CopyEstimate> measured = span.length() < SHORTEST_MEASURED ? depth.measure(span) : Optional.empty();
        CopyEstimate estimate = measured.orElse(segment.estimate());
        double copies =
                estimate.likeliest(segment.isLoss(), segment.requireChange().background(), own.genotype());
        Support support = own.genotype().support().withCopies(copies);
        boolean ofDepth = (byDepth.passes() && !own.passes())
                || event.kind() == Event.Kind.JUNCTION
                || CopyEstimate.overrules(
                        own.genotype(), copies, segment.requireChange().background());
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

    @Override
    public Event withCopies(Event event) {
        Variant call = event.first();
        return event.kind() != Event.Kind.INDEL
                        || !Double.isNaN(call.genotype().support().copies())
                ? event
                : Event.of(
                        event.kind(),
                        call.with(
                                depth.withThirdCopy(depth.withCopies(call.genotype(), call.allele()), call.allele())));
    }
}
