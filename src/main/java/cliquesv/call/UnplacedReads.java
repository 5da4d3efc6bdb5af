package cliquesv.call;

import static java.util.Objects.requireNonNull;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.DepthProfile;
import cliquesv.library.Libraries;
import cliquesv.reads.ReadSource;
import cliquesv.stats.Tails;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Range;
import cliquesv.variant.Variant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Sizes insertions by the pairs that lie wholly in them, which no aligner can place. In a tandem repeat of units that
 * the reference lacks, their number grows with its length. In an element, they show that it is more than its terminal
 * repeat.
 */
public record UnplacedReads(
        ReadSource source, Reference reference, Libraries libraries, Ploidy ploidy, double duplicateShare) {
    /** Fewer pairs say little that the ends do not. */
    private static final int FEWEST_PAIRS = 10;

    /** So many are held. A sample has more where its reference lacks whole satellites. */
    private static final int MOST_PAIRS = 200_000;

    /** The relative error of a length beside that of the count: some pairs are aligned elsewhere, some duplicates. */
    private static final double BIAS = 0.2;

    /** The events, of which those that the unplaced reads bear on have another length. */
    public List<Event> size(List<Event> events) {
        boolean counted = !ploidy.mosaic() && !libraries.coverage().isTargeted();
        Map<Region, List<Variant>> open = events.stream()
                .map(Event::first)
                .filter(call -> counted && isOpenRepeat(call))
                .collect(Collectors.groupingBy(call -> insertion(call).region()));
        ElementInteriors middles = new ElementInteriors(
                events.stream()
                        .filter(event -> event.kind() == Event.Kind.INDEL)
                        .map(event -> event.first().allele()),
                reference,
                libraries,
                libraries.rate() / ploidy.usual(reference.contigs()));
        if (open.isEmpty() && middles.isEmpty()) {
            return events;
        }
        RepetitivePairs pairs = new RepetitivePairs(MOST_PAIRS);
        source.scanUnplaced(read -> {
            if (!open.isEmpty()) {
                pairs.add(read);
            }
            middles.add(read.bases());
        });
        return events.stream()
                .map(event -> {
                    Variant call = event.first();
                    return counted && isOpenRepeat(call)
                            ? Event.of(
                                    event.kind(),
                                    sized(
                                            call,
                                            requireNonNull(
                                                    open.get(insertion(call).region())),
                                            pairs))
                            : middles.elementOf(call.allele())
                                    .map(element -> Event.of(event.kind(), call.with(element)))
                                    .orElse(event);
                })
                .toList();
    }

    private static Indel insertion(Variant call) {
        return (Indel) call.allele();
    }

    private static byte[] ends(Variant call) {
        return Bases.of(insertion(call).inserted() + "N" + insertion(call).insertedEnd());
    }

    private static boolean isOpenRepeat(Variant call) {
        return call.passes()
                && call.allele() instanceof Indel indel
                && indel.change() == Change.INSERTION
                && (indel.length() == 0 || !indel.precise())
                && TandemRepeats.isRepeat(Bases.of(indel.inserted()))
                && TandemRepeats.isRepeat(Bases.of(indel.insertedEnd()));
    }

    /** The pairs may be of either haplotype, so all the insertions at one place get their mean length. */
    private Variant sized(Variant call, List<Variant> all, RepetitivePairs unplaced) {
        byte[] ends = Bases.join(all.stream().map(UnplacedReads::ends).toArray(byte[][]::new));
        int pairs = unplaced.linkedTo(ends, duplicateShare);
        if (pairs < FEWEST_PAIRS) {
            return call;
        }
        double rate = all.stream().mapToInt(one -> one.genotype().copies()).sum()
                * libraries.rate()
                / ploidy.usual(reference.contigs())
                * new DepthProfile(libraries, ends).startingAt(0);
        double inside = pairs / (rate * unplaced.kept());
        double spread = libraries.coverage().spread();
        int doubt = (int) (Tails.Z_95 * inside * Math.sqrt(1.0 / pairs + spread * spread + BIAS * BIAS));
        int length = (int) Math.min(Settings.MAX_LENGTH, inside + libraries.meanFragment());
        return length > insertion(call).length()
                ? call.with(insertion(call).estimatedAt(length, new Range(-doubt, 2 * doubt)))
                : call;
    }
}
