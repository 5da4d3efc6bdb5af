package cliquesv.call;

import cliquesv.clique.Change;
import cliquesv.copynumber.CopyChange;
import cliquesv.copynumber.CopySteps;
import cliquesv.copynumber.Segment;
import cliquesv.copynumber.SpanDepth;
import cliquesv.copynumber.TumourFit;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.locus.Nearby;
import cliquesv.locus.Seeds;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.CopyPrior;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;

/** That of a tumour with a fit, whose copies are counted in one of its own cells. */
public final class TumourCopyCaller implements CopyCaller {
    /** What steps at both its ends add to a junction's quality. Chance would seldom put one there. */
    private static final double STEPS_QUALITY = 20;

    /** The doubts that those steps answer, as no chimera or misplaced read changes the depth beyond it. */
    private static final Set<Filter> ANSWERED =
            Set.of(Filter.LOW_QUALITY, Filter.LOW_SUPPORT, Filter.UNCONFIRMED, Filter.NO_DEPTH_CHANGE);

    private final DepthChanges changes;
    private final CopySteps steps;
    private final TumourFit fit;
    private final SpanDepth depth;

    /** Takes the segments of the whole genome. */
    public TumourCopyCaller(List<Segment> segments, TumourFit fit, SpanDepth depth) {
        changes = new DepthChanges(segments, depth.reference());
        steps = new CopySteps(segments);
        this.fit = fit;
        this.depth = depth;
    }

    @Override
    public RegionSet needed(RegionSet regions) {
        return changes.needed(regions);
    }

    @Override
    public List<Event> merge(List<Event> events, RegionSet regions) {
        Nearby<Event> nearby = new Nearby<>(events, Event::ends);
        return changes.merge(
                events.stream()
                        .map(event -> isBorneOut(event, nearby) ? passing(event) : event)
                        .toList(),
                regions,
                this::join,
                this::call);
    }

    /** Whether it is a weak junction with steps at both its ends, which no better one near it has made. */
    private boolean isBorneOut(Event event, Nearby<Event> nearby) {
        Variant call = event.first();
        return !call.passes()
                && event.parts().size() == 1
                && ANSWERED.containsAll(call.filters())
                && call.genotype().support().alt() >= Seeds.FEWEST_FRAGMENTS
                && call.allele()
                        .junction()
                        .filter(junction -> junction.first().distance(junction.second())
                                        > depth.libraries().longestFragment()
                                && steps.bearOut(junction))
                        .isPresent()
                && nearby.near(event.ends(), JunctionPair.REACH).stream()
                        .flatMap(other -> other.parts().stream())
                        .noneMatch(other -> Variant.BEST_FIRST.compare(other, call) < 0
                                && other.allele().ends().stream().anyMatch(end -> event.ends().stream()
                                        .anyMatch(own -> own.isWithin(end, JunctionPair.REACH))));
    }

    private static Event passing(Event event) {
        Variant call = event.first();
        return Event.of(
                event.kind(),
                new Variant(
                        call.allele(),
                        call.genotype(),
                        Math.min(Variant.HIGHEST_QUALITY, call.quality() + STEPS_QUALITY),
                        Set.of(),
                        call.cliques(),
                        call.fragments()));
    }

    /** A change is on both haplotypes only where it leaves no copy. */
    private Variant call(Segment segment) {
        CopyChange change = segment.requireChange();
        int ploidy = change.ploidy();
        double changed = Math.abs(fit.ratio(segment.copies(), ploidy) - fit.ratio(change.background(), ploidy));
        Support support = Support.NONE
                .withDepthRatio(fit.ratio(segment.copies(), ploidy))
                .withFraction(Math.min(1, changed / fit.ratio(change.background(), ploidy)))
                .withCopies(segment.copies(), change.background());
        int carriers = CopyPrior.of(ploidy, true, depth.libraries())
                .dosage(segment.isLoss() ? support.fraction() : CopyPrior.TRACE);
        return DepthChanges.call(
                segment,
                Genotype.of(
                        IntStream.rangeClosed(0, ploidy)
                                .mapToDouble(copies -> copies == carriers ? 0 : -Math.max(1, change.logOdds()))
                                .toArray(),
                        support));
    }

    /** It has the junction's ends. */
    private Event join(Event event, Segment segment) {
        Variant own = event.first().with(changes.span(event).orElseThrow());
        Variant byDepth = call(segment);
        return own.passes() || !byDepth.passes()
                ? withCopies(own, segment.copies(), segment.requireChange().background())
                : Event.of(Event.Kind.DEPTH, byDepth);
    }

    private static Event withCopies(Variant call, double copies, double around) {
        return Event.of(
                Event.Kind.INDEL,
                call.with(call.genotype().with(call.genotype().support().withCopies(copies, around))));
    }

    @Override
    public Event withCopies(Event event) {
        if (event.kind() != Event.Kind.INDEL
                || !Double.isNaN(event.first().genotype().support().copies())
                || !(event.first().allele() instanceof Indel indel)
                || indel.change() == Change.INSERTION) {
            return event;
        }
        Region flanked = depth.reference().contigs().pad(indel.affected(), JunctionPair.REACH);
        DoubleStream flanks = IntStream.of(flanked.start(), flanked.end() - 1)
                .mapToDouble(position -> steps.copiesAt(flanked.contig(), position));
        int usual = depth.ploidy().usual(depth.reference().contigs());
        return depth.measure(indel)
                .map(estimate -> withCopies(
                        event.first(),
                        Math.max(
                                0,
                                Precision.round(
                                        fit.copies(
                                                estimate.copies() / usual,
                                                event.first().genotype().ploidy()),
                                        1)),
                        (indel.isDeletion() ? flanks.max() : flanks.min()).orElseThrow()))
                .orElse(event);
    }
}
