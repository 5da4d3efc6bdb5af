package cliquesv.variant;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.testing.OneContig;
import cliquesv.testing.Sample;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndelsTest {
    @Test
    void anAlleleIsTheLeftmostOfAllThatSpellItsHaplotype() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            String unit = Sample.dna(random, 1 + random.nextInt(5));
            String bases = Sample.dna(random, random.nextInt(4))
                    + unit.repeat(6 + random.nextInt(150))
                    + Sample.dna(random, random.nextInt(4));
            int length = unit.length() * (1 + random.nextInt(3)) + random.nextInt(4) / 3;
            int at = random.nextInt(bases.length() - length + 1);
            String shorter = bases.substring(0, at) + bases.substring(at + length);
            int[] places = IntStream.rangeClosed(0, shorter.length())
                    .filter(i -> shorter.equals(bases.substring(0, i) + bases.substring(i + length)))
                    .toArray();
            Indel deletion = Indels.deletion(new OneContig(bases), 0, at, length);
            Indel insertion =
                    Indels.insertion(new OneContig(shorter), 0, at, Bases.of(bases.substring(at, at + length)));
            for (Indel allele : List.of(deletion, insertion)) {
                assertThat(allele.region().start()).isEqualTo(places[0]);
                assertThat(allele.position()).isEqualTo(new Range(0, places.length - 1));
            }
            assertThat(Bases.text(Indels.spell(new OneContig(shorter), insertion)))
                    .isEqualTo(bases.substring(places[0], places[0] + length));
        }
    }

    @Test
    void aJunctionThatGainsMoreThanItDeletesIsAnInsertion() {
        Random random = new Random(2);
        OneContig reference = new OneContig(Sample.dna(random, 2000));
        IntFunction<Indel> gaining = length -> Indels.of(
                reference,
                new Junction(
                        new Breakend(0, 500, true),
                        new Breakend(0, 700, false),
                        Sample.dna(random, length),
                        "",
                        true,
                        Range.EXACT,
                        Range.EXACT));

        assertThat(gaining.apply(890)).returns(Change.INSERTION, Indel::change).returns(690, Indel::gained);
        assertThat(gaining.apply(90)).returns(Change.DELETION, Indel::change).returns(-110, Indel::gained);
    }
}
