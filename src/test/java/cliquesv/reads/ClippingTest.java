package cliquesv.reads;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClippingTest {
    @Test
    void aReadsOwnClippedPartIsNoRivalWhereTheAlignerNeverSplits() {
        assertThat(Clipping.CLIPS.mapq(2, 135, 115)).isEqualTo(Clipping.WELL_PLACED);
        assertThat(Clipping.CLIPS.mapq(44, 135, 115)).isEqualTo(44);
    }

    @Test
    void aTieOrAShortClipLeavesTheDoubt() {
        assertThat(Clipping.CLIPS.mapq(1, 135, 115)).isOne();
        assertThat(Clipping.CLIPS.mapq(9, 230, 20)).isEqualTo(9);
    }

    @Test
    void anAlignerThatSplitsJudgesEachPartByItself() {
        assertThat(Clipping.SPLITS.mapq(2, 135, 115)).isEqualTo(2);
    }
}
