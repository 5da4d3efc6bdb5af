package cliquesv.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.format.vcf.VcfLine;
import cliquesv.testing.Dataset;
import cliquesv.testing.Genome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More junctions lie together than one graph can hold. */
class ShatteredTest {
    @TempDir
    Path folder;

    private final Genome genome = new Genome(5);
    private final String c = genome.contig("c", 50_000);

    private static boolean isNear(VcfLine call, List<Integer> ends) {
        int far = Integer.parseInt(call.info("END").orElseGet(() -> call.alt().replaceAll("\\D", "")));
        return Math.abs(call.position() - Collections.min(ends)) < 15 && Math.abs(far - Collections.max(ends)) < 15;
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7})
    void eachJunctionOfAShatteredStretchGetsItsOwnVerdict(int seed) {
        Random random = new Random(seed);
        List<Integer> starts = new ArrayList<>(
                IntStream.range(10, 40).map(kb -> kb * 1000).boxed().toList());
        Collections.shuffle(starts, random);
        StringBuilder shattered = new StringBuilder(c.substring(0, 10_000));
        List<List<Integer>> junctions = new ArrayList<>();
        int last = 10_000;
        for (int start : starts) {
            boolean turned = random.nextBoolean();
            String piece = c.substring(start, start + 1000);
            shattered.append(turned ? Genome.reverseComplement(piece) : piece);
            junctions.add(List.of(last, turned ? start + 1000 : start));
            last = turned ? start : start + 1000;
        }
        junctions.add(List.of(last, 40_000));
        junctions.removeIf(ends -> ends.get(0).equals(ends.get(1)));
        List<VcfLine> calls = genome.shear(15, c, shattered + c.substring(40_000))
                .sequence(folder)
                .structural(folder.resolve("out"));

        assertThat(calls).noneMatch(line -> line.info("SVTYPE").orElseThrow().equals("INS"));
        assertThat(junctions).allMatch(ends -> calls.stream().anyMatch(call -> isNear(call, ends)));
    }

    @Test
    void anInversionBesideThirtySmallDeletionsIsNotLost() {
        String gapped = IntStream.range(0, 30)
                .mapToObj(i -> c.substring(10_000 + 350 * i, 10_000 + 350 * i + 290))
                .collect(Collectors.joining());
        String changed = c.substring(0, 10_000)
                + gapped
                + c.substring(20_500, 20_800)
                + Genome.reverseComplement(c.substring(20_800, 24_000))
                + c.substring(24_000);

        assertThat(genome.shear(15, c, changed).sequence(folder).structural(folder.resolve("out")))
                .map(Dataset::summary)
                .contains("INV 3200 0/1")
                .filteredOn("DEL -60 0/1"::equals)
                .hasSize(30);
    }

    /** Its split reads are a junction's, and its pairs a deletion's, which a better one nearby has taken. */
    @Test
    void aDeletionOfTheLongestLengthThatIsSearchedIsNotLostBesideAnother() {
        Genome wider = new Genome(6);
        String d = wider.contig("d", 80_000);
        assertThat(wider.shear(
                                15,
                                d.substring(0, 10_000) + d.substring(55_000),
                                d.substring(0, 11_000) + d.substring(61_000))
                        .sequence(folder)
                        .structural(folder.resolve("out")))
                .map(Dataset::summary)
                .containsExactly("DEL -45000 0/1", "DEL -50000 0/1");
    }
}
