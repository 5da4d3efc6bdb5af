package cliquesv.locus;

import java.util.List;
import java.util.Map;

/**
 * All that is known at one locus: its reference and its reads.
 *
 * @param right the same object as the left for a locus of one window
 * @param fragments those that touch or span its windows, by name
 * @param sources stretches elsewhere in the reference to which several mates are aligned, on the locus's strand
 * @param flanks the reads before the left window and after the right one, which measure the depth here
 * @param between the reads between the two windows of a deletion or a duplication
 * @param ambiguity the share of the reads beside it that align as well elsewhere: in the better flank of a single
 *     window, and at the worse end of a junction
 * @param kept the share of all fragments that was kept; below 1 where they lay too deep
 * @param unused the records here that were not used, by reason
 */
public record Pileup(
        LocalReference left,
        LocalReference right,
        List<Fragment> fragments,
        List<byte[]> sources,
        ReadCount flanks,
        ReadCount between,
        double ambiguity,
        double kept,
        Map<String, Integer> unused) {
    /** One or two. */
    public List<LocalReference> windows() {
        return isJunction() ? List.of(left, right) : List.of(left);
    }

    @SuppressWarnings("ReferenceEquality") // Two windows may have equal bases.
    public boolean isJunction() {
        return left != right;
    }

    public LocalReference reference() {
        return left;
    }
}
