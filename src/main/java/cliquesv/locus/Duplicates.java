package cliquesv.locus;

import cliquesv.assembly.Sequence;
import cliquesv.base.Hashing;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Leaves out the copies that PCR has made of a fragment and nobody has marked.
 *
 * @param pairs those that are left
 * @param share theirs among all, by which the expected depth falls
 */
record Duplicates(List<ReadPair> pairs, double share) {
    /** So many bases of an unaligned read stand for its place. */
    private static final int FIRST_BASES = 12;

    /** No sheared library has so few fragments for each duplicate. */
    private static final double AMPLICON = 0.25;

    /**
     * Where a pair was placed at random, equal ends are no sign. Such pairs are thinned as much as the others, so that
     * all still have one depth. An amplicon's pairs are all alike, and all stay.
     */
    static Duplicates removedFrom(List<ReadPair> all, double kept, Libraries libraries) {
        if (libraries.coverage().isTargeted()) {
            return new Duplicates(all, 1);
        }
        Set<Long> seen = new HashSet<>(2 * all.size());
        BitSet copies = new BitSet();
        for (int i = 0; i < all.size(); i++) {
            copies.set(i, isPlaced(all.get(i)) && !seen.add(ends(all.get(i))));
        }
        if (copies.isEmpty() || seen.size() < AMPLICON * copies.cardinality()) {
            return new Duplicates(all, 1);
        }
        double share = (double) seen.size() / (seen.size() + copies.cardinality());
        return new Duplicates(
                IntStream.range(0, all.size())
                        .filter(i -> isPlaced(all.get(i))
                                ? !copies.get(i)
                                : Hashing.fraction(all.get(i).first().name()) < kept * share)
                        .mapToObj(all::get)
                        .toList(),
                share);
    }

    private static boolean isPlaced(ReadPair pair) {
        AlignedRead second = pair.second();
        return pair.first().mapq() > 0 || (second != null && second.mapq() > 0);
    }

    /** A hash of a pair's library and both its ends, whichever came first. */
    private static long ends(ReadPair pair) {
        AlignedRead first = pair.first();
        AlignedRead second = pair.second();
        return first.library()
                + end(first)
                + (second != null
                        ? end(second)
                        : first.mate().contig() < 0
                                ? first.name()
                                : place(first.mate().contig(), first.mate().start(), first.mateReverse()));
    }

    private static long end(AlignedRead read) {
        Sequence sequence = read.sequence();
        if (read.mapped()) {
            Region whole = read.unclipped();
            return place(whole.contig(), read.reverse() ? whole.end() : whole.start(), read.reverse());
        }
        return sequence == null
                ? read.name()
                : Hashing.of(sequence.bases(), 0, Math.min(FIRST_BASES, sequence.length()));
    }

    private static long place(int contig, int position, boolean reverse) {
        return Hashing.mix(((long) contig << Integer.SIZE) + 2L * position + (reverse ? 1 : 0) + 1);
    }

    /** Their records. */
    List<AlignedRead> records() {
        List<AlignedRead> records = new ArrayList<>(2 * pairs.size());
        for (ReadPair pair : pairs) {
            records.add(pair.first());
            Optional.ofNullable(pair.second()).ifPresent(records::add);
        }
        return records;
    }
}
