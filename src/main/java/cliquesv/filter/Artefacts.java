package cliquesv.filter;

import cliquesv.describe.ScoredAllele;
import cliquesv.genome.Breakend;
import cliquesv.library.Coverage;
import cliquesv.library.SampleModel;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Support;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the fragments of one allele could be instead, given what its place looks like. */
record Artefacts(Filters place, ScoredAllele finding) {
    /** Beyond the library's clipped reads, this share of misfits means that reads from elsewhere are piled up here. */
    private static final double MOST_MISFITS = 0.25;

    /** The greatest share of ambiguous reads in the flanks. */
    private static final double MOST_AMBIGUITY = 0.7;

    List<Artefact> artefacts() {
        return Stream.of(
                        StrandBias.artefact(finding.tally().strands(), finding.around()).stream(),
                        misplaced(),
                        Artefact.Kind.ISOLATED.where(isIsolated()),
                        Artefact.Kind.LOCAL_CHIMERAS.where(isAsRareAsChimeras()),
                        Artefact.Kind.COLLAPSED.where(isCollapsed()),
                        Artefact.Kind.AMBIGUOUS.where(place.ambiguity() > MOST_AMBIGUITY))
                .flatMap(Function.identity())
                .toList();
    }

    private Support support() {
        return finding.genotype().support();
    }

    private SampleModel sample() {
        return place.libraries().model();
    }

    /** Only an allele that leads out of its window can be made of another place's reads. */
    private Stream<Artefact> misplaced() {
        Mismapping mismapping = new Mismapping(
                place.reference(),
                place.libraries(),
                place.rate(),
                place.mosaic() ? 0 : 1.0 / finding.genotype().ploidy());
        // An end that explains less than half of what the reference does not is only the commonest of many.
        boolean outnumbered = place.misfits().count() > support().alt();
        if (finding.allele() instanceof Junction junction) {
            boolean flat = finding.context().depthChange()
                    < 2 * Filters.FLAT * finding.context().oneCopy();
            // A window would have assembled a junction within a fragment's reach, if its reads agreed.
            boolean local = junction.isCollinear()
                    && junction.first().distance(junction.second())
                            <= place.libraries().longestFragment();
            return local
                    ? Artefact.Kind.MISFITS.where(outnumbered && place.misfits().significant())
                    : mismapping.artefacts(
                            junction,
                            support(),
                            linkage(),
                            finding.context().paired(),
                            isPiledUp() && outnumbered,
                            junction.isCollinear() && !flat);
        }
        if (finding.allele() instanceof Indel indel && indel.insertedEnd().isEmpty()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(mismapping.artefact(linkage())),
                Artefact.Kind.MISFITS.where(place.misfits().significant()
                        && place.misfits().count()
                                > finding.allele().ends().size() * support().alt()));
    }

    private Linkage linkage() {
        return Linkage.of(
                finding.tally().favouring(),
                finding.allele().ends(),
                place.libraries().longestFragment());
    }

    private boolean isPiledUp() {
        return place.misfits().share() > MOST_MISFITS + sample().noise().clip();
    }

    /** One end of a junction may be a repeat, whose reads are aligned to another copy. */
    private boolean isIsolated() {
        return Filters.isIsolated(place.relativeDepth(), place.libraries()) && !(finding.allele() instanceof Junction);
    }

    private boolean isAsRareAsChimeras() {
        List<Breakend> ends = finding.allele().ends();
        return place.mosaic()
                && ends.get(0).distance(ends.get(ends.size() - 1))
                        <= place.libraries().longestFragment()
                && support().fraction() < FoldBacks.localChimeras(sample().noise());
    }

    /**
     * Reads from a copy that the reference lacks look like one allele among others, never like the only one. The copies
     * that a tumour has gained are alike, so that their reads fit.
     */
    private boolean isCollapsed() {
        boolean gained = (place.mosaic() && !place.misfits().significant())
                || (finding.allele() instanceof Junction junction && junction.precise() && !isPiledUp());
        return !sample().coverage().isTargeted()
                && place.relativeDepth() > Coverage.PILE_UP
                && finding.genotype().copies() < finding.genotype().ploidy()
                && !gained;
    }
}
