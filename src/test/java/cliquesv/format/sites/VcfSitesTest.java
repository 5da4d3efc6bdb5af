package cliquesv.format.sites;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.records.IndelRecords;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.testing.OneContig;
import cliquesv.testing.Sample;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VcfSitesTest {
    private final Random random = new Random(1);
    private final OneContig reference = new OneContig(Sample.dna(random, 4000));
    private final VcfSites reader = new VcfSites(Path.of("sites.vcf"), reference);

    @Test
    void everyReplacementIsReadAsItWasWritten() {
        for (int trial = 0; trial < 300; trial++) {
            int lost = 20 + random.nextInt(trial % 3 == 0 ? 1500 : 100);
            int gained = trial % 2 == 0 ? lost + random.nextInt(5) : 20 + random.nextInt(1500);
            // Its first and last base are none of the reference's, so that nothing is trimmed.
            Indel allele = Indels.replacement(
                    reference, new Region(0, 500, 500 + lost), Bases.of("N" + Sample.dna(random, gained - 2) + "N"));

            assertThat(reader.sites(IndelRecords.site(allele, reference), 0, 1))
                    .extracting(Site::allele)
                    .containsExactly(allele);
        }
    }

    @Test
    void anEndThatOnlyAddsTheNewBasesReplacesNothing() {
        VcfLine line = new VcfLine(
                Sample.CONTIG,
                500,
                ".",
                "N",
                List.of("<INS>"),
                ".",
                ".",
                "SVLEN=60;END=560;SVINSSEQ=" + Sample.dna(random, 60),
                List.of());

        assertThat(reader.sites(line, 0, 1).get(0).replaced().length()).isZero();
    }
}
