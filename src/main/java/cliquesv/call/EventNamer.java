package cliquesv.call;

import cliquesv.clique.Change;
import cliquesv.copynumber.CopyEstimate;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.graph.Copies;
import cliquesv.graph.Edge;
import cliquesv.locus.Locus;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Names the events that the calls of one neighbourhood make.
 * @param displaced the calls of windows whose reads the junctions took; an insertion among them may spell a copy
 * @param around all the calls of its graph, those of other neighbourhoods too
 * @param apart whether two junctions are known to lie on different haplotypes
 */
record EventNamer(
        Reference reference, List<Variant> displaced, List<Variant> around, BiPredicate<Allele, Allele> apart) {

    /** If the two ends of a mobile element point to places farther apart than this, those are two of its relatives. */
    private static final int LONGEST_ELEMENT = 10_000;

    /** A split read has at least this many bases on either side of its junction. */
    private static final int SPELLED_END = 30;

    List<Event> name(List<Variant> calls) {
        List<Event> events = new ArrayList<>();
        for (Variant call : calls) {
            if (!(call.allele() instanceof Junction)) {
                events.add(Event.alone(call));
            }
        }
        JunctionPartners.of(
                        calls.stream()
                                .filter(call -> call.allele() instanceof Junction)
                                .toList(),
                        apart)
                .forEach(group -> events.addAll(name(group)));
        return events;
    }

    private List<Event> name(JunctionPartners.Group group) {
        Variant first = group.parts().get(0);
        Junction junction = (Junction) first.allele();
        JunctionPair pair = group.pair();
        if (pair == null) {
            return List.of(lone(first, junction));
        }
        boolean inserts = pair.kind() == Event.Kind.COPY
                && first.passes()
                && (pair.duplicatedTarget() > 0
                        || pair.gaps() <= JunctionPair.MOST_LOST_AT_TARGET
                        || !junction.precise());
        return inserts ? copy(group, pair) : List.of(new Event(pair.kind(), group.parts()));
    }

    /**
     * A junction that depth does not show to be a deletion or a duplication is part of a larger rearrangement, if it is
     * distant, is on every copy, or has a neighbour in one.
     */
    private Event lone(Variant call, Junction junction) {
        double moved = (call.genotype().support().depthRatio() - 1) * (junction.change() == Change.DELETION ? -1 : 1);
        boolean flat = !call.passes() || moved < CopyEstimate.LEAST_CHANGE;
        if (call.isSound()
                && ((!call.passes()
                                && (Edge.found(junction).isFar()
                                        || (junction.precise()
                                                && call.genotype().isOnAllCopies())))
                        || (flat
                                && (around.stream().anyMatch(call::isRearrangedWith)
                                        || (junction.precise()
                                                && call.genotype().copies()
                                                        == call.genotype().ploidy()))))) {
            return Event.of(Event.Kind.JUNCTION, call.passing());
        }
        return junction.isCollinear()
                ? Event.of(Event.Kind.INDEL, call.with(Indels.of(reference, junction)))
                : Event.of(Event.Kind.JUNCTION, call);
    }

    private static Indel indel(Variant call) {
        return (Indel) call.allele();
    }

    private List<Event> copy(JunctionPartners.Group group, JunctionPair pair) {
        Optional<Variant> assembled = displaced.stream()
                .filter(call -> call.passes()
                        && call.allele() instanceof Indel indel
                        && !indel.isDeletion()
                        && reference.contigs().pad(pair.target(), Locus.PAD).overlaps(indel.span()))
                .min(Variant.BEST_FIRST);
        int length = pair.source().length();
        boolean copy = assembled
                .map(call -> Copies.isCopy(pair, indel(call), reference))
                .orElse(Copies.isCopy(pair));
        // In a repeat, the window can take a copy for more units, and guess their length and genotype from depth.
        Optional<Variant> spelled = assembled.filter(
                call -> !indel(call).inserted().isEmpty() || indel(call).precise());
        Variant insertion = spelled.filter(call -> indel(call).length() > 0)
                .orElseGet(() -> {
                    Region at = new Region(
                            pair.target().contig(),
                            pair.target().start(),
                            pair.target().start());
                    Indel ends = spelled.map(EventNamer::indel)
                            .or(() -> spelledEnds(group, pair))
                            .orElse(Indel.estimated(
                                    Change.INSERTION,
                                    at.contig(),
                                    at.start(),
                                    0,
                                    new Range(0, pair.target().length()),
                                    Range.EXACT));
                    return spelled.orElse(group.parts().get(0))
                            .with(new Indel(
                                    Change.INSERTION,
                                    ends.region(),
                                    copy || length <= LONGEST_ELEMENT
                                            ? length
                                                    + pair.duplicatedTarget()
                                                    + ends.region().length()
                                            : 0,
                                    false,
                                    ends.position(),
                                    Range.around(Settings.MIN_SV_LENGTH),
                                    ends.inserted(),
                                    ends.insertedEnd()));
                })
                .with(group.parts()
                        .get(0)
                        .genotype()
                        .with(spelled.orElse(group.parts().get(0)).genotype().support()));
        return copy
                ? List.of(new Event(Event.Kind.COPY, group.parts()), Event.of(Event.Kind.COPY_AS_INSERTION, insertion))
                : List.of(Event.of(Event.Kind.INDEL, insertion));
    }

    /** The insertion with as many bases at each end as the reads across its two junctions have, if they spell both. */
    private Optional<Indel> spelledEnds(JunctionPartners.Group group, JunctionPair pair) {
        List<SingleBreakend> ends = group.parts().stream()
                .map(part -> (Junction) part.allele())
                .filter(Junction::precise)
                .map(junction -> {
                    Breakend own = Collections.min(
                            junction.ends(),
                            Comparator.comparingInt(new Breakend(
                                    pair.target().contig(), pair.target().start(), true)::distance));
                    return new SingleBreakend(
                            own,
                            junction.insertedFrom(own)
                                    + Bases.text(reference.leaving(junction.other(own), SPELLED_END)));
                })
                .sorted(Comparator.comparing(end -> !end.end().keepsLeft()))
                .toList();
        return ends.size() == 2 ? Optional.of(Indels.between(reference, ends.get(0), ends.get(1))) : Optional.empty();
    }
}
