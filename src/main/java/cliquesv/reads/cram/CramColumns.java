package cliquesv.reads.cram;

import static htsjdk.samtools.cram.structure.CRAMCompressionRecord.CF_DETACHED;
import static htsjdk.samtools.cram.structure.CRAMCompressionRecord.CF_HAS_MATE_DOWNSTREAM;
import static htsjdk.samtools.cram.structure.CRAMCompressionRecord.CF_QS_PRESERVED_AS_ARRAY;
import static htsjdk.samtools.cram.structure.CRAMCompressionRecord.CF_UNKNOWN_BASES;
import static htsjdk.samtools.cram.structure.CRAMCompressionRecord.MF_MATE_NEG_STRAND;
import static htsjdk.samtools.cram.structure.CRAMCompressionRecord.MF_MATE_UNMAPPED;

import cliquesv.base.Hashing;
import cliquesv.base.IntList;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.cram.structure.DataSeries;
import htsjdk.samtools.cram.structure.Slice;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;

/**
 * The fields of the records of a usual CRAM slice, decoded into arrays (CRAM specification, section 10). Qualities and
 * tags are left packed, and bases are kept as their differences from the reference.
 */
final class CramColumns {

    /**
     * Each difference is its place in the read, its length, and where its bases are; or this and a substitution's code.
     */
    static final int SUBSTITUTION = -1;

    final int[] flags;
    final int[] cramFlags;
    final int[] lengths;
    final int[] starts;
    final int[] groups;
    final int[] mapqs;
    final int[] mateContigs;
    final int[] mateStarts;
    final int[] tagLists;
    final int[] qualitiesAt;
    final long[] fragments;

    /** Where each record's entries begin in the next two lists, and where the last one's end. */
    final int[] firstOperation;

    final int[] firstDifference;
    final IntList operations = new IntList();
    final IntList differences = new IntList();
    final UnsynchronizedByteArrayOutputStream literals =
            UnsynchronizedByteArrayOutputStream.builder().get();

    private final CramSeries[] series;
    private int qualityCount;

    /** Takes the series by the ordinals of their names. */
    CramColumns(Slice slice, CramSeries[] series) {
        this.series = series;
        int size = slice.getNumberOfRecords();
        flags = new int[size];
        cramFlags = new int[size];
        lengths = new int[size];
        starts = new int[size];
        groups = new int[size];
        mapqs = new int[size];
        mateContigs = new int[size];
        mateStarts = new int[size];
        tagLists = new int[size];
        qualitiesAt = new int[size];
        fragments = new long[size];
        firstOperation = new int[size + 1];
        firstDifference = new int[size + 1];
        int[] nextMates = new int[size];
        boolean relative = slice.getCompressionHeader().isAPDelta();
        int start = slice.getAlignmentContext().getAlignmentStart();
        for (int i = 0; i < size; i++) {
            flags[i] = of(DataSeries.BF_BitFlags).nextInt();
            cramFlags[i] = of(DataSeries.CF_CompressionBitFlags).nextInt();
            lengths[i] = of(DataSeries.RL_ReadLength).nextInt();
            start = of(DataSeries.AP_AlignmentPositionOffset).nextInt() + (relative ? start : 0);
            starts[i] = start - 1;
            nextMates[i] = decodeRest(i);
        }
        linkMates(nextMates, slice.getAlignmentContext().getReferenceContext().getReferenceContextID());
    }

    @SuppressWarnings("EnumOrdinal") // This runs for every field of every record.
    private CramSeries of(DataSeries name) {
        return series[name.ordinal()];
    }

    /** Returns the number of the record's mate, if that follows in this slice; else 0. */
    private int decodeRest(int i) {
        groups[i] = of(DataSeries.RG_ReadGroup).nextInt();
        CramSeries names = of(DataSeries.RN_ReadName);
        int nameLength = names.nextArray();
        fragments[i] = Hashing.of(names.bytes(), names.arrayStart(), nameLength);
        mateContigs[i] = -1;
        mateStarts[i] = -1;
        int mate = 0;
        if ((cramFlags[i] & CF_DETACHED) != 0) {
            int mateFlags = of(DataSeries.MF_MateBitFlags).nextInt();
            flags[i] |= ((mateFlags & MF_MATE_NEG_STRAND) != 0 ? Read.MATE_REVERSE : 0)
                    | ((mateFlags & MF_MATE_UNMAPPED) != 0 ? Read.MATE_UNMAPPED : 0);
            mateContigs[i] = of(DataSeries.NS_NextFragmentReferenceSequenceID).nextInt();
            mateStarts[i] = of(DataSeries.NP_NextFragmentAlignmentStart).nextInt() - 1;
            of(DataSeries.TS_InsertSize).nextInt();
        } else if ((cramFlags[i] & CF_HAS_MATE_DOWNSTREAM) != 0) {
            mate = i + 1 + of(DataSeries.NF_RecordsToNextFragment).nextInt();
        }
        tagLists[i] = of(DataSeries.TL_TagIdList).nextInt();
        boolean hasBases = (cramFlags[i] & CF_UNKNOWN_BASES) == 0;
        if ((flags[i] & Read.UNMAPPED) == 0) {
            decodeFeatures(lengths[i]);
            mapqs[i] = of(DataSeries.MQ_MappingQualityScore).nextInt();
        } else if (hasBases) {
            addBases(0, lengths[i]);
        }
        if ((cramFlags[i] & CF_QS_PRESERVED_AS_ARRAY) == 0 && hasBases) {
            throw new CramSeries.Unusual();
        }
        qualitiesAt[i] = qualityCount;
        qualityCount += (cramFlags[i] & CF_QS_PRESERVED_AS_ARRAY) != 0 ? lengths[i] : 0;
        firstOperation[i + 1] = operations.size();
        firstDifference[i + 1] = differences.size();
        return mate;
    }

