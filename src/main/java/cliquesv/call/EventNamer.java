package cliquesv.call;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.graph.Copies;
import cliquesv.graph.Edge;
import cliquesv.locus.Locus;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.LooseEnd;
import cliquesv.variant.Range;
import cliquesv.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Names the events that the calls of one neighbourhood make.
 * @param displaced the calls of windows whose reads the junctions took; an insertion among them may spell a copy
 */
record EventNamer(Reference reference, List<Variant> displaced) {

    /** If the two ends of a mobile element point to places farther apart than this, those are two of its relatives. */
    private static final int LONGEST_ELEMENT = 10_000;

    List<Event> name(List<Variant> calls) {
        List<Event> events = new ArrayList<>();
        for (Variant call : calls) {
            if (!(call.allele() instanceof Junction)) {
                events.add(Event.of(call.allele() instanceof LooseEnd ? Event.Kind.LOOSE_END : Event.Kind.INDEL, call));
            }
        }
        JunctionPartners.of(calls.stream()
                        .filter(call -> call.allele() instanceof Junction)
                        .toList())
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
     * A distant junction that depth does not show to be a deletion or a duplication is part of a larger rearrangement.
     */
    private Event lone(Variant call, Junction junction) {
        if (call.isSound() && !call.passes() && Edge.found(junction).isFar()) {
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
}
