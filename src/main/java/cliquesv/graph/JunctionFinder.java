package cliquesv.graph;

import cliquesv.assembly.KmerIndex;
import cliquesv.assembly.Sequence;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.Fragment;
import cliquesv.locus.Locus;
import cliquesv.locus.Mate;
import cliquesv.locus.Seeds;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Similarity;
import cliquesv.variant.SingleBreakend;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes the junctions of a neighbourhood: those that its reads spell, and for a hint that none bears out, guesses.
 */
public final class JunctionFinder {

    /** A read is aligned again if this many of its bases, or of the reference's under it, are not matched. */
    private static final int UNALIGNED = 16;

    /** Two places that share this many bases may have recombined there, where no read shows a split. */
    private static final int HOMOLOGY = 30;

    private static final byte ASSEMBLED = 30;

    private final Reference reference;
    private final SplitAligner aligner;
    private final Map<Junction, Set<Set<Breakend>>> votes = new HashMap<>();

    private final Set<Junction> assembled = new HashSet<>();

    public JunctionFinder(BreakendReads reads, Reference reference) {
        this.reference = reference;
        aligner = new SplitAligner(reads.regions(), reference);
        for (Fragment fragment : reads.fragments()) {
            for (Mate read : fragment.mates()) {
                Sequence sequence = read.sequence();
                if (sequence != null
                        && (!read.record().mapped()
                                || Math.abs(sequence.length()
                                                - read.record().aligned().length())
                                        >= UNALIGNED)) {
                    aligner.junctions(sequence).forEach(junction -> vote(junction, fragment.outerEnds()));
                }
            }
        }
    }

    private void vote(Junction junction, Set<Breakend> voter) {
        votes.computeIfAbsent(junction, key -> new HashSet<>()).add(voter);
    }

    /**
     * Takes the bases that were assembled beyond the open ends of an allele, or in place of others. They reach
     * farther than a read.
     *
     * @param unlinked whether no pairs or split reads point away, so that only these bases can tell where they are from
     */
    public void add(Allele allele, boolean unlinked) {
        List<SingleBreakend> ends = SingleBreakend.of(allele);
        for (SingleBreakend end : ends) {
            addEnd(end);
            if (unlinked || allele instanceof SingleBreakend) {
                nearestCopy(end, unlinked).ifPresent(this::trust);
            }
        }
        if (ends.isEmpty() && allele instanceof Indel indel && indel.isReplacement()) {
            addEnd(new SingleBreakend(
                    indel.ends().get(0),
                    indel.inserted() + Bases.text(reference.leaving(indel.ends().get(1), Locus.PAD))));
        }
    }

    private void addEnd(SingleBreakend single) {
        byte[] bases = Bases.join(
                Bases.reverseComplement(reference.leaving(single.end(), Locus.PAD)), Bases.of(single.bases()));
        byte[] qualities = new byte[bases.length];
        Arrays.fill(qualities, ASSEMBLED);
        aligner.junctions(new Sequence(bases, qualities)).forEach(this::trust);
    }

    /** Several reads bear an assembly out, so it has two votes. */
    private void trust(Junction junction) {
        assembled.add(junction);
        junction.ends().forEach(end -> vote(junction, Set.of(end)));
    }

    /**
     * The junction to the nearest place that has an end's first bases. It may run into one of several equal copies of
     * an element, and a deletion would bring the first on the side that is lost; only that side counts, unless any may.
     */
    private Optional<Junction> nearestCopy(SingleBreakend single, boolean anySide) {
        Breakend end = single.end();
        if (single.bases().length() < (anySide ? HOMOLOGY : Locus.PAD)) {
            return Optional.empty();
        }
        String word = single.bases().substring(0, Math.min(single.bases().length(), Locus.PAD));
        Region around = anySide
                ? reference.contigs().pad(end.point(), Settings.MAX_LENGTH)
                : reference
                        .contigs()
                        .pad(end.point().hull(end.extended(Settings.MAX_LENGTH).point()), 0);
        String text = Bases.text(reference.bases(around));

        return Stream.of(false, true)
                .filter(keepsLeft -> anySide || keepsLeft != end.keepsLeft())
                .flatMap(keepsLeft -> {
                    String own = keepsLeft ? Bases.reverseComplement(word) : word;
                    return IntStream.iterate(
                                    text.indexOf(own), found -> found >= 0, found -> text.indexOf(own, found + 1))
                            .mapToObj(found -> new Breakend(
                                    end.contig(), around.start() + found + (keepsLeft ? own.length() : 0), keepsLeft));
                })
                .filter(far -> far.distance(end) >= Settings.MIN_SV_LENGTH)
                .min(Comparator.comparingInt(end::distance))
                .map(far -> Junction.of(reference, end, far, new byte[0]));
    }