    /** Only the features that are no matches break the CIGAR. */
    private void decodeFeatures(int length) {
        int first = operations.size();
        int done = 0;
        for (int count = of(DataSeries.FN_NumberOfReadFeatures).nextInt(), at = -1; count > 0; count--) {
            int code = of(DataSeries.FC_FeatureCode).nextByte();
            at += of(DataSeries.FP_FeaturePosition).nextInt();
            int operation = decodeFeature(code, at);
            int kind = operation & 0xf;
            if (kind != Cigar.MATCH) {
                addOperation(first, (at - done) << 4 | Cigar.MATCH);
                addOperation(first, operation);
                done = at + (kind == Cigar.INSERTION || kind == Cigar.SOFT_CLIP ? operation >>> 4 : 0);
            }
        }
        addOperation(first, (length - done) << 4 | Cigar.MATCH);
    }

    /** Returns its operation in a CIGAR. */
    private int decodeFeature(int code, int at) {
        return switch (code) {
            case 'X' -> {
                addDifference(
                        at, SUBSTITUTION, of(DataSeries.BS_BaseSubstitutionCode).nextByte());
                yield Cigar.MATCH;
            }
            case 'B' -> {
                qualityCount++;
                yield addBases(at, 1) << 4 | Cigar.MATCH;
            }
            case 'b' -> addArray(at, of(DataSeries.BB_Bases)) << 4 | Cigar.MATCH;
            case 'i' -> addBases(at, 1) << 4 | Cigar.INSERTION;
            case 'I' -> addArray(at, of(DataSeries.IN_Insertion)) << 4 | Cigar.INSERTION;
            case 'S' -> addArray(at, of(DataSeries.SC_SoftClip)) << 4 | Cigar.SOFT_CLIP;
            case 'D' -> of(DataSeries.DL_DeletionLength).nextInt() << 4 | Cigar.DELETION;
            case 'N' -> of(DataSeries.RS_RefSkip).nextInt() << 4 | Cigar.SKIP;
            case 'H' -> of(DataSeries.HC_HardClip).nextInt() << 4 | Cigar.HARD_CLIP;
            case 'P' -> of(DataSeries.PD_padding).nextInt() << 4 | CigarOperator.enumToBinary(CigarOperator.P);
            default -> throw new CramSeries.Unusual();
        };
    }

    private void addOperation(int first, int operation) {
        int last = operations.size() - 1;
        if (operation >> 4 > 0 && last >= first && (operations.get(last) & 0xf) == (operation & 0xf)) {
            operations.set(last, operations.get(last) + (operation & ~0xf));
        } else if (operation >> 4 > 0) {
            operations.add(operation);
        }
    }

    private void addDifference(int at, int length, int value) {
        differences.add(at);
        differences.add(length);
        differences.add(value);
    }

    private int addBases(int at, int count) {
        addDifference(at, count, literals.size());
        for (int i = 0; i < count; i++) {
            literals.write(of(DataSeries.BA_Base).nextByte());
        }
        return count;
    }

    private int addArray(int at, CramSeries arrays) {
        int count = arrays.nextArray();
        addDifference(at, count, literals.size());
        literals.write(arrays.bytes(), arrays.arrayStart(), count);
        return count;
    }

    /** Mates in one slice do not store each other's place. The last of a chain has the first as its mate. */
    private void linkMates(int[] nextMates, int contig) {
        for (int first = 0; first < nextMates.length; first++) {
            int last = first;
            while (nextMates[last] > last) {
                int next = nextMates[last];
                nextMates[last] = 0;
                link(last, next, contig);
                last = next;
            }
            if (last != first) {
                link(last, first, contig);
            }
        }
    }

    private void link(int own, int mate, int contig) {
        mateContigs[own] = contig;
        mateStarts[own] = starts[mate];
        flags[own] |= ((flags[mate] & Read.REVERSE) != 0 ? Read.MATE_REVERSE : 0)
                | ((flags[mate] & Read.UNMAPPED) != 0 ? Read.MATE_UNMAPPED : 0);
    }
}
