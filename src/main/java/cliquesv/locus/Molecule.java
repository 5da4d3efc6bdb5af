package cliquesv.locus;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A fragment as it was sequenced, laid on no strand.
 *
 * @param reads both, or one if the other is aligned far away or failed
 */
public record Molecule(long name, int library, List<End> reads) {
    /**
     * One read.
     *
     * @param sequence in the order of sequencing, without adapter or failed tail; null where the aligner is trusted
     */
    public record End(AlignedRead record, @Nullable Sequence sequence) {}

    /** Empty if no read is left, or if the missing one lies just outside what was read. */
    static Optional<Molecule> of(ReadPair pair, int longestFragment) {
        AlignedRead first = pair.first();
        AlignedRead second = pair.second();
        List<End> ends = new ArrayList<>();
        if (second != null) {
            end(first, second).ifPresent(ends::add);
            end(second, first).ifPresent(ends::add);
        } else if (!first.facesMate(longestFragment)) {
            end(first, null).ifPresent(ends::add);
        }
        return ends.isEmpty() ? Optional.empty() : Optional.of(new Molecule(first.name(), first.library(), ends));
    }

    private static Optional<End> end(AlignedRead read, @Nullable AlignedRead mate) {
        Sequence sequence = read.sequence();
        if (sequence == null) {
            return Optional.of(new End(read, null));
        }
        int length = sequence.length() - FragmentLayout.tail(read, sequence, mate);
        return length < FragmentLayout.SHORTEST_READ
                ? Optional.empty()
                : Optional.of(
                        new End(read, (read.reverse() ? sequence.reverseComplement() : sequence).part(0, length)));
    }

    /** Where its aligned reads begin, which its duplicates share. */
    public Set<Breakend> outerEnds() {
        Set<Breakend> ends = new HashSet<>(4);
        for (End end : reads) {
            AlignedRead read = end.record;
            if (read.mapped()) {
                Region whole = read.unclipped();
                ends.add(new Breakend(whole.contig(), read.reverse() ? whole.end() : whole.start(), read.reverse()));
            }
        }
        return ends;
    }

    /** The stretch that it covers, if its reads are aligned facing each other within a distance. */
    public Optional<Region> span(int longest) {
        AlignedRead first = reads.get(0).record;
        AlignedRead last = reads.get(reads.size() - 1).record;
        return reads.size() == 2 && last.mapped() && first.facesMate(longest)
                ? Optional.of(new Region(
                        first.aligned().contig(),
                        (first.reverse() ? last : first).unclipped().start(),
                        (first.reverse() ? first : last).unclipped().end()))
                : Optional.empty();
    }
}
