package cliquesv.reads.cram;

import htsjdk.samtools.cram.compression.ExternalCompressor;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.block.Block;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;

/** Unpacks the blocks of a CRAM file. One thread uses it at a time. */
record CramCodecs(CompressorCache library, RansDecoder rans) {
    CramCodecs() {
        this(new CompressorCache(), new RansDecoder());
    }

    byte[] unpack(Block block) {
        BlockCompressionMethod method = block.getCompressionMethod();
        byte[] packed = block.getCompressedContent();
        if (method == BlockCompressionMethod.RANS && RansDecoder.takes(packed)) {
            return rans.decode(packed, block.getUncompressedContentSize());
        }
        if (method == BlockCompressionMethod.RANSNx16 && RansTransforms.takes(packed)) {
            return new RansTransforms(
                            library.getCompressorForMethod(method, ExternalCompressor.NO_COMPRESSION_ARG)::uncompress)
                    .decode(packed);
        }
        return block.getUncompressedContent(library);
    }
}
