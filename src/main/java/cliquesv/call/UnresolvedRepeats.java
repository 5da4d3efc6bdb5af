package cliquesv.call;

import cliquesv.artefact.Linkage;
import cliquesv.clique.Change;
import cliquesv.genome.Region;
import cliquesv.locus.Fragment;
import cliquesv.locus.Locus;
import cliquesv.locus.Nearby;
import cliquesv.propose.Candidate;
import cliquesv.variant.Event;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.Genotyper;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tandem repeat in which the reads that come from its flanks fit no candidate has grown by units that could not be
 * assembled. It gets a filtered record of unknown length, so that it is not passed over in silence.
 */
public final class UnresolvedRepeats {
    /** This share of the well-placed fragments must have a read that fits nothing, beyond the library's clips. */
    private static final double UNEXPLAINED = 0.5;

    private static final int FEWEST_FRAGMENTS = 10;

    private UnresolvedRepeats() {}

    /** The record for a window, if it is such a repeat. */
    static Optional<Variant> of(WeighedLocus weighed) {
        Genotyper genotyper = weighed.genotyper();
        if (!weighed.locus().repeat() || !weighed.filters().misfits().significant()) {
            return Optional.empty();
        }
        List<Fragment> fragments = weighed.pileup().fragments();
        BitSet unfitted = genotyper.unfitted(genotyper.bestAmong(Candidate::isWhole));
        Map<Boolean, Long> anchored = IntStream.range(0, fragments.size())
                .filter(i -> isAnchored(fragments.get(i)))
                .boxed()
                .collect(Collectors.partitioningBy(unfitted::get, Collectors.counting()));
        long against = anchored.getOrDefault(false, 0L);
        long favouring = anchored.getOrDefault(true, 0L);
        double clipped = 2 * weighed.filters().libraries().model().noise().clip();
        if (favouring < Math.max(FEWEST_FRAGMENTS, (UNEXPLAINED + clipped) * (favouring + against))) {
            return Optional.empty();
        }
        Region window = weighed.locus().region();
        int half = Math.max(0, window.length() / 2 - Locus.PAD);
        return Optional.of(new Variant(
                Indel.estimated(
                        Change.INSERTION,
                        window.contig(),
                        window.start() + window.length() / 2,
                        0,
                        Range.around(half),
                        Range.EXACT),
                Genotype.unknown(
                        weighed.posterior().ploidy(), new Support(0, 0, (int) against, (int) favouring, Double.NaN)),
                0,
                EnumSet.of(Filter.LOW_QUALITY, Filter.POOR_FIT),
                List.of(),
                new long[0]));
    }

    private static boolean isAnchored(Fragment fragment) {
        return fragment.mates().anyMatch(mate -> mate.anchor() > 0 && mate.mapq() >= Linkage.WELL_PLACED);
    }

    /** Adds the records whose repeat has no insertion and no passing call in it, or within a reach of it. */
    public static List<Event> addTo(List<Event> events, List<Variant> unresolved, int reach) {
        Nearby<Event> known = new Nearby<>(
                events.stream()
                        .filter(event -> event.first().passes()
                                || (event.first().allele() instanceof Indel indel && !indel.isDeletion()))
                        .toList(),
                Event::ends);
        return Stream.concat(
                        events.stream(),
                        unresolved.stream()
                                .filter(call -> known.near(
                                                call.allele().ends(),
                                                ((Indel) call.allele())
                                                                .position()
                                                                .high()
                                                        + reach)
                                        .isEmpty())
                                .map(call -> Event.of(Event.Kind.INDEL, call)))
                .toList();
    }
}
