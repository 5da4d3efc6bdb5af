package cliquesv.call;

import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import cliquesv.genome.TandemRepeats;
import cliquesv.reads.Read;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The unplaced pairs of a sample that are tandem repeats, linked by the long words that they share. Those of one
 * insertion are linked to its ends and to each other, however its units change along it.
 */
final class RepetitivePairs {
    /** Reads are linked by words of this length, of which one in so many is looked at. */
    private static final int WORD = 64;

    private static final int SAMPLING = 8;

    /** Of more such pairs than this, a sample is kept. */
    private final int capacity;

    private final Map<Long, List<long[]>> wordsByPair = new HashMap<>();
    private final Map<Long, List<Long>> pairsByWord = new HashMap<>();
    /** The hashed bases of each pair, whichever read came first. */
    private final Map<Long, Long> basesByPair = new HashMap<>();

    private double kept = 1;

    RepetitivePairs(int capacity) {
        this.capacity = capacity;
    }

    /** The share of all pairs that was kept. */
    double kept() {
        return kept;
    }

    /** Takes an unplaced read. The few markers that do mark these are not heeded, so that all files count alike. */
    void add(Read read) {
        byte[] bases = read.bases();
        if (read.isPrimary() && !read.isFailed() && read.isPaired() && TandemRepeats.isRepeat(bases)) {
            add(read.fragment(), bases);
        }
    }

    void add(long pair, byte[] bases) {
        if (Hashing.fraction(pair) >= kept) {
            return;
        }
        long[] words = words(bases);
        // Reads of an exact repeat are alike wherever they begin, so equal ones need be no duplicates.
        boolean periodic = bases.length >= WORD && Bases.text(bases).indexOf(Bases.text(bases, 0, WORD), 1) > 0;
        basesByPair.merge(pair, periodic ? pair : Hashing.of(bases, 0, bases.length), Long::sum);
        wordsByPair.computeIfAbsent(pair, key -> new ArrayList<>(2)).add(words);
        for (long word : words) {
            pairsByWord.computeIfAbsent(word, key -> new ArrayList<>(2)).add(pair);
        }
        while (wordsByPair.size() > capacity) {
            kept /= 2;
            Predicate<Long> dropped = one -> Hashing.fraction(one) >= kept;
            wordsByPair.keySet().removeIf(dropped);
            basesByPair.keySet().removeIf(dropped);
            pairsByWord.values().forEach(pairs -> pairs.removeIf(dropped));
            pairsByWord.values().removeIf(List::isEmpty);
        }
    }

    /**
     * The hashes of some of the words, which are the same on both strands. Those that recur are all taken, since an
     * exact repeat has too few for a sample.
     */
    private static long[] words(byte[] bases) {
        byte[] turned = Bases.reverseComplement(bases);
        long[] all = IntStream.rangeClosed(0, bases.length - WORD)
                .mapToLong(at -> Hashing.of(bases, at, WORD) + Hashing.of(turned, bases.length - WORD - at, WORD))
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(i -> (all[i] >>> Integer.SIZE) % SAMPLING == 0 || (i > 0 && all[i] == all[i - 1]))
                .mapToLong(i -> all[i])
                .distinct()
                .toArray();
    }

    /**
     * How many of the kept fragments are linked to some bases, directly or through others. Duplicates are told by their
     * bases. Errors and exact repeats hide some, but there are no fewer than the share that is marked among aligned
     * pairs.
     */
    int linkedTo(byte[] bases, double duplicateShare) {
        Set<Long> pairs = new HashSet<>();
        Set<Long> seen = new HashSet<>();
        Deque<long[]> open = new ArrayDeque<>(List.of(words(bases)));
        while (!open.isEmpty()) {
            Arrays.stream(open.remove())
                    .filter(seen::add)
                    .mapToObj(word -> pairsByWord.getOrDefault(word, List.of()))
                    .flatMap(List::stream)
                    .filter(pairs::add)
                    .forEach(pair -> open.addAll(wordsByPair.getOrDefault(pair, List.of())));
        }
        return (int) Math.min(
                pairs.stream().map(basesByPair::get).distinct().count(),
                Math.round(pairs.size() * (1 - duplicateShare)));
    }
}
