package cliquesv.graph;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.JunctionPair;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a copy of one place from a mobile element, whose reads are aligned to a relative that it has diverged from. */
public final class Copies {
    /** A copy has this share of its words from the source. */
    private static final double IDENTICAL = 0.8;

    /** A target that is duplicated for this many bases is the mark of a transposition. */
    private static final int TARGET_SITE = 6;

    /** A copy no longer than this may be a short mobile element, unless its bases say that it is not. */
    private static final int LONGEST_SINE = 400;

    /** The poly-A tail of a retrotransposon, beside a duplicated target at either end of its bases. */
    private static final Pattern TAIL = Pattern.compile("^.{0,30}T{10}|A{10}.{0,30}$");

    private Copies() {}

    /** Whether two junctions make an insertion, and their places alone say that it is no mobile element. */
    public static boolean isCopy(JunctionPair pair) {
        return isCopy(pair, LONGEST_SINE + 1);
    }

    private static boolean isCopy(JunctionPair pair, int shortest) {
        return pair.kind() == Event.Kind.COPY
                && pair.source().length() >= shortest
                && pair.duplicatedTarget() < TARGET_SITE;
    }

    /** The same, where the insertion was assembled, or its ends. */
    public static boolean isCopy(JunctionPair pair, Indel insertion, Reference reference) {
        return isCopy(pair, JunctionPair.SHORTEST_COPY)
                && (isCopy(pair) || !(insertion.inserted().isEmpty() || hasTail(insertion)))
                && isIdentical(insertion, pair.source(), reference);
    }

    /** Whether an insertion is known whole, and too short for a copy or a short mobile element. */
    public static boolean isNoCopy(Indel insertion) {
        return insertion.isResolved()
                && Edge.found(insertion).isInsertion()
                && (insertion.length() < JunctionPair.SHORTEST_COPY
                        || (insertion.length() <= LONGEST_SINE && hasTail(insertion)));
    }

    private static boolean hasTail(Indel insertion) {
        return TAIL.matcher(insertion.inserted() + insertion.insertedEnd()).find();
    }

    /** Whether the known bases of an insertion, from the first to the last that the source has, are the source's. */
    private static boolean isIdentical(Indel insertion, Region source, Reference reference) {
        byte[] copied = reference.bases(reference.contigs().pad(source, 0));
        KmerIndex index = KmerIndex.of(KmerIndex.LONG_WORD, Bases.join(copied, Bases.reverseComplement(copied)));
        int found = 0;
        int all = 0;
        for (String part : List.of(insertion.inserted(), insertion.insertedEnd())) {
            byte[] bases = Bases.of(part);
            IntSummaryStatistics ends = IntStream.rangeClosed(0, bases.length)
                    .filter(end -> index.hasWordBefore(bases, end))
                    .summaryStatistics();
            found += (int) ends.getCount();
            all += ends.getCount() == 0 ? bases.length : ends.getMax() - ends.getMin() + 1;
        }
        return found >= IDENTICAL * all;
    }
}
