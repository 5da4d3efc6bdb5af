package cliquesv.variant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.clique.Change;
import cliquesv.genome.Region;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SimilarityTest {
    private static Indel exact(Change change, int start, int length) {
        return new Indel(
                change,
                new Region(0, start, start + (change == Change.DELETION ? length : 0)),
                length,
                true,
                Range.EXACT,
                Range.EXACT,
                change == Change.INSERTION ? "A".repeat(length) : "",
                "");
    }

    private static Indel open(int start) {
        return new Indel(
                Change.INSERTION, new Region(0, start, start), 0, true, Range.EXACT, Range.EXACT, "ACGT", "TGCA");
    }

    @Test
    void bothEndsOfAJunctionMustAgree() {
        Indel deletion = exact(Change.DELETION, 1000, 4000);
        assertThat(deletion.isLike(exact(Change.DELETION, 1030, 4010))).isTrue();
        assertThat(deletion.isLike(deletion.toJunction())).isTrue();
        assertThat(deletion.isLike(exact(Change.DELETION, 1000, 4200))).isFalse();
        assertThat(deletion.isLike(exact(Change.DUPLICATION, 1000, 4000))).isFalse();
    }

    @Test
    void anAlleleThatMayBeShiftedGoesByItsLength() {
        Indel deletion = exact(Change.DELETION, 1000, 100);
        assertThat(Similarity.distance(deletion, deletion, 500)).isZero();
        assertThat(Similarity.distance(deletion, exact(Change.DELETION, 1400, 80), 500))
                .isCloseTo(0.2, within(0.01));
        assertThat(Similarity.distance(deletion, exact(Change.DELETION, 1600, 100), 500))
                .isInfinite();
        assertThat(Similarity.areAlike(deletion, exact(Change.DELETION, 1600, 100)))
                .isTrue();
        assertThat(Similarity.areAlike(deletion, exact(Change.DELETION, 1000, 60)))
                .isFalse();
        assertThat(Similarity.areAlike(deletion, exact(Change.INSERTION, 1000, 100)))
                .isFalse();
    }

    @Test
    void anInsertionOfUnknownLengthIsLikeALongOneAtItsPlace() {
        assertThat(open(1000).isLike(exact(Change.INSERTION, 1010, 600))).isTrue();
        assertThat(open(1000).isLike(exact(Change.INSERTION, 1010, 30))).isFalse();
        assertThat(open(1000).isLike(exact(Change.INSERTION, 1200, 600))).isFalse();
    }

    @Test
    void aDuplicationMayBeWrittenAsAnInsertionAtItsEndButIsItsRivalInAGraph() {
        Indel copy = exact(Change.DUPLICATION, 1000, 600);
        assertThat(Similarity.distance(open(1000), copy, 500)).isFinite();
        assertThat(Similarity.distance(open(1300), copy, 500)).isInfinite();
        assertThat(open(1000).isLike(copy)).isFalse();
    }

    @Test
    void theSameAlleleHasTheSameLengthAndMovesOnlyInARepeat() {
        Indel deletion = exact(Change.DELETION, 1000, 100);
        assertThat(Similarity.areSame(deletion, exact(Change.DELETION, 1005, 100), false))
                .isTrue();
        assertThat(Similarity.areSame(deletion, exact(Change.DELETION, 1000, 99), false))
                .isFalse();
        assertThat(Similarity.areSame(deletion, exact(Change.DELETION, 1080, 100), false))
                .isFalse();
        assertThat(Similarity.areSame(deletion, exact(Change.DELETION, 1080, 100), true))
                .isTrue();
    }

    @Test
    void likenessIsSymmetric() {
        Random random = new Random(1);
        Change[] changes = {Change.DELETION, Change.INSERTION, Change.DUPLICATION};
        Supplier<Indel> draw = () -> random.nextInt(5) == 0
                ? open(1000 + random.nextInt(200))
                : exact(changes[random.nextInt(3)], 1000 + random.nextInt(200), 50 + random.nextInt(200));
        for (int i = 0; i < 2000; i++) {
            Indel one = draw.get();
            Indel other = draw.get();
            for (int shift : new int[] {Allele.SLACK, 500, Similarity.ANYWHERE}) {
                assertThat(Similarity.distance(one, other, shift)).isEqualTo(Similarity.distance(other, one, shift));
            }
        }
    }

    @Test
    void anEstimatedGainIsLikeAnotherEstimateInsideItsInterval() {
        Indel wide = Indel.estimated(Change.INSERTION, 0, 1000, 108, new Range(0, 145), new Range(-72, 90));
        IntFunction<Indel> other =
                length -> Indel.estimated(Change.DUPLICATION, 0, 1000, length, Range.EXACT, Range.around(10));
        assertThat(Site.of(wide).distance(other.apply(54))).isFinite();
        assertThat(Site.of(wide).distance(other.apply(30))).isInfinite();
    }
}
