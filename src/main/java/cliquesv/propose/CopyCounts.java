package cliquesv.propose;

import cliquesv.assembly.GapAligner;
import cliquesv.assembly.KmerIndex;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes each number of copies of a long stretch that the best haplotypes duplicate. Reads cannot phase the
 * substitutions in it, and assembly adds or drops a copy just to hold them. So these candidates all leave those bases
 * open, and depth and the reads at the junction do the counting.
 */
record CopyCounts(byte[] reference) implements Proposer {
    private static final int WORD = 24;
    private static final int MISMATCH = 4;

    /** Marks a base in which the copies differ. Unlike N, it differs from every base. */
    private static final byte UNSETTLED = '?';

    /** Reads count the copies of a shorter stretch. */
    private static final int SHORTEST_UNIT = 100;

    /** Copies that differ in more than this share of their bases are told apart by it. */
    private static final double MOST_DIVERGED = 0.02;

    /** A haplotype with one copy of the stretch that begins at an offset, and how many more it had. */
    private record Collapsed(byte[] bases, int start, int unit, int spare) {}

    @Override
    public List<Candidate> propose(Ranking ranking) {
        return of(ranking.best().stream()
                        .filter(Candidate::isWhole)
                        .map(Candidate::core)
                        .toList())
                .stream()
                .map(core -> Candidate.of(
                        core.length < reference.length + SHORTEST_UNIT
                                ? Candidate.Origin.BLURRED
                                : Candidate.Origin.UNITS,
                        core))
                .toList();
    }

    /** From one copy up to as many as any of these haplotypes has; nothing if none has a long duplication. */
    List<byte[]> of(List<byte[]> haplotypes) {
        List<Collapsed> duplicated =
                haplotypes.stream().flatMap(one -> collapse(one).stream()).toList();
        if (duplicated.isEmpty()) {
            return List.of();
        }
        Collapsed first = duplicated.get(0);
        byte[] open = first.bases.clone();
        Stream.of(Stream.of(reference), haplotypes.stream(), duplicated.stream().map(Collapsed::bases))
                .flatMap(each -> each)
                .forEach(other -> openDifferences(open, other));
        IntStream.range(0, open.length).filter(at -> open[at] == UNSETTLED).forEach(at -> open[at] = Bases.N);
        byte[] unit = Arrays.copyOfRange(open, first.start, first.start + first.unit);
        List<byte[]> counted = new ArrayList<>(List.of(open));
        for (int spare = duplicated.stream().mapToInt(Collapsed::spare).max().orElseThrow(); spare > 0; spare--) {
            byte[] last = counted.get(counted.size() - 1);
            counted.add(Bases.join(
                    Arrays.copyOf(last, first.start), unit, Arrays.copyOfRange(last, first.start, last.length)));
        }
        return counted;
    }

    /** Puts N where another haplotype differsfrom one of about its length by a few substitutions. */
    private static void openDifferences(byte[] open, byte[] other) {
        if (Math.abs(other.length - open.length) < Settings.MIN_LENGTH) {
            int[] differing = new GapAligner(open).mismatches(other);
            if (differing.length <= MOST_DIVERGED * open.length) {
                Arrays.stream(differing).forEach(at -> open[at] = Bases.N);
            }
        }
    }

    private Optional<Collapsed> collapse(byte[] bases) {
        if (bases.length < reference.length + SHORTEST_UNIT) {
            return Optional.empty();
        }
        KmerIndex index = KmerIndex.of(WORD, bases);
        Map<Integer, IntSummaryStatistics> byDistance = IntStream.range(WORD - 1, bases.length)
                .filter(end -> index.next(end) > 0 && end - index.next(end) >= SHORTEST_UNIT)
                .boxed()
                .collect(Collectors.groupingBy(
                        end -> end - index.next(end), TreeMap::new, Collectors.summarizingInt(end -> end)));
        return byDistance.entrySet().stream()
                .max(Comparator.comparingLong(entry -> entry.getValue().getCount()))
                .flatMap(entry -> collapse(
                        bases,
                        entry.getKey(),
                        reach(bases, entry.getKey(), entry.getValue().getMin() - entry.getKey(), -1),
                        reach(bases, entry.getKey(), entry.getValue().getMax() - entry.getKey(), 1)
                                + entry.getKey()
                                + 1));
    }

    /** The last offset in one direction up to which the bases recur after a unit, across lone substitutions. */
    private static int reach(byte[] bases, int unit, int from, int step) {
        int last = from;
        for (int at = from, score = 0, best = 0;
                at >= 0 && at + unit < bases.length && score > best - WORD;
                at += step) {
            score += bases[at] == bases[at + unit] ? 1 : -MISMATCH;
            last = score > best ? at : last;
            best = Math.max(best, score);
        }
        return last;
    }

    /** Takes the stretch in which the bases recur after a unit. Its ends may fall a little short. */
    private Optional<Collapsed> collapse(byte[] bases, int unit, int start, int end) {
        int spare = (end - start + WORD) / unit - 1;
        BitSet differing = new BitSet();
        IntStream.range(start, end - unit)
                .filter(at -> bases[at] != bases[at + unit])
                .forEach(at -> differing.set((at - start) % unit));
        if (spare < 1
                || differing.cardinality() > MOST_DIVERGED * unit
                || Math.abs(bases.length - spare * unit - reference.length) >= Settings.MIN_LENGTH) {
            return Optional.empty();
        }
        byte[] one = Bases.join(
                Arrays.copyOf(bases, start + unit),
                Arrays.copyOfRange(bases, Math.min(bases.length, start + unit + spare * unit), bases.length));
        differing.stream().forEach(at -> one[start + at] = UNSETTLED);
        return Optional.of(new Collapsed(one, start, unit, spare));
    }
}
