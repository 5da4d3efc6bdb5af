package cliquesv.reads.cram;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.cram.compression.ExternalCompressor;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RansTransformsTest {
    @ParameterizedTest
    @ValueSource(ints = {0x40, 0x41, 0x45, 0x80, 0x81, 0xa0, 0xc0, 0xc1, 0xc5})
    void whatHtsjdkPacksComesBack(int flags) {
        Random random = new Random(flags);
        ExternalCompressor codec = new CompressorCache().getCompressorForMethod(BlockCompressionMethod.RANSNx16, flags);
        for (int symbols : new int[] {2, 3, 4, 7, 16}) {
            byte[] data = new byte[500 + random.nextInt(5000)];
            for (int i = 0; i < data.length; i++) {
                data[i] = i > 0 && random.nextInt(20) > 0 ? data[i - 1] : (byte) (9 * random.nextInt(symbols));
            }
            byte[] packed = codec.compress(data, null);
            assertThat(RansTransforms.takes(packed)).isTrue();
            assertThat(new RansTransforms(codec::uncompress).decode(packed))
                    .as("%d symbols", symbols)
                    .isEqualTo(data);
        }
    }
}
