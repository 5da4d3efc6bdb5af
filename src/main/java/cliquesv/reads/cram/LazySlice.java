package cliquesv.reads.cram;

import cliquesv.base.IntList;
import cliquesv.genome.Bases;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;
import cliquesv.reads.bits.ByteCursor;
import cliquesv.reads.file.Header;
import htsjdk.samtools.cram.structure.AlignmentContext;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CompressionHeader;
import htsjdk.samtools.cram.structure.DataSeries;
import htsjdk.samtools.cram.structure.EncodingDescriptor;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.cram.structure.SubstitutionMatrix;
import htsjdk.samtools.cram.structure.block.Block;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A CRAM slice of the kind that samtools and htsjdk write for a sorted file. htsjdk would take several times as long as
 * its blocks take to unpack to make an object of every record, with its bases and all its tags. Here those are restored
 * only when they are asked for.
 */
final class LazySlice extends CramSlice {
    /** What the columns take for one record. */
    private static final int RECORD_BYTES = 100;

    /** The reference is fetched this far ahead of a read, for those that follow it. */
    private static final int READ_AHEAD = 1 << 14;

    /** One text tag: its bytes, and for each record their start and length, which is 0 if it has none. */
    private record Tag(byte[] bytes, int[] starts, int[] lengths) {}

    private final CompressionHeader compression;
    private final CramColumns columns;
    private final byte[] literals;
    private final CramSeries qualities;
    private final Map<Integer, CramSeries> tagSeries = new HashMap<>();
    private final Map<String, Tag> tags = new HashMap<>();

    private final CramReference fasta;
    private final int referenceEnd;
    private final long bytes;

    /** The reference under the reads that were last restored. */
    private byte[] referenceBases = new byte[0];

    private int referenceStart;

    private LazySlice(Slice slice, CramReference fasta, CramCodecs codecs, List<Header.Group> groups) {
        super(groups);
        this.fasta = fasta;
        compression = slice.getCompressionHeader();
        AlignmentContext place = slice.getAlignmentContext();
        contig = place.getReferenceContext().getReferenceContextID();
        referenceEnd = (int)
                Math.min(fasta.contigs().length(contig), place.getAlignmentStart() - 1L + place.getAlignmentSpan());
        Set<Integer> taken = new HashSet<>();
        Function<@Nullable EncodingDescriptor, CramSeries> open = encoding -> {
            Map<Integer, ByteCursor> own = new HashMap<>();
            CramSeries series = CramSeries.of(
                    encoding, id -> own.computeIfAbsent(id, key -> new ByteCursor(() -> unpack(slice, id, codecs))));
            // Series that share a block cannot be read apart.
            if (!own.keySet().stream().allMatch(taken::add)) {
                throw new CramSeries.Unusual();
            }
            return series;
        };
        List<DataSeries> names = List.of(DataSeries.values());
        CramSeries[] series = names.stream()
                .map(name -> open.apply(compression.getEncodingMap().getEncodingDescriptorForDataSeries(name)))
                .toArray(CramSeries[]::new);
        compression.getTagEncodingMap().forEach((key, encoding) -> tagSeries.put(key, open.apply(encoding)));
        qualities = series[names.indexOf(DataSeries.QS_QualityScore)];
        columns = new CramColumns(slice, series);
        literals = columns.literals.toByteArray();
        bytes = (long) RECORD_BYTES * size()
                + Arrays.stream(columns.lengths).asLongStream().sum();
    }

    /** Empty if the slice is of another kind. */
    static Optional<CramSlice> of(Slice slice, CramReference fasta, CramCodecs codecs, List<Header.Group> groups) {
        CompressionHeader compression = slice.getCompressionHeader();
        if (!CramReference.isNeededWhole(slice)
                || !compression.isPreserveReadNames()
                || slice.getEmbeddedReferenceBlock() != null) {
            return Optional.empty();
        }
        try {
            return Optional.of(new LazySlice(slice, fasta, codecs, groups));
        } catch (CramSeries.Unusual otherKind) {
            return Optional.empty();
        }
    }

    private static byte[] unpack(Slice slice, int id, CramCodecs codecs) {
        Block block = slice.getSliceBlocks().getExternalBlock(id);
        return block == null ? new byte[0] : codecs.unpack(block);
    }

    @Override
    int size() {
        return columns.flags.length;
    }

    @Override
    long bytes() {
        return bytes;
    }

