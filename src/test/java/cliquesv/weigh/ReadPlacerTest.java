package cliquesv.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Bases;
import cliquesv.propose.HaplotypePath;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadPlacerTest {
    private final Genome genome = new Genome(2);
    private final String bases = genome.dna(1400);

    private static Sequence read(String bases) {
        byte[] qualities = new byte[bases.length()];
        Arrays.fill(qualities, (byte) 30);
        return new Sequence(Bases.of(bases), qualities);
    }

    private ReadPlacer.Places place(String read, MismatchAllowance allowance) {
        ReadPlacer.Places places = new ReadPlacer.Places();
        places.clear();
        new ReadPlacer(
                        FlankedPath.of(Models.window(bases), HaplotypePath.through(Bases.of(Models.core(bases)))),
                        100,
                        allowance)
                .place(new Query(read(read)), places);
        return places;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReadIsFoundWhereverItsMismatchesLeaveItAFit(boolean assembled) {
        MismatchAllowance allowance =
                assembled ? MismatchAllowance.ofAssembly(Models.LIBRARIES) : MismatchAllowance.ofReference(0);
        for (int start = Models.FLANK; start < 800; start += 3) {
            String read = genome.mutate(bases.substring(start, start + 100), 0.02);
            float cost = read(read).mismatchCost(Bases.of(bases.substring(start, start + 100)));
            assertThat(place(read, allowance).sum)
                    .isCloseTo(
                            cost < allowance.limit() ? Math.min(1, Math.exp(allowance.free() - cost)) : 0,
                            within(1e-6));
        }
    }

    @Test
    void aReadMayHaveASmallIndelOnlyWhereNothingWasAssembled() {
        for (String read : List.of(
                bases.substring(600, 650) + bases.substring(656, 706),
                bases.substring(600, 650) + "ACGTA" + bases.substring(650, 695))) {
            assertThat(place(read, MismatchAllowance.ofReference(0)))
                    .returns(1, places -> places.size)
                    .returns(100, places -> places.bestOffset);
            assertThat(place(read, MismatchAllowance.ofAssembly(Models.LIBRARIES)).size)
                    .isZero();
        }
    }

    @Test
    void aSplitReadFitsNowhere() {
        assertThat(place(bases.substring(100, 150) + bases.substring(700, 750), MismatchAllowance.ofReference(0)).size)
                .isZero();
    }
}
