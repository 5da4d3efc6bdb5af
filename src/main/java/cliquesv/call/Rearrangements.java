package cliquesv.call;

import cliquesv.locus.Nearby;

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
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Settles what the junctions and the calls of single windows at their ends are together. A window sees one end of an
 * inversion as an insertion of unknown sequence, and a junction sees one end of a mobile element as a translocation.
 */
final class Rearrangements {
    /** A shorter insertion from elsewhere is an insertion, and not a pair of junctions. */
    private static final int SHORTEST_COPY = 300;

    /** A copy has this share of its words from the source; a mobile element has diverged from any one of its kind. */
    private static final double IDENTICAL = 0.8;

    private static final int WORD = 24;

    /** A target that is duplicated for this many bases is the mark of a transposition. */
    private static final int TARGET_SITE = 6;

    /** If the two ends of a mobile element point to places farther apart than this, those are two of its relatives. */
    private static final int LONGEST_ELEMENT = 10_000;

    private final Reference reference;
    private final Nearby<Variant> windowCalls;
    private final Set<Variant> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Variant, Event> sourced = new IdentityHashMap<>();
    private final List<Event> events = new ArrayList<>();

    private Rearrangements(List<Variant> others, Reference reference) {
        this.reference = reference;
        windowCalls = Nearby.of(others);
    }

    /** The events of all these calls. A deletion or a duplication may still be there twice. */
    static List<Event> settle(List<Variant> calls, Reference reference) {
        List<Variant> others = calls.stream()
                .filter(call -> !(call.allele() instanceof Junction))
                .toList();
        Rearrangements settled = new Rearrangements(others, reference);
        JunctionEvents.of(calls.stream()
                        .filter(call -> call.allele() instanceof Junction)
                        .toList())
                .forEach(settled::settle);
        others.stream()
                .filter(call -> !settled.dropped.contains(call))
                .forEach(call -> settled.events.add(settled.sourced.getOrDefault(
                        call,
                        Event.of(call.allele() instanceof LooseEnd ? Event.Kind.LOOSE_END : Event.Kind.INDEL, call))));
        return settled.events;
    }

    private void settle(JunctionEvents.Group group) {
        Variant first = group.parts().get(0);
        List<Variant> related = windowCalls.near(group.ends(), JunctionPair.REACH).stream()
                .filter(call -> group.parts().stream()
                        .anyMatch(part ->
                                call.sharesReadsWith(part) || (part.sharesReadsWith(call) && isInsertion(call))))
                .toList();
        JunctionPair pair = group.pair();
        Optional<Variant> atTarget = related.stream()
                .filter(call -> pair != null
                        && pair.kind() == Event.Kind.COPY
                        && call.passes()
                        && isInsertion(call)
                        && reference
                                .contigs()
                                .pad(pair.target(), Locus.PAD)
                                .overlaps(indel(call).span()))
                .min(Reconciler.BEST_FIRST);
        boolean absorbed = (atTarget.isEmpty() || !first.passes())
                && isPartOf(group, related.stream().filter(Variant::passes).toList());
        related.stream()
                .filter(call -> atTarget.filter(call::equals).isEmpty())
                .filter(call -> call.allele() instanceof LooseEnd || (!absorbed && first.passes()))
                .forEach(dropped::add);
        if (absorbed) {
            return;
        }
        Junction junction = (Junction) first.allele();
        if (pair == null) {
            events.add(
                    junction.isCollinear()
                            ? Event.of(Event.Kind.INDEL, first.with(Indels.of(reference, junction)))
                            : Event.of(Event.Kind.JUNCTION, first));
        } else if (pair.kind() == Event.Kind.COPY && first.passes()) {
            settleCopy(group, pair, atTarget);
        } else {
            events.add(new Event(pair.kind(), group.parts()));
        }
    }

    /**
     * Whether junctions only show the reads of a call in one window from another side. That is so if the call has a
     * length and more reads; or if it is an open insertion at just one end of a junction that nothing else bears out.
     */
    private static boolean isPartOf(JunctionEvents.Group group, List<Variant> calls) {
        Variant first = group.parts().get(0);
        int most = group.parts().stream()
                .mapToInt(part -> part.fragments().length)
                .max()
                .orElseThrow();
        long insertions = calls.stream().filter(Rearrangements::isInsertion).count();
        boolean alone = group.pair() == null && !((Junction) first.allele()).isCollinear();
        boolean doubtful = alone || !first.passes();
        return calls.stream()
                        .anyMatch(call -> call.allele() instanceof Indel indel
                                && call.fragments().length >= most
                                && (indel.isResolved()
                                        ? group.pair() == null || doubtful
                                        : doubtful && !indel.precise()))
                || (insertions > 0 && (!first.passes() || (alone && insertions == 1)));
    }

    private static boolean isInsertion(Variant call) {
        return call.allele() instanceof Indel indel && !indel.isDeletion();
    }

    private static Indel indel(Variant call) {
        return (Indel) call.allele();
    }

    private void settleCopy(JunctionEvents.Group group, JunctionPair pair, Optional<Variant> assembled) {
        Variant first = group.parts().get(0);
        int length = pair.source().length();
        boolean copy = length >= SHORTEST_COPY
                && pair.duplicatedTarget() < TARGET_SITE
                && assembled
                        .map(call -> isIdentical(indel(call), pair.source()))
                        .orElse(true);
        // In a repeat, the window can take a copy for more units, and guess their length and genotype from depth.
        Optional<Variant> spelled = assembled.filter(
                call -> !indel(call).inserted().isEmpty() || indel(call).precise());
        Variant insertion = spelled.filter(call -> indel(call).length() > 0).orElseGet(() -> {
            Region at = new Region(
                    pair.target().contig(), pair.target().start(), pair.target().start());
            Indel ends = spelled.map(Rearrangements::indel)
                    .orElse(Indel.estimated(
                            Change.INSERTION,
                            at.contig(),
                            at.start(),
                            0,
                            new Range(0, pair.target().length()),
                            Range.EXACT));
            return spelled.orElse(first)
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
        });

        if (copy) {
            events.add(new Event(
                    Event.Kind.COPY,
                    group.parts().stream()
                            .map(part -> spelled.map(call -> part.with(
                                            call.genotype().with(part.genotype().support())))
                                    .orElse(part))
                            .toList()));
        }
        Event event = Event.of(copy ? Event.Kind.COPY_AS_INSERTION : Event.Kind.INDEL, insertion);
        assembled.ifPresentOrElse(call -> sourced.putIfAbsent(call, event), () -> events.add(event));
    }

    /** Whether the known bases of an insertion, from the first to the last that the source has, are the source's. */
    private boolean isIdentical(Indel insertion, Region source) {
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