    /** Whether an assembly has this junction, in any spelling. */
    public boolean isAssembled(Edge edge) {
        return assembled.stream().anyMatch(junction -> Edge.found(junction).isWithin(edge, Similarity.SAME));
    }

    /**
     * Each junction in its commonest spelling, the best-supported first.
     *
     * @param hinted tells those that other fragments point to, which one read is enough to spell
     */
    public List<Edge> spelled(Predicate<Edge> hinted) {
        Map<Edge, Set<Set<Breakend>>> merged = new LinkedHashMap<>();
        votes.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<Junction, Set<Set<Breakend>>> entry) ->
                                -entry.getValue().size())
                        .thenComparingInt(entry -> entry.getKey().inserted().length())
                        .thenComparing(entry -> entry.getKey().toString()))
                .forEach(entry -> {
                    Edge own = Edge.found(entry.getKey());
                    Edge same = merged.keySet().stream()
                            .filter(other -> own.isWithin(other, Similarity.SAME))
                            .findFirst()
                            .orElse(own);
                    merged.computeIfAbsent(same, key -> new HashSet<>()).addAll(entry.getValue());
                });
        return merged.entrySet().stream()
                .filter(entry -> entry.getValue().size() >= Seeds.FEWEST_FRAGMENTS || hinted.test(entry.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A hint as it is, and moved to the longest stretch that its two ends share, if they share one. */
    public static List<Edge> guesses(Junction hint, Reference reference, int readLength) {
        if (hint.precise() || !hint.insertedEnd().isEmpty()) {
            return List.of(Edge.found(hint));
        }
        int before = readLength + hint.firstRange().width() / 2;
        int after = readLength + hint.secondRange().width() / 2;
        Breakend farthest = within(hint.first().extended(before), reference);
        Breakend earliest = within(hint.second().extended(after), reference);
        byte[] leaving = Bases.reverseComplement(reference.leaving(farthest, 2 * before));
        byte[] entering = reference.leaving(earliest, 2 * after);
        KmerIndex index = KmerIndex.of(HOMOLOGY, entering);
        Map<Integer, List<Integer>> shared = IntStream.rangeClosed(0, leaving.length)
                .filter(end -> index.hasWordBefore(leaving, end))
                .boxed()
                .collect(Collectors.groupingBy(
                        end -> index.first(index.wordBefore(leaving, end)) + 1 - end,
                        TreeMap::new,
                        Collectors.toList()));
        Optional<Edge> moved = shared.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .map(entry -> {
                    int end = entry.getValue().get(entry.getValue().size() / 2);
                    return Junction.of(
                            reference,
                            farthest.extended(end - leaving.length),
                            earliest.extended(-end - entry.getKey()),
                            new byte[0]);
                })
                .filter(junction -> junction.change() == hint.change()
                        && junction.first().distance(junction.second()) >= Settings.MIN_SV_LENGTH)
                .map(junction -> Edge.found(junction).guessed());
        return Stream.concat(moved.stream(), Stream.of(Edge.found(hint))).toList();
    }

    private static Breakend within(Breakend end, Reference reference) {
        return new Breakend(
                end.contig(),
                Math.max(0, Math.min(end.position(), reference.contigs().length(end.contig()))),
                end.keepsLeft());
    }
}
