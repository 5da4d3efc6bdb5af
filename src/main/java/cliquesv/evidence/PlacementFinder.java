package cliquesv.evidence;

import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Cigar;
import cliquesv.reads.OtherAlignment;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import java.util.ArrayList;
import java.util.List;

/** Lists the placements of multiply mapped reads, from XA tags and secondary records. */
public final class PlacementFinder {
    /**
     * A primary record does not say whether it has secondary ones. From this MAPQ on, the aligner puts them all below
     * the least weight of a node, so they can be left out.
     */
    private static final int UNIQUE_MAPQ = 28;

    /** The paper prices substitutions only. A gap is rarer than a substitution; a clipped base is a poor match. */
    private static final int GAP_PENALTY = 40;

    private static final int CLIPPED_BASE_PENALTY = 6;

    private PlacementFinder() {}

    /** The placements of the reads whose records start in the regions. */
    public static List<Placement> find(ReadSource reads, Reference reference, RegionSet regions) {
        List<Placement> found = new ArrayList<>();
        reads.scan(regions, read -> {
            if (!read.isPaired() || read.isUnmapped() || read.isDuplicate() || read.isFailed()) {
                return;
            }
            String others = read.isPrimary() ? read.tag("XA") : null;
            boolean listed = read.isPrimary()
                    ? others != null || read.mapq() < UNIQUE_MAPQ
                    : read.isSecondary() && read.tag("SA") == null;
            if (listed && regions.contains(read.contig(), read.start())) {
                addPlacements(read, others == null ? "" : others, reference, found);
            }
        });
        return found;
    }

    private static void addPlacements(Read read, String others, Reference reference, List<Placement> found) {
        byte[] bases = read.bases();
        byte[] qualities = read.qualities();
        Region own = new Region(read.contig(), read.start(), read.end());
        found.add(Placement.of(read, penalty(bases, qualities, read.cigar(), own, reference)));
        for (String entry : others.split(";", -1)) {
            OtherAlignment.ofXa(entry, reference.contigs()).ifPresent(other -> {
                boolean flip = other.reverse() != read.isReverse();
                int penalty = penalty(
                        flip ? Bases.reverseComplement(bases) : bases,
                        flip ? Bases.reversed(qualities) : qualities,
                        other.cigar(),
                        other.region(),
                        reference);
                found.add(Placement.of(read, other.region(), other.reverse(), other.cigar(), false, penalty));
            });
        }
    }

    /** Without a sequence, as many secondary records are, only gaps and clips can be priced. */
    private static int penalty(byte[] bases, byte[] qualities, Cigar cigar, Region region, Reference reference) {
        byte[] target = reference.bases(reference.contigs().pad(region, 0));
        int[] penalty = {CLIPPED_BASE_PENALTY * (cigar.leftClip() + cigar.rightClip()) + GAP_PENALTY * cigar.gaps()};
        cigar.forEachMismatch(bases, target, 0, (inRead, inTarget) -> penalty[0] += qualities[inRead]);
        return penalty[0];
    }
}
