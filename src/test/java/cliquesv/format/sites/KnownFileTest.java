package cliquesv.format.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.testing.Genome;
import cliquesv.variant.Indels;
import cliquesv.variant.KnownAlleles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnownFileTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(7);
    private final String c = genome.contig("c", 60_000);

    private VcfLine record(int start, int end, String genotype, String... alts) {
        return new VcfLine(
                "c", start + 1, ".", c.substring(start, end), List.of(alts), ".", ".", ".", List.of("GT", genotype));
    }

    /** Bgzipped and indexed, with a clipped contig in its header. */
    private Path write(String name, List<VcfLine> lines) {
        Path file = folder.resolve(name);
        try (VcfWriter writer = new VcfWriter(
                file,
                VcfHeader.of(
                        VcfFlavour.INDELS, new Contigs(List.of("c"), new int[] {59_000}), List.of("s"), List.of()))) {
            lines.forEach(writer::add);
            writer.finish();
        }
        return file;
    }

    @Test
    void aBubbleIsKnownByTheChangesInIt() {
        String allele = c.charAt(1000)
                + genome.mutate(c.substring(1001, 1002), 1)
                + c.substring(1002, 1200)
                + c.substring(1280, 2500)
                + c.substring(2540, 2999)
                + genome.mutate(c.substring(2999, 3000), 1);
        KnownFile file = new KnownFile(write("a.vcf.gz", List.of(record(1000, 3000, ".|2", "*", allele))), genome);
        assertThat(file.check()).isNotEmpty();
        KnownAlleles known = file.within(RegionSet.whole(genome.contigs()));

        assertThat(known.has(Indels.deletion(genome, 0, 1200, 80))).isTrue();
        assertThat(known.has(Indels.deletion(genome, 0, 2500, 40))).isTrue();
        assertThat(known.has(Indels.deletion(genome, 0, 1001, 1999))).isFalse();
        assertThat(known.haplotypes(new Region(0, 2400, 2700))).singleElement().satisfies(sites -> assertThat(sites)
                .hasSize(1));
    }

    @Test
    void theIndexGivesTheRecordsThatReadingAllWould() throws IOException {
        Random random = new Random(1);
        Path indexed = write(
                "a.vcf.gz",
                random.ints(300, 0, 55_000)
                        .sorted()
                        .mapToObj(start -> record(start, start + 1 + random.nextInt(3000), "0|1", "N"))
                        .toList());
        Path plain = Files.copy(indexed, folder.resolve("b.vcf.gz"));
        for (int trial = 0; trial < 20; trial++) {
            RegionSet regions = RegionSet.of(random.ints(8, 0, 58_000)
                    .mapToObj(start -> new Region(0, start, start + 1 + random.nextInt(900)))
                    .toList());
            List<VcfLine> byIndex = new ArrayList<>();
            List<VcfLine> byReading = new ArrayList<>();
            VcfReader.read(indexed, genome.contigs(), regions, byIndex::add);
            VcfReader.read(plain, genome.contigs(), regions, byReading::add);
            assertThat(byIndex).isNotEmpty().isEqualTo(byReading);
        }
    }

    @Test
    void theIndexOfAnotherFileIsRefused() throws IOException {
        Path file = write("a.vcf.gz", List.of(record(40_000, 40_100, "0|1", "N")));
        write("b.vcf.gz", List.of(record(100, 200, "0|1", "N")));
        Files.move(folder.resolve("b.vcf.gz.tbi"), folder.resolve("a.vcf.gz.tbi"), StandardCopyOption.REPLACE_EXISTING);
        assertThatThrownBy(() -> new KnownFile(file, genome).check()).hasMessageContainingAll("a.vcf.gz.tbi", "again");
    }
}
