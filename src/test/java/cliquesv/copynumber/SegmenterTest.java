package cliquesv.copynumber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.UnknownReference;
import cliquesv.library.Libraries;
import cliquesv.testing.Models;
import cliquesv.variant.Ploidy;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SegmenterTest {
    private final Random random = new Random(1);
    private double rivalled;

    /** Depth falls by half from 40 to 70 % of G and C, which the model does not know. */
    private List<Segment> segments(Libraries libraries, double[]... copies) {
        Contigs contigs = new Contigs(
                IntStream.range(0, copies.length).mapToObj(i -> "c" + i).toList(),
                Arrays.stream(copies)
                        .mapToInt(bins -> bins.length * DepthBin.LENGTH)
                        .toArray());
        DepthBins bins = new DepthBins(contigs);
        for (int contig = 0; contig < copies.length; contig++) {
            for (int bin = 0; bin < copies[contig].length; bin++) {
                int gc = 35 + random.nextInt(10) + (random.nextInt(10) == 0 ? 25 : 0);
                double fragments = libraries.rate() * DepthBin.LENGTH * copies[contig][bin] / 2 * (gc > 50 ? 0.5 : 1);
                int reads = 2 * Depths.poisson(random, fragments);
                bins.add(new DepthBin(
                        new Region(contig, bin * DepthBin.LENGTH, (bin + 1) * DepthBin.LENGTH),
                        DepthBin.LENGTH,
                        gc * DepthBin.LENGTH / DepthBin.CELL,
                        reads,
                        0,
                        (int) (rivalled * reads)));
            }
        }
        return new Segmenter(new UnknownReference(contigs), libraries, new Ploidy(RegionSet.EMPTY), 1)
                .segment(
                        bins,
                        new HeterozygousSites(),
                        RegionSet.of(IntStream.range(0, copies.length)
                                .mapToObj(contigs::whole)
                                .toList()));
    }

    private List<String> changes(double[]... copies) {
        return segments(Models.LIBRARIES, copies).stream()
                .filter(one -> one.change() != null
                        && one.change().plausible()
                        && one.change().logOdds() > 0)
                .map(one ->
                        one.region().contig() + " " + Math.round(one.region().start() / 1e4) + "-"
                                + Math.round(one.region().end() / 1e4) + ": " + Math.round(2 * one.copies()) / 2.0
                                + " of " + one.change().background())
                .toList();
    }

    @Test
    void aFlatGenomeHasNoChange() {
        assertThat(changes(Depths.copies(6000, 2), Depths.copies(4000, 2))).isEmpty();
    }

    @Test
    void lossesGainsAndMosaicsGetTheirCopies() {
        assertThat(changes(Depths.copies(1000, 2, 100, 1, 1000, 2, 60, 0, 1000, 2, 200, 2.5, 1000, 2, 40, 4, 1000, 2)))
                .containsExactly(
                        "0 50-55: 1.0 of 2.0",
                        "0 105-108: 0.0 of 2.0",
                        "0 158-168: 2.5 of 2.0",
                        "0 218-220: 4.0 of 2.0");
    }

    @Test
    void aLongChangeIsBelievedAfterSpotsThatAreAsLongTogether() {
        assertThat(changes(Depths.copies(1000, 2, 12, 12, 12, 5, 24, 0, 1000, 2)))
                .containsExactly("0 51-52: 0.0 of 2.0");
    }

    @Test
    void aTrisomyIsOneChangeThatMayHoldAnother() {
        assertThat(changes(Depths.copies(8000, 2), Depths.copies(1000, 3, 100, 5, 1000, 3)))
                .containsExactly("1 0-105: 3.0 of 2.0", "1 50-55: 5.0 of 3.0");
    }

    @Test
    void aPlasmidHasItsOwnCopiesAndIsNoGain() {
        assertThat(changes(Depths.copies(8000, 2), Depths.copies(60, 40))).isEmpty();
        assertThat(segments(Models.LIBRARIES, Depths.copies(8000, 2), Depths.copies(60, 40))
                        .get(1)
                        .copies())
                .isCloseTo(40, within(2.0));
    }

    @Test
    void aContigThatWasHardlySequencedIsNotKnown() {
        assertThat(segments(Models.LIBRARIES, Depths.copies(8000, 2), Depths.copies(100, 2, 3900, 0, 100, 2)))
                .extracting(Segment::isKnown)
                .containsExactly(true, false);
        assertThat(segments(Models.LIBRARIES, Depths.copies(1000, 2), Depths.copies(100, 2, 1000, 0, 100, 2)))
                .extracting(Segment::isKnown)
                .containsExactly(true, false);
    }

    @Test
    void aWholeSampleLacksMostOfAShortContigButDepthAloneIsNotBelieved() {
        assertThat(segments(Models.LIBRARIES, Depths.copies(4000, 2), Depths.copies(100, 2, 1000, 0, 100, 2)))
                .filteredOn(segment -> segment.change() != null)
                .singleElement()
                .returns(0.0, Segment::copies)
                .returns(false, loss -> loss.change().plausible())
                .returns(new Region(1, 50_000, 550_000), Segment::region);
    }

    @Test
    void depthAloneIsNotBelievedWhereMostReadsFitAParalog() {
        rivalled = 0.8;
        assertThat(changes(Depths.copies(1000, 2, 100, 1, 1000, 2, 100, 3, 1000, 2, 100, 0, 1000, 2)))
                .containsExactly("0 160-165: 0.0 of 2.0");
    }
}
