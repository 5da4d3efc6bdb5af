package cliquesv.call;

import cliquesv.assembly.KmerIndex;
import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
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
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Names the events that the calls of one neighbourhood make.
 * @param displaced the calls of windows whose reads the junctions took; an insertion among them may spell a copy
 */
record EventNamer(Reference reference, List<Variant> displaced) {

    /** A copy has this share of its words from the source; a mobile element has diverged from any one of its kind. */
    private static final double IDENTICAL = 0.8;

    private static final int WORD = 24;

    /** A target that is duplicated for this many bases is the mark of a transposition. */
    private static final int TARGET_SITE = 6;

    /** A copy no longer than this may be a short mobile element, unless an assembly says that it is not. */
    private static final int LONGEST_SINE = 400;

    /** If the two ends of a mobile element point to places farther apart than this, those are two of its relatives. */
    private static final int LONGEST_ELEMENT = 10_000;

    List<Event> name(List<Variant> calls) {
        List<Event> events = new ArrayList<>();
        for (Variant call : calls) {
            if (!(call.allele() instanceof Junction)) {
                events.add(Event.of(call.allele() instanceof LooseEnd ? Event.Kind.LOOSE_END : Event.Kind.INDEL, call));
            }
        }
        JunctionEvents.of(calls.stream()
                        .filter(call -> call.allele() instanceof Junction)
                        .toList())
                .forEach(group -> events.addAll(name(group)));
        return events;
    }

    private List<Event> name(JunctionEvents.Group group) {
        Variant first = group.parts().get(0);
        Junction junction = (Junction) first.allele();
        JunctionPair pair = group.pair();
        if (pair == null) {
            return List.of(
                    junction.isCollinear()
                            ? Event.of(Event.Kind.INDEL, first.with(Indels.of(reference, junction)))
                            : Event.of(Event.Kind.JUNCTION, first));
        }
        boolean inserts = pair.kind() == Event.Kind.COPY
                && first.passes()
                && (pair.duplicatedTarget() > 0
                        || pair.gaps() <= JunctionPair.MOST_LOST_AT_TARGET
                        || !junction.precise());
        return inserts ? copy(group, pair) : List.of(new Event(pair.kind(), group.parts()));
    }

    private static Indel indel(Variant call) {
        return (Indel) call.allele();
    }

    private List<Event> copy(JunctionEvents.Group group, JunctionPair pair) {
        Optional<Variant> assembled = displaced.stream()
                .filter(call -> call.passes()
                        && call.allele() instanceof Indel indel
                        && !indel.isDeletion()
                        && reference.contigs().pad(pair.target(), Locus.PAD).overlaps(indel.span()))
                .min(Variant.BEST_FIRST);
        int length = pair.source().length();
        boolean copy = assembled
                .map(call -> isCopy(pair, indel(call), reference))
                .orElse(length > LONGEST_SINE && pair.duplicatedTarget() < TARGET_SITE);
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

    /** Whether two junctions make an insertion, and it is a copy of their source and no mobile element. */
    static boolean isCopy(JunctionPair pair, Indel insertion, Reference reference) {
        return pair.kind() == Event.Kind.COPY
                && pair.source().length() >= JunctionPair.SHORTEST_COPY
                && pair.duplicatedTarget() < TARGET_SITE
                && isIdentical(insertion, pair.source(), reference);
    }

    /** Whether the known bases of an insertion, from the first to the last that the source has, are the source's. */
    private static boolean isIdentical(Indel insertion, Region source, Reference reference) {
        byte[] copied = reference.bases(reference.contigs().pad(source, 0));
        KmerIndex index = KmerIndex.of(WORD, Bases.join(copied, Bases.reverseComplement(copied)));
        int found = 0;
        int all = 0;
        for (String part : List.of(insertion.inserted(), insertion.insertedEnd())) {
            byte[] bases = Bases.of(part);
            IntSummaryStatistics ends = IntStream.rangeClosed(0, bases.length)
                    .filter(end -> index.hasWordBefore(bases, end))
                    .summaryStatistics();
            found += (int) ends.getCount();
            all += ends.getCount() == 0 ? bases.length : ends.getMax() - ends.getMin() + 1;
        }
        return found >= IDENTICAL * all;
    }
}
