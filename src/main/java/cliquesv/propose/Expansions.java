package cliquesv.propose;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.locus.WindowReads;
import cliquesv.reads.Clipping;
import cliquesv.variant.RepeatChange;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proposes a short unit of the window at every number of copies, where reads that are unexplained hold a long run of
 * it. That needs no assembly, which can only go round such a unit a few times.
 */
record Expansions(WindowReads windowReads, Libraries libraries) implements Proposer {
    /** A run of one base is mostly a tail, or a failed end. */
    private static final int SHORTEST_UNIT = 2;

    /** A few fragments of this place must have a run of this length. */
    private static final int SHORTEST_RUN = 40;

    /** Beyond what reads get across, each length that is tried is this many times the last. */
    private static final double STEP = 1.12;

    @Override
    public List<Haplotype> propose(Ranking ranking) {
        List<Haplotype> templates = ranking.bestAmong(one -> one.isWhole() && !one.isDraft());
        int most = libraries.longestFragment() + (int) (2 * Math.max(0, ranking.missingBases(templates)));
        return unit(templates.stream().map(ranking::readCosts).toList()).stream()
                .flatMap(unit -> templates.stream()
                        .map(Haplotype::core)
                        .flatMap(core ->
                                ExactRepeat.of(unit, core).stream().flatMap(repeat -> stretched(repeat, core, most))))
                .map(core -> Haplotype.of(Haplotype.Origin.UNITS, core))
                .toList();
    }

    /** The commonest, in its first rotation. */
    private Optional<String> unit(List<float[]> explained) {
        Map<String, Integer> votes = new TreeMap<>();
        for (int i = 0; i < windowReads.fragments().size(); i++) {
            Fragment fragment = windowReads.fragments().get(i);
            int first = 2 * i;
            unitOf(fragment.forward(), fragment, explained, first)
                    .or(() -> unitOf(fragment.reverse(), fragment, explained, first + 1))
                    .ifPresent(unit -> votes.merge(unit, 1, Integer::sum));
        }
        return votes.entrySet().stream()
                .filter(vote -> vote.getValue() >= Settings.FEWEST_FRAGMENTS)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static Optional<String> unitOf(@Nullable Mate mate, Fragment fragment, List<float[]> explained, int read) {
        Sequence sequence = mate == null ? null : mate.sequence();
        return sequence != null && !LocalAssembly.fits(explained, read, LocalAssembly.EXACT) && isOfThisPlace(fragment)
                ? unitOf(sequence.bases())
                : Optional.empty();
    }

    /** Long reads of short fragments have their unique bases inside the window, and no end in a flank. */
    private static boolean isOfThisPlace(Fragment fragment) {
        return fragment.leftAnchor() + fragment.rightAnchor() > 0
                || (fragment.pairing() != Fragment.Pairing.DISCORDANT
                        && fragment.mates().stream().allMatch(mate -> mate.mapq() >= Clipping.WELL_PLACED));
    }

    private static Optional<String> unitOf(byte[] read) {
        return ExactRepeat.longest(read, SHORTEST_RUN)
                .filter(run -> run.unit() >= SHORTEST_UNIT && run.unit() <= RepeatChange.SHORT_UNIT)
                .flatMap(run -> IntStream.range(run.start(), run.start() + run.unit())
                        .mapToObj(at -> Bases.text(read, at, at + run.unit()))
                        .min(Comparator.naturalOrder()));
    }

    /** With as many units as each read that gets across has, and with more and more, up to so many new bases. */
    private Stream<byte[]> stretched(ExactRepeat repeat, byte[] core, int most) {
        int present = repeat.length() + repeat.unit();
        IntStream ladder = DoubleStream.iterate(
                        Math.max(present + repeat.unit(), libraries.readLength() - 2 * KmerIndex.SHORT_WORD),
                        length -> length <= Math.min(TandemRepeats.LONGEST, present + most),
                        length -> STEP * length)
                .mapToInt(length -> (int) Math.round((length - present) / repeat.unit()));
        return IntStream.concat(repeat.unitsIn(windowReads, core), ladder)
                .filter(units -> units != 0)
                .distinct()
                .boxed()
                .flatMap(units -> repeat.stretch(core, units).stream());
    }
}
