package cliquesv.reads.cram;

import cliquesv.base.Hashing;
import cliquesv.reads.Read;
import cliquesv.reads.file.Header;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.cram.encoding.readfeatures.ReadFeature;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CRAMRecordReadFeatures;
import htsjdk.samtools.cram.structure.ReadTag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A slice of any kind, decoded whole by htsjdk. */
final class HtsjdkSlice extends CramSlice {
    /** What htsjdk's objects for one record take. */
    private static final int RECORD_BYTES = 1000;

    private final List<CRAMCompressionRecord> records;
    private final DecodedSlice decoded;

    HtsjdkSlice(DecodedSlice decoded, List<Header.Group> groups) {
        super(groups);
        this.decoded = decoded;
        records = decoded.records();
    }

    @Override
    int size() {
        return records.size();
    }

    @Override
    long bytes() {
        return (long) RECORD_BYTES * size();
    }

    @Override
    public Read at(int offset) {
        index = offset;
        CRAMCompressionRecord next = records.get(offset);
        contig = next.getReferenceIndex();
        start = next.getAlignmentStart() - 1;
        flags = next.getBAMFlags()
                | ((next.getMateFlags() & CRAMCompressionRecord.MF_MATE_NEG_STRAND) != 0 ? MATE_REVERSE : 0)
                | ((next.getMateFlags() & CRAMCompressionRecord.MF_MATE_UNMAPPED) != 0 ? MATE_UNMAPPED : 0);
        mapq = next.getMappingQuality() & 0xff;
        mateContig = isPaired() ? next.getMateReferenceIndex() : -1;
        mateStart = isPaired() ? next.getMateAlignmentStart() - 1 : -1;
        cigar.clear();
        if (!next.isSegmentUnmapped()) {
            List<ReadFeature> features = Objects.requireNonNullElse(next.getReadFeatures(), List.of());
            for (CigarElement element :
                    new CRAMRecordReadFeatures(features).getCigarForReadFeatures(next.getReadLength())) {
                cigar.add(element.getLength() << 4 | CigarOperator.enumToBinary(element.getOperator()));
            }
        }
        return this;
    }

    @Override
    int group() {
        return records.get(index).getReadGroupID();
    }

    @Override
    public long fragment() {
        return Hashing.of(Objects.toString(records.get(index).getReadName(), ""));
    }

    @Override
    public byte[] bases() {
        return spelled(decoded.bases(records.get(index)));
    }

    @Override
    public byte[] qualities() {
        CRAMCompressionRecord record = records.get(index);
        byte[] qualities = record.getQualityScores();
        return orDefault(
                qualities == null ? new byte[0] : qualities.clone(),
                record.isUnknownBases() ? 0 : record.getReadLength());
    }

    @Override
    @Nullable
    String storedTag(String name) {
        for (ReadTag tag : Objects.requireNonNullElse(records.get(index).getTags(), List.<ReadTag>of())) {
            if (tag.getKey().equals(name) && tag.getValue() instanceof String text) {
                return text;
            }
        }
        return null;
    }
}
