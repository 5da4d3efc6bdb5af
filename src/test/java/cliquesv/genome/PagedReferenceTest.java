package cliquesv.genome;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.testing.Dataset;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PagedReferenceTest {
    @Test
    void givesTheBasesOfItsSource() {
        Random random = new Random(1);
        try (Fasta fasta = Fasta.open(Dataset.DEMO.fasta())) {
            Reference plain = fasta.numberedAs(fasta.contigs());
            Reference paged = new PagedReference(plain);
            for (int trial = 0; trial < 2000; trial++) {
                int contig = random.nextInt(plain.contigs().size());
                int start = random.nextInt(plain.contigs().length(contig));
                Region region = plain.contigs().clip(contig, start, start + random.nextInt(5000));
                assertThat(paged.bases(region)).isEqualTo(plain.bases(region));
            }
        }
    }
}
