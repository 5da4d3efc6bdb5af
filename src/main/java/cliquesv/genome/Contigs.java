package cliquesv.genome;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The contigs of a genome, in the order of the reads' header. Elsewhere a contig is its index here. */
public final class Contigs {
    /** A contig with a smaller share of the genome is a scaffold, an organelle or a plasmid. */
    public static final double CHROMOSOME_SHARE = 0.005;

    private static final int NAMES_SHOWN = 3;

    private final List<String> names;
    private final int[] lengths;
    private final long bases;
    private final int longest;
    private final Map<String, Integer> indexes;

    public Contigs(List<String> names, int[] lengths) {
        this.names = List.copyOf(names);
        this.lengths = lengths.clone();
        bases = Arrays.stream(lengths).asLongStream().sum();
        longest = Arrays.stream(lengths).max().orElse(0);
        indexes = new HashMap<>(2 * names.size());
        for (int i = 0; i < names.size(); i++) {
            indexes.putIfAbsent(names.get(i), i);
        }
    }

    public int size() {
        return lengths.length;
    }

    public String name(int contig) {
        return names.get(contig);
    }

    public int length(int contig) {
        return lengths[contig];
    }

    /** The index of the contig with this name, or -1. */
    public int indexOf(String name) {
        return indexes.getOrDefault(name, -1);
    }

    /** The length of the genome. */
    public long bases() {
        return bases;
    }

    public int longest() {
        return longest;
    }

    public Region whole(int contig) {
        return new Region(contig, 0, lengths[contig]);
    }

    /** The part of an interval that lies on its contig. */
    public Region clip(int contig, long start, long end) {
        int length = lengths[contig];
        int from = (int) Math.min(Math.max(start, 0), length);
        return new Region(contig, from, (int) Math.max(from, Math.min(end, length)));
    }

    /** A region grown on both sides, as far as its contig allows. */
    public Region pad(Region region, long margin) {
        return clip(region.contig(), region.start() - margin, region.end() + margin);
    }

    /** A region as users write it: 1-based and closed. */
    public String describe(Region region) {
        return name(region.contig()) + ":" + (region.start() + 1) + "-" + region.end();
    }

    /** The first few names, for messages. */
    public String firstNames() {
        String shown = String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, size())));
        return size() > NAMES_SHOWN ? shown + ", ..." : shown;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contigs that && names.equals(that.names) && Arrays.equals(lengths, that.lengths);
    }

    @Override
    public int hashCode() {
        return names.hashCode();
    }
}
