package cliquesv.reads;

import cliquesv.base.Hashing;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.cram.encoding.readfeatures.ReadFeature;
import htsjdk.samtools.cram.encoding.readfeatures.Substitution;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CRAMRecordReadFeatures;
import htsjdk.samtools.cram.structure.ReadTag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A view of the records of one slice of a CRAM file. */
final class CramRead extends Read {
    private final CramSlice slice;
    private final List<Header.Group> groups;
    private CRAMCompressionRecord record;

    /** The slice must have a record. */
    CramRead(CramSlice slice, List<Header.Group> groups) {
        this.slice = slice;
        this.groups = groups;
        record = slice.records.get(0);
    }

    void wrap(CRAMCompressionRecord next) {
        record = next;
        contig = next.getReferenceIndex();
        start = next.getAlignmentStart() - 1;
        flags = next.getBAMFlags()
                | ((next.getMateFlags() & CRAMCompressionRecord.MF_MATE_NEG_STRAND) != 0 ? MATE_REVERSE : 0)
                | ((next.getMateFlags() & CRAMCompressionRecord.MF_MATE_UNMAPPED) != 0 ? MATE_UNMAPPED : 0);
        mapq = next.getMappingQuality() & 0xff;
        mateContig = isPaired() ? next.getMateReferenceIndex() : -1;
        mateStart = isPaired() ? next.getMateAlignmentStart() - 1 : -1;
        cigar.clear();
        if (next.isSegmentUnmapped()) {
            return;
        }
        List<ReadFeature> features = next.getReadFeatures();
        if (features == null || hasOnlySubstitutions(features)) {
            cigar.add(next.getReadLength() << 4 | Cigar.MATCH);
            return;
        }
        for (CigarElement element :
                new CRAMRecordReadFeatures(features).getCigarForReadFeatures(next.getReadLength())) {
            cigar.add(element.getLength() << 4 | CigarOperator.enumToBinary(element.getOperator()));
        }
    }

    private static boolean hasOnlySubstitutions(List<ReadFeature> features) {
        for (int i = 0; i < features.size(); i++) {
            if (!(features.get(i) instanceof Substitution)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public long fragment() {
        return Hashing.of(Objects.toString(record.getReadName(), ""));
    }

    @Override
    public byte[] bases() {
        byte[] bases = slice.bases(record);
        return bases == null || record.isUnknownBases() ? new byte[0] : spelled(bases.clone());
    }

    @Override
    public byte[] qualities() {
        byte[] qualities = record.getQualityScores();
        return orDefault(
                qualities == null ? new byte[0] : qualities.clone(),
                record.isUnknownBases() ? 0 : record.getReadLength());
    }

    @Override
    public @Nullable String tag(String name) {
        int group = record.getReadGroupID();
        if (name.equals("RG") && group >= 0 && group < groups.size()) {
            return groups.get(group).id();
        }
        for (ReadTag tag : Objects.requireNonNullElse(record.getTags(), List.<ReadTag>of())) {
            if (tag.getKey().equals(name) && tag.getValue() instanceof String text) {
                return text;
            }
        }
        return null;
    }
}
