package cliquesv.call;

import cliquesv.assembly.Extension;
import cliquesv.assembly.KmerIndex;
import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import cliquesv.graph.ClipPile;
import cliquesv.library.Libraries;
import cliquesv.reads.FailedTail;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds the insertions that are only the terminal repeat of an element which the reference lacks. Where hardly a
 * fragment could get across the repeat, none gets from a flank into the middle either. Only unplaced reads show that:
 * they follow the repeat to its end, and go on with other bases than the flank's.
 */
final class ElementInteriors {
    /** Where so many fragments would get across an insertion, with some bases on each side, its own window has told. */
    private static final int TELLING_FRAGMENTS = 10;

    private static final int ANCHOR = 30;

    /** The reads of a middle have this many first bases of it in common. */
    private static final int AGREEING = 20;

    /**
     * A read is found by a word among so many last bases of the repeat, and one in so many of its words is looked up.
     */
    private static final int LOOKED_AT = 100;

    /**
     * One end of an insertion, read outwards.
     *
     * @param bases the insertion and the flank that it leads into
     * @param onward the other bases with which reads go on from there, by their first ones
     */
    private record End(byte[] inserted, byte[] bases, Map<String, Set<String>> onward) {
        End(byte[] inserted, byte[] flank) {
            this(inserted, Bases.join(inserted, flank), new TreeMap<>());
        }

        void add(byte[] read, int from) {
            Extension followed = new Extension(read, Arrays.copyOfRange(bases, from, bases.length));
            int leaves = from + followed.referenceLength(followed.length());
            byte[] clip = Arrays.copyOfRange(read, followed.length(), read.length);
            if (Math.abs(leaves - inserted.length) <= Indels.LONGEST_TARGET
                    && clip.length >= AGREEING
                    && !FailedTail.isLikeOne(clip)) {
                String whole = Bases.text(bases, 0, leaves) + Bases.text(clip);
                onward.computeIfAbsent(whole.substring(0, leaves + AGREEING), key -> new TreeSet<>())
                        .add(whole);
            }
        }

        /** The repeat and the start of the middle, as far as two reads have it. */
        Optional<String> extended() {
            return onward.values().stream()
                    .filter(reads -> reads.size() >= Settings.FEWEST_FRAGMENTS)
                    .max(Comparator.comparingInt(Set::size))
                    .map(reads -> ClipPile.consensus(reads)
                            .substring(
                                    0,
                                    reads.stream()
                                            .mapToInt(String::length)
                                            .sorted()
                                            .toArray()[reads.size() - 2]));
        }
    }

    /** Where a word starts in an end, and whether it is kept as the other strand has it. */
    private record Word(End end, int from, boolean turned) {}

    private final Map<Indel, List<End>> ends = new HashMap<>();
    private final Map<Long, List<Word>> words = new HashMap<>();

    /** Takes those of some alleles that fragments cannot be relied on to get across. */
    ElementInteriors(Stream<Allele> alleles, Reference reference, Libraries libraries, double rate) {
        alleles.distinct().forEach(allele -> {
            if (allele instanceof Indel indel
                    && indel.change() == Change.INSERTION
                    && indel.isResolved()
                    && indel.length() >= LOOKED_AT
                    && rate * libraries.pooled().spanning(indel.length() + 2 * ANCHOR) < TELLING_FRAGMENTS
                    && !TandemRepeats.isRepeat(Bases.of(indel.inserted()))) {
                byte[] inserted = Bases.of(indel.inserted());
                int flank = libraries.readLength();
                Region lost = indel.region();
                List<End> both = List.of(
                        new End(inserted, reference.leaving(new Breakend(lost.contig(), lost.end(), false), flank)),
                        new End(
                                Bases.reverseComplement(inserted),
                                reference.leaving(new Breakend(lost.contig(), lost.start(), true), flank)));
                ends.put(indel, both);
                both.forEach(this::index);
            }
        });
    }

    private void index(End end) {
        for (int from = end.inserted.length - LOOKED_AT; from + KmerIndex.LONG_WORD <= end.inserted.length; from++) {
            byte[] own = Arrays.copyOfRange(end.inserted, from, from + KmerIndex.LONG_WORD);
            for (boolean turned : new boolean[] {false, true}) {
                words.computeIfAbsent(
                                Bases.wordBefore(turned ? Bases.reverseComplement(own) : own, own.length, own.length),
                                key -> new ArrayList<>())
                        .add(new Word(end, from, turned));
            }
        }
        // That of any word with an N.
        words.remove(-1L);
    }

    boolean isEmpty() {
        return ends.isEmpty();
    }

    /** Takes the bases of an unplaced read. */
    void add(byte[] read) {
        for (int at = KmerIndex.LONG_WORD; at <= read.length; at += KmerIndex.LONG_WORD) {
            for (Word word : words.getOrDefault(Bases.wordBefore(read, at, KmerIndex.LONG_WORD), List.of())) {
                word.end.add(
                        word.turned
                                ? Bases.reverseComplement(Arrays.copyOf(read, at))
                                : Arrays.copyOfRange(read, at - KmerIndex.LONG_WORD, read.length),
                        word.from);
            }
        }
    }

    /** The insertion of unknown length that begins and ends with this one, if reads go on from both its ends. */
    Optional<Indel> elementOf(Allele allele) {
        List<String> both = ends.getOrDefault(allele, List.of()).stream()
                .flatMap(end -> end.extended().stream())
                .toList();
        return both.size() == 2 && allele instanceof Indel repeat
                ? Optional.of(new Indel(
                        Change.INSERTION,
                        repeat.region(),
                        0,
                        true,
                        repeat.position(),
                        Range.EXACT,
                        both.get(0),
                        Bases.reverseComplement(both.get(1))))
                : Optional.empty();
    }
}
