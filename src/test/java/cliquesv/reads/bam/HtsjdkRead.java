package cliquesv.reads.bam;

import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import cliquesv.reads.Read;
import cliquesv.reads.RecordSink;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMRecord;
import org.jspecify.annotations.Nullable;

/** A view of a record that htsjdk has decoded. */
public final class HtsjdkRead extends Read {
    private SAMRecord record;

    public HtsjdkRead(SAMRecord first) {
        record = first;
        wrap(first);
    }

    void wrap(SAMRecord next) {
        record = next;
        contig = next.getReferenceIndex();
        start = next.getAlignmentStart() - 1;
        flags = next.getFlags();
        mapq = next.getMappingQuality();
        mateContig = next.getMateReferenceIndex();
        mateStart = next.getMateAlignmentStart() - 1;
        cigar.clear();
        for (CigarElement element : next.getCigar()) {
            cigar.add(element.getLength() << 4 | CigarOperator.enumToBinary(element.getOperator()));
        }
    }

    @Override
    public void keepIn(RecordSink buffer) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long fragment() {
        return Hashing.of(record.getReadName());
    }

    @Override
    public byte[] bases() {
        return Bases.canonical(record.getReadBases().clone());
    }

    @Override
    public byte[] qualities() {
        return orDefault(record.getBaseQualities().clone(), record.getReadLength());
    }

    @Override
    public @Nullable String tag(String name) {
        return record.getAttribute(name) instanceof String text ? text : null;
    }
}
