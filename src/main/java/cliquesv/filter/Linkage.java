package cliquesv.filter;

import cliquesv.genome.Breakend;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.Fragment;
import cliquesv.reads.Clipping;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Where the aligner put an allele's fragments, at the end of it that has fewer. One that it left unaligned or clipped
 * at that end counts neither way: some aligners never split a read.
 *
 * @param linking those with a well-placed read there
 * @param astray the others that have a read which is placed poorly, unless at the other end, or far from both
 */
public record Linkage(int linking, int astray) {

    /** A read is at an end if it lies within this reach of it. */
    public static Linkage of(List<Fragment> favouring, List<Breakend> ends, int reach) {
        BiPredicate<AlignedRead, Breakend> isAt =
                (read, end) -> read.mapq() >= Clipping.WELL_PLACED && read.isNear(end, reach);
        BiPredicate<Fragment, Breakend> isAstray = (fragment, end) -> fragment.records().stream()
                        .anyMatch(read -> read.mapped()
                                && read.mapq() < Clipping.WELL_PLACED
                                && ends.stream().noneMatch(other -> !other.equals(end) && read.isNear(other, reach)))
                || (fragment.pairing() == Fragment.Pairing.DISCORDANT
                        && fragment.records().size() == 1
                        && fragment.records().get(0).mate().contig() >= 0);
        return ends.stream()
                .map(end -> {
                    List<Fragment> others = favouring.stream()
                            .filter(fragment -> fragment.records().stream().noneMatch(read -> isAt.test(read, end)))
                            .toList();
                    return new Linkage(favouring.size() - others.size(), (int) others.stream()
                            .filter(fragment -> isAstray.test(fragment, end))
                            .count());
                })
                .min(Comparator.comparingInt(Linkage::linking))
                .orElseThrow();
    }
}
