package cliquesv.variant;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.testing.Genome;
import cliquesv.testing.OneContig;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JunctionTest {
    private static String spell(Genome genome, Junction junction, int from, int to) {
        int before = Math.abs(junction.first().position() - from);
        int after = Math.abs(junction.second().position() - to);
        return Bases.text(Bases.reverseComplement(genome.leaving(junction.first(), before)))
                + junction.inserted()
                + Bases.text(genome.leaving(junction.second(), after));
    }

    @Test
    void everyPlaceThatAJunctionCanSlideToGivesTheSameRecordAndTheSameBases() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Genome genome = new Genome(trial);
            String shared = genome.dna(random.nextInt(30));
            Breakend one = new Breakend(0, 200, random.nextBoolean());
            Breakend other = new Breakend(1, 200, random.nextBoolean());
            String left = genome.dna(199) + "A" + shared + "A" + genome.dna(199 - shared.length());
            String right = genome.dna(199) + "C" + shared + "C" + genome.dna(199 - shared.length());
            genome.contig("a", one.keepsLeft() ? left : Genome.reverseComplement(left));
            genome.contig("b", other.keepsLeft() ? Genome.reverseComplement(right) : right);
            int slide = random.nextInt(shared.length() + 1);
            Junction junction = Junction.of(genome, one, other, new byte[0]);
            assertThat(Junction.of(genome, other.extended(-slide), one.extended(slide), new byte[0]))
                    .isEqualTo(junction);
            assertThat(junction.homology()).isEqualTo(shared.length());
            assertThat(spell(genome, junction, one.keepsLeft() ? 0 : 400, other.keepsLeft() ? 0 : 400))
                    .isEqualTo(left.substring(0, 200) + right.substring(200));
        }
    }

    @Test
    void aDuplicationsNewBasesAreReadAlongTheReference() {
        Junction junction = Junction.of(
                new OneContig("ACGT".repeat(100)),
                new Breakend(0, 300, true),
                new Breakend(0, 100, false),
                Bases.of("AAC"));
        assertThat(junction.toIndel())
                .returns(Change.DUPLICATION, Indel::change)
                .returns(200, Indel::length)
                .returns("AAC", Indel::inserted);
        assertThat(junction.toIndel().toJunction()).isEqualTo(junction);
    }
}
