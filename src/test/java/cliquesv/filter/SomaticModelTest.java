package cliquesv.filter;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.weigh.Contrast;
import java.util.List;
import org.junit.jupiter.api.Test;

class SomaticModelTest {
    /** Each fragment tells its allele surely. */
    private static Contrast reads(int favouring, int all) {
        return new Contrast(
                Contrast.NONE.tally(),
                (double) favouring / all,
                0,
                share -> favouring * Math.log(share + 1e-4) + (all - favouring) * Math.log(1 - share + 1e-4),
                List::of);
    }

    private static double odds(int inTumour, int inNormal, int ofNormal) {
        return new SomaticModel(reads(inTumour, 100), reads(inNormal, ofNormal), inTumour / 100.0, 1)
                .artefacts().stream().mapToDouble(Artefact::logOdds).min().orElseThrow();
    }

    @Test
    void aNormalMustHaveEnoughFragmentsAndFewOfTheAllele() {
        double sure = Math.log(100);
        assertThat(odds(30, 0, 50)).isGreaterThan(sure);
        assertThat(odds(30, 2, 50)).as("a tainted normal").isGreaterThan(sure);
        assertThat(odds(30, 22, 50)).as("an inherited allele").isNegative();
        assertThat(odds(95, 22, 50)).as("a lost copy").isNegative();
        assertThat(odds(30, 0, 4)).as("a normal that says little").isLessThan(sure);
        assertThat(odds(6, 3, 50)).as("an artefact of the place").isLessThan(sure);
    }

    @Test
    void onlyTheNormalsReadsShowThatItHasAnAllele() {
        assertThat(new SomaticModel(reads(30, 100), reads(22, 50), 0.3, 1).artefacts())
                .anyMatch(SomaticModel::isShown);
        assertThat(new SomaticModel(reads(30, 100), reads(0, 2), 0.3, 1).artefacts())
                .anyMatch(artefact -> artefact.logOdds() < 0)
                .noneMatch(SomaticModel::isShown);
    }

    @Test
    void aShareThatIsOffInADeepTumourIsNoSignOfAnArtefact() {
        Contrast off =
                new Contrast(Contrast.NONE.tally(), 0.9, 0, reads(1200, 2000).logLikelihood(), List::of);
        assertThat(new SomaticModel(off, reads(0, 50), 0.9, 1).artefacts())
                .allMatch(artefact -> artefact.logOdds() > Math.log(100));
    }

    @Test
    void oneCopyOfManyInAnAmpliconIsLikelierNewThanAnArtefact() {
        assertThat(new SomaticModel(reads(20, 1000), reads(0, 26), 0.02, 1).artefacts())
                .anyMatch(artefact -> artefact.logOdds() < Math.log(100));
        assertThat(new SomaticModel(reads(20, 1000), reads(0, 26), 0.02, 9).artefacts())
                .allMatch(artefact -> artefact.logOdds() > Math.log(100));
    }
}
