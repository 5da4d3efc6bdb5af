package cliquesv.reads.cram;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.build.CRAMReferenceRegion;
import htsjdk.samtools.cram.structure.AlignmentContext;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CRAMRecordReadFeatures;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.cram.structure.SubstitutionMatrix;
import java.util.List;

/**
 * The records of one slice, as htsjdk decodes them. It would load all the reference that the slice reaches over, so of
 * a long one it gets only the start, and each record's bases are restored again when they are asked for.
 */
public final class DecodedSlice {
    private final List<CRAMCompressionRecord> records;
    private final CRAMReferenceRegion region;
    private final SubstitutionMatrix matrix;
    private final boolean tooLong;

    /** The slice must have been checked against the reference. */
    public DecodedSlice(Slice slice, CramReference reference, SAMSequenceDictionary contigs, CompressorCache codecs) {
        region = new CRAMReferenceRegion(reference, contigs) {
            @Override
            public void fetchReferenceBasesByRegion(AlignmentContext place) {
                fetchReferenceBasesByRegion(
                        place.getReferenceContext().getReferenceSequenceID(),
                        place.getAlignmentStart() - 1,
                        Math.min(place.getAlignmentSpan(), CramReference.MOST_HELD));
            }
        };
        matrix = slice.getCompressionHeader().getSubstitutionMatrix();
        tooLong = CramReference.isNeededWhole(slice)
                && slice.getAlignmentContext().getAlignmentSpan() > CramReference.MOST_HELD;
        if (tooLong) {
            // htsjdk would refuse the part that it gets by the checksum of the whole.
            region.fetchReferenceBasesByRegion(slice.getAlignmentContext());
            slice.setReferenceMD5(region);
        }
        records = slice.deserializeCRAMRecords(codecs, ValidationStringency.SILENT);
        slice.normalizeCRAMRecords(records, region);
    }

    List<CRAMCompressionRecord> records() {
        return records;
    }

    byte[] bases(CRAMCompressionRecord record) {
        if (record.isUnknownBases() || record.getReadBases() == null) {
            return new byte[0];
        }
        if (!tooLong || record.isSegmentUnmapped()) {
            return record.getReadBases().clone();
        }
        region.fetchReferenceBasesByRegion(
                record.getReferenceIndex(),
                record.getAlignmentStart() - 1,
                Math.max(1, record.getAlignmentEnd() - record.getAlignmentStart() + 1));
        return CRAMRecordReadFeatures.restoreReadBases(
                record.getReadFeatures(), false, record.getAlignmentStart(), record.getReadLength(), region, matrix);
    }

    public List<SAMRecord> toSam(SAMFileHeader header) {
        return records.stream()
                .map(record -> {
                    SAMRecord sam = record.toSAMRecord(header);
                    sam.setValidationStringency(ValidationStringency.SILENT);
                    sam.setReadBases(bases(record));
                    return sam;
                })
                .toList();
    }
}
