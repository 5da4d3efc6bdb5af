package cliquesv.reads.cram;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RansDecoderTest {
    @Test
    void whatHtsjdkPacksComesBack() {
        Random random = new Random(1);
        RansDecoder decoder = new RansDecoder();
        for (int trial = 0; trial < 100; trial++) {
            byte[] data = new byte[4 + random.nextInt(trial < 50 ? 20 : 20_000)];
            int symbols = 1 + random.nextInt(trial % 2 == 0 ? 8 : 256);
            double sticky = random.nextDouble();
            for (int i = 0; i < data.length; i++) {
                data[i] = i > 0 && random.nextDouble() < sticky
                        ? data[i - 1]
                        : (byte) (trial % 3 + random.nextInt(symbols));
            }
            byte[] packed = new CompressorCache()
                    .getCompressorForMethod(BlockCompressionMethod.RANS, 1)
                    .compress(data, null);
            assertThat(RansDecoder.takes(packed)).isTrue();
            assertThat(decoder.decode(packed, data.length))
                    .as("trial %d", trial)
                    .isEqualTo(data);
        }
    }
}
