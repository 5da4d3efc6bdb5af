package cliquesv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cliquesv.genome.Fasta;
import cliquesv.reads.file.Header;
import cliquesv.testing.Dataset;
import cliquesv.testing.External;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import htsjdk.samtools.reference.ReferenceSequenceFileFactory;
import htsjdk.variant.vcf.VCFFileReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Ordinary files that we read and a library refuses: why docs/architecture.md lists code of our own in its place.
 * When one of these fails after an upgrade, that code can go.
 */
class LibraryLimitsTest {
    @TempDir
    Path folder;

    private Path vcf(String version, String ref) throws IOException {
        return Files.writeString(
                folder.resolve("x.vcf"),
                ("##fileformat=VCFv" + version + "\n##contig=<ID=c,length=99>\n"
                                + "#CHROM POS ID REF ALT QUAL FILTER INFO\nc 1 . " + ref + " A . . .\n")
                        .replace(' ', '\t'));
    }

    private static void assertOnlyWeRead(Path variants, String cause) {
        assertThat(Dataset.records(variants)).hasSize(1);
        assertThatThrownBy(() -> {
                    try (VCFFileReader reader = new VCFFileReader(variants, false)) {
                        reader.iterator().toList();
                    }
                })
                .hasMessageContaining(cause);
    }

    @Test
    void htsjdkRefusesVcf44AndIupacCodes() throws IOException {
        assertOnlyWeRead(vcf("4.4", "AC"), "VCFv4.4");
        assertOnlyWeRead(vcf("4.2", "AR"), "allele");
    }

    @Test
    void htsjdkRefusesTheBcfOfBcftools() throws IOException {
        External.run("bcftools", "view", "-Ob", "-o", folder.resolve("x.bcf"), vcf("4.2", "AC"));
        assertOnlyWeRead(folder.resolve("x.bcf"), "header");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"@SQ SN:c(1) LN:9|regex", "@SQ SN:c LN:9;@PG ID:bwa;@PG ID:bwa|already"})
    void htsjdkRefusesHeadersThatSamtoolsTakes(String lines, String cause) throws IOException {
        Path sam = Files.writeString(
                folder.resolve("x.sam"), lines.replace(' ', '\t').replace(';', '\n') + "\n");
        assertThat(Header.parse(sam, Files.readString(sam)).contigs().size()).isOne();
        assertThatThrownBy(() -> SamReaderFactory.makeDefault()
                        .validationStringency(ValidationStringency.SILENT)
                        .open(sam)
                        .close())
                .hasMessageContaining(cause);
    }

    @Test
    void htsjdkRefusesAFastaOfAnotherExtensionOrWithoutItsLastLineBreak() throws IOException {
        Path file = Files.writeString(folder.resolve("genome.seq"), ">b\nACGT\nAC");
        try (Fasta fasta = Fasta.open(file)) {
            assertThat(fasta.letters("b", 0, 4)).asString().isEqualTo("ACGT");
        }
        assertThatThrownBy(() -> ReferenceSequenceFileFactory.getReferenceSequenceFile(file))
                .hasMessageContaining("not a supported");
        assertThatThrownBy(() -> FastaSequenceIndexCreator.buildFromFasta(file)).hasMessageContaining("end of line");
    }

    @Test
    void parquetsOwnCodecsNeedMoreOfHadoop() {
        assertThatThrownBy(() ->
                        new CodecFactory(new PlainParquetConfiguration(), 0).getCompressor(CompressionCodecName.ZSTD))
                .isInstanceOf(NoClassDefFoundError.class);
    }
}
