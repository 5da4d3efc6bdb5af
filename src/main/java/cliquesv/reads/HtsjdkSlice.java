package cliquesv.reads;

import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.build.CRAMReferenceRegion;
import htsjdk.samtools.cram.structure.AlignmentContext;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CompressionHeader;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.util.SequenceUtil;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records of one slice of a CRAM file. htsjdk decodes them; but restoring every read's bases and tags would double
 * the time, and few are ever needed, so in a slice of the usual kind that is left until they are asked for.
 */
final class CramSlice {
    final List<CRAMCompressionRecord> records;

    private final CRAMReferenceRegion reference;
    private final CompressionHeader compression;
    private final boolean restored;

    CramSlice(Slice slice, CRAMReferenceRegion reference, CompressorCache codecs) {
        this.reference = reference;
        compression = slice.getCompressionHeader();
        records = slice.deserializeCRAMRecords(codecs, ValidationStringency.SILENT);
        AlignmentContext place = slice.getAlignmentContext();
        restored = !place.getReferenceContext().isMappedSingleRef()
                || !compression.isReferenceRequired()
                || !compression.isPreserveReadNames()
                || slice.getEmbeddedReferenceBlock() != null
                || !records.stream().allMatch(CRAMCompressionRecord::isForcePreserveQualityScores)
                || !fetchesItsOwnBases(slice);
        if (restored) {
            slice.normalizeCRAMRecords(records, reference);
        } else {
            linkMates();
        }
    }

    /** If the checksum differs, htsjdk is left to judge the slice, and to word the error. */
    private boolean fetchesItsOwnBases(Slice slice) {
        reference.fetchReferenceBasesByRegion(slice.getAlignmentContext());
        byte[] bases = reference.getCurrentReferenceBases();
        return Arrays.equals(slice.getReferenceMD5(), SequenceUtil.calculateMD5(bases, 0, bases.length));
    }

    /** Mates in one slice do not store each other's place (CRAM specification, section 10.4). */
    private void linkMates() {
        for (int i = 0; i < records.size(); i++) {
            CRAMCompressionRecord record = records.get(i);
            if (record.isReadPaired() && !record.isDetached() && record.isHasMateDownStream()) {
                CRAMCompressionRecord mate = records.get(i + record.getRecordsToNextFragment() + 1);
                record.setNextSegment(mate);
                mate.setPreviousSegment(record);
            }
        }
        for (CRAMCompressionRecord record : records) {
            if (record.getPreviousSegment() == null && record.getNextSegment() != null) {
                record.restoreMateInfo();
            }
        }
    }

    /** Null or empty if the record has none. */
    byte @Nullable [] bases(CRAMCompressionRecord record) {
        if (!restored && !record.isSegmentUnmapped()) {
            record.restoreReadBases(reference, compression.getSubstitutionMatrix());
        }
        return record.getReadBases();
    }
}
