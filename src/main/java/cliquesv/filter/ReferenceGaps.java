package cliquesv.filter;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import java.util.stream.IntStream;

/** The runs of N in a reference, and the ends of its contigs. */
public record ReferenceGaps(Reference reference) {
    /** A breakpoint is at a gap if this many of the bases on one side of it, of the next figure, are N or missing. */
    private static final int GAP_BASES = 10;

    private static final int GAP_REACH = 20;

    /**
     * A deletion that only borders on a gap is real; one that is mostly gap corrects the reference's guess at its size.
     */
    boolean touch(Allele allele) {
        Allele plain = allele instanceof Junction junction && junction.change() == Change.DELETION
                ? junction.toIndel()
                : allele;
        if (plain instanceof Indel indel
                && indel.isDeletion()
                && indel.insertedEnd().isEmpty()) {
            return allele.ends().stream().anyMatch(this::isUnknown)
                    || (allele.ends().stream().anyMatch(this::faces) && isMostlyUnknown(indel.region()));
        }
        return allele.ends().stream().anyMatch(end -> isUnknown(end) || faces(end));
    }

    private boolean isMostlyUnknown(Region region) {
        byte[] bases = reference.bases(reference
                .contigs()
                .clip(
                        region.contig(),
                        region.start(),
                        Math.min(region.end(), (long) region.start() + Settings.MAX_LENGTH)));
        return 2
                        * IntStream.range(0, bases.length)
                                .filter(i -> bases[i] == Bases.N)
                                .count()
                > bases.length;
    }

    /**
     * Whether an allele only says that the genome goes on where the reference ends or has a gap, as round a circular
     * contig.
     */
    public boolean areJoinedBy(Allele allele) {
        if (allele instanceof Junction junction && !junction.precise()) {
            // The pairs stop short of the gap, and an estimate with them.
            return junction.ends().stream().allMatch(end -> !isUnknown(end) && faces(end.extended(Allele.SLACK)))
                    && !(junction.change() == Change.DELETION
                            && !isMostlyUnknown(junction.toIndel().region()));
        }

        return !(allele instanceof Indel) && allele.ends().stream().allMatch(this::faces) && touch(allele);
    }

    /** Whether the side that a breakend leaves is a gap. */
    private boolean faces(Breakend end) {
        return isUnknown(end.opposite());
    }

    /** Whether the side that a breakend keeps is a run of N, or lies off the contig. */
    private boolean isUnknown(Breakend end) {
        byte[] bases = reference.leaving(end, GAP_REACH);
        return GAP_REACH
                        - IntStream.range(0, bases.length)
                                .filter(i -> bases[i] != Bases.N)
                                .count()
                >= GAP_BASES;
    }
}