    @Override
    public Read at(int offset) {
        index = offset;
        start = columns.starts[offset];
        flags = columns.flags[offset];
        mapq = columns.mapqs[offset] & 0xff;
        mateContig = isPaired() ? columns.mateContigs[offset] : -1;
        mateStart = isPaired() ? columns.mateStarts[offset] : -1;
        cigar.clear();
        for (int i = columns.firstOperation[offset]; i < columns.firstOperation[offset + 1]; i++) {
            cigar.add(columns.operations.get(i));
        }
        return this;
    }

    @Override
    int group() {
        return columns.groups[index];
    }

    @Override
    public long fragment() {
        return columns.fragments[index];
    }

    private int baseCount() {
        return (columns.cramFlags[index] & CRAMCompressionRecord.CF_UNKNOWN_BASES) != 0 ? 0 : columns.lengths[index];
    }

    @Override
    public byte[] bases() {
        try {
            return baseCount() == 0 ? new byte[0] : spelled(restore());
        } catch (RuntimeException e) {
            throw fasta.explain(e);
        }
    }

    /** Bases beyond the end of the contig are left 0, and so become N. */
    private byte[] restore() {
        if (start < referenceStart || Math.min(end(), referenceEnd) > referenceStart + referenceBases.length) {
            referenceStart = Math.max(0, start);
            referenceBases = fasta.letters(
                    contig,
                    referenceStart,
                    Math.max(end() - referenceStart, Math.min(referenceEnd - referenceStart, READ_AHEAD)));
        }
        byte[] bases = new byte[baseCount()];
        for (int i = 0, inRead = 0, inReference = start - referenceStart; i < cigar.size(); i++) {
            int kind = cigar.kind(i);
            if (kind == Cigar.MATCH && inReference < referenceBases.length) {
                System.arraycopy(
                        referenceBases,
                        inReference,
                        bases,
                        inRead,
                        Math.min(cigar.length(i), referenceBases.length - inReference));
            }
            inRead += kind == Cigar.MATCH || kind == Cigar.INSERTION || kind == Cigar.SOFT_CLIP ? cigar.length(i) : 0;
            inReference += kind == Cigar.MATCH || kind == Cigar.DELETION || kind == Cigar.SKIP ? cigar.length(i) : 0;
        }
        SubstitutionMatrix matrix = compression.getSubstitutionMatrix();
        IntList differences = columns.differences;
        for (int i = columns.firstDifference[index]; i < columns.firstDifference[index + 1]; i += 3) {
            int at = differences.get(i);
            if (differences.get(i + 1) == CramColumns.SUBSTITUTION) {
                bases[at] = matrix.base(Bases.code(bases[at]) < 0 ? Bases.N : bases[at], (byte) differences.get(i + 2));
            } else {
                System.arraycopy(literals, differences.get(i + 2), bases, at, differences.get(i + 1));
            }
        }
        return bases;
    }

    @Override
    public byte[] qualities() {
        try {
            byte[] own = new byte[baseCount()];
            if (qualities.isConstant()) {
                Arrays.fill(own, qualities.nextByte());
            } else if (own.length > 0) {
                System.arraycopy(qualities.bytes(), columns.qualitiesAt[index], own, 0, own.length);
            }
            return orDefault(own, own.length);
        } catch (RuntimeException e) {
            throw fasta.explain(e);
        }
    }

    @Override
    @Nullable
    String storedTag(String name) {
        try {
            Tag tag = tags.computeIfAbsent(name, this::readTag);
            // The value ends with a zero.
            return tag.lengths[index] <= 0
                    ? null
                    : new String(tag.bytes, tag.starts[index], tag.lengths[index] - 1, StandardCharsets.UTF_8);
        } catch (RuntimeException e) {
            throw fasta.explain(e);
        }
    }

    private Tag readTag(String name) {
        byte[] key = (name + "Z").getBytes(StandardCharsets.US_ASCII);
        CramSeries series = tagSeries.get(key[0] << 16 | key[1] << 8 | key[2]);
        int[] starts = new int[size()];
        int[] lengths = new int[size()];
        if (series == null) {
            return new Tag(new byte[0], starts, lengths);
        }
        byte[][][] lists = compression.getTagIDDictionary();
        boolean[] listed = new boolean[lists.length];
        for (int list = 0; list < lists.length; list++) {
            listed[list] = Arrays.stream(lists[list]).anyMatch(one -> Arrays.equals(one, key));
        }
        for (int i = 0; i < starts.length; i++) {
            if (listed[columns.tagLists[i]]) {
                lengths[i] = series.nextArray();
                starts[i] = series.arrayStart();
            }
        }
        return new Tag(series.bytes(), starts, lengths);
    }
}
