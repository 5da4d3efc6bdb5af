package cliquesv.propose;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.genome.Bases;
import cliquesv.locus.WindowReads;
import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import cliquesv.weigh.Genotyper;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProposersTest {
    private final Random random = new Random(1);
    private final String before = Sample.dna(random, Models.FLANK + 80);
    private final String after = Sample.dna(random, Models.FLANK + 80);

    private static List<String> cores(List<Haplotype> candidates) {
        return candidates.stream().map(one -> Bases.text(one.core())).toList();
    }

    @Test
    void assemblyFindsBothHaplotypesOfRandomEvents() {
        for (int trial = 0; trial < 20; trial++) {
            String middle = Sample.dna(random, 120);
            List<String> haplotypes = List.of(
                    before + Sample.dna(random, 20 + random.nextInt(60)) + middle + after,
                    before + middle.substring(20 + random.nextInt(90)) + after);
            WindowReads windowReads =
                    Models.windowReads(random, before + middle + after, haplotypes.toArray(String[]::new));
            Genotyper genotyper = Models.genotyper(windowReads, Models.LIBRARIES);
            genotyper.ask(List.of(new AssemblyRounds(
                    new LocalAssembly(windowReads, Models.LIBRARIES), Haplotype.Origin.ASSEMBLY, 4)));
            assertThat(cores(genotyper.best()))
                    .containsExactlyInAnyOrderElementsOf(
                            haplotypes.stream().map(Models::core).toList());
        }
    }

    @Test
    void aRepeatIsTriedWithAUnitMoreAndLess() {
        String unit = Sample.dna(random, 30);
        String reference = before + unit.repeat(5) + after;
        WindowReads windowReads = Models.windowReads(random, reference, reference, reference);
        assertThat(cores(new RepeatUnits(windowReads, Models.LIBRARIES)
                        .propose(Models.genotyper(windowReads, Models.LIBRARIES))))
                .contains(Models.core(before + unit.repeat(4) + after), Models.core(before + unit.repeat(6) + after));
    }

    @Test
    void aReadCountsTheUnitsOfARepeatOnlyIfItHasBothEnds() {
        byte[] haplotype = Bases.of("TTACT" + "CAG".repeat(20) + "TTGAT");
        ExactRepeat repeat = ExactRepeat.longest(haplotype, 30).orElseThrow();
        assertThat(repeat.unitsIn("ACT" + "CAG".repeat(41) + "TTG", haplotype)).hasValue(21);
        assertThat(repeat.unitsIn("TACT" + "CAG".repeat(9) + "TTGA", haplotype)).hasValue(-11);
        assertThat(repeat.unitsIn("ACT" + "CAG".repeat(41), haplotype)).isEmpty();
    }

    @Test
    void theLongestExactRepeatIsThatOfASlowSearch() {
        for (int trial = 0; trial < 50; trial++) {
            String unit = Sample.dna(random, 2 + random.nextInt(60));
            String bases = Sample.dna(random, 50)
                    + unit.repeat(60).substring(0, unit.length() + 40 + random.nextInt(60))
                    + Sample.dna(random, 50);
            int longest = 0;
            for (int shift = 1; shift < bases.length(); shift++) {
                for (int i = 0, run = 0; i + shift < bases.length(); i++) {
                    run = bases.charAt(i) == bases.charAt(i + shift) ? run + 1 : 0;
                    longest = Math.max(longest, run);
                }
            }
            assertThat(ExactRepeat.longest(Bases.of(bases), 1).orElseThrow().length())
                    .isEqualTo(longest);
        }
    }

    @Test
    void readsThatAreExplainedGiveNoOpenEndsAndNoOtherLengths() {
        WindowReads windowReads = Models.windowReads(random, before + after, before + after, before + after);
        Genotyper genotyper = Models.genotyper(windowReads, Models.LIBRARIES);
        assertThat(new OpenEnds(windowReads, new LocalAssembly(windowReads, Models.LIBRARIES), false)
                        .propose(genotyper))
                .isEmpty();
        assertThat(new RepeatLengths(windowReads, Models.LIBRARIES).propose(genotyper))
                .isEmpty();
    }

    @Test
    void aShortRepeatAtEitherEndOfAHaplotypeIsCountedByNoRead() {
        byte[] haplotype = Bases.of("TTG" + "CACACA" + "TTG");
        assertThat(new ExactRepeat(3, 2, 4).unitsIn(Bases.text(haplotype), haplotype))
                .isEmpty();
    }
}
