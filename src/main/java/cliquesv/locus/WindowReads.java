package cliquesv.locus;

import java.util.List;
import java.util.Map;

/**
 * All that is known in one window: its reference and its reads.
 *
 * @param fragments those that touch or span it, by name
 * @param flanks the reads before and after it, which measure the depth here
 * @param ambiguity the share of the reads in its better flank that align as well elsewhere
 * @param kept the share of all fragments that was kept; below 1 where they lay too deep, or had duplicates
 * @param unused the records here that were not used, by reason
 */
public record WindowReads(
        LocalReference reference,
        List<Fragment> fragments,

        ReadCount flanks,
        double ambiguity,
        double kept,
        Map<String, Integer> unused) {
    /** How many fragments have a read that is unaligned or elsewhere. */
    public long discordants() {
        return fragments.stream()
                .filter(one -> one.pairing() == Fragment.Pairing.DISCORDANT)
                .count();
    }

    /** How many pairs face each other, and have an end in a flank. */
    public long anchored() {
        return fragments.stream()
                .filter(one -> one.pairing() == Fragment.Pairing.FACING && one.leftAnchor() + one.rightAnchor() > 0)
                .count();
    }

    /** Whether more than one fragment, which could be a chimera, is anchored on both sides of the window. */
    public boolean isSpanned() {
        return fragments.stream()
                        .filter(one -> one.leftAnchor() > 0 && one.rightAnchor() > 0)
                        .count()
                > 1;
    }
}
