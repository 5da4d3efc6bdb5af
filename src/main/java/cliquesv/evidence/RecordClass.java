package cliquesv.evidence;

import cliquesv.base.Labels;
import cliquesv.reads.Read;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What becomes of a record in the search for pairs: the first of these that applies. */
public enum RecordClass {
    SECONDARY_OR_SUPPLEMENTARY("secondary or supplementary: used only through the primary record's SA tag"),
    DUPLICATE("marked as duplicates: not used"),
    FAILED_QC("that failed the instrument's checks: not used"),
    SINGLE_END("without a mate: not used"),
    UNMAPPED("unaligned, beside their mates: used in assembly"),
    MATE_UNMAPPED("whose mate is unaligned"),
    MATE_FAR_AWAY("whose mate is aligned far away"),
    SAME_STRAND("whose mate is on the same strand"),
    LOW_MAPQ("in pairs, with a MAPQ under 10: these count for little"),
    USED("in well-aligned pairs");

    private final String words;

    RecordClass(String words) {
        this.words = words;
    }

    /** What to say after a number of such records. */
    public String words() {
        return words;
    }

    static RecordClass of(Read read, int farthestMate) {
        if (!read.isUsable()) {
            return !read.isPrimary() ? SECONDARY_OR_SUPPLEMENTARY : read.isDuplicate() ? DUPLICATE : FAILED_QC;
        }
        if (!read.isPaired()) {
            return SINGLE_END;
        }
        if (read.isUnmapped()) {
            return UNMAPPED;
        }
        if (!read.hasMateWithin(farthestMate)) {
            return read.isMateUnmapped() ? MATE_UNMAPPED : MATE_FAR_AWAY;
        }
        if (read.isReverse() == read.isMateReverse()) {
            return SAME_STRAND;
        }
        return read.mapq() < Read.CONFIDENT_MAPQ ? LOW_MAPQ : USED;
    }

    /** Whether the read and its mate lie near each other on opposite strands. */
    boolean isPair() {
        return this == USED || this == LOW_MAPQ;
    }

    /** Whether the record is a read's one alignment. */
    boolean isAligned() {
        return compareTo(UNMAPPED) > 0;
    }

    /** Counts by ordinal, as counts by label. */
    @SuppressWarnings("EnumOrdinal")
    static Map<String, Long> labelled(long[] counts) {
        Map<String, Long> labelled = new LinkedHashMap<>();
        for (RecordClass recordClass : values()) {
            labelled.put(Labels.of(recordClass), counts[recordClass.ordinal()]);
        }
        return labelled;
    }

    /** The share of the aligned reads that are marked as duplicates, from the counts by label. */
    public static double duplicateShare(Map<String, Long> records) {
        long marked = records.getOrDefault(Labels.of(DUPLICATE), 0L);
        long others = Stream.of(values())
                .filter(RecordClass::isAligned)
                .mapToLong(one -> records.getOrDefault(Labels.of(one), 0L))
                .sum();
        return (double) marked / Math.max(1, marked + others);
    }
}
