package cliquesv.call;

import cliquesv.copynumber.SpanDepth;
import cliquesv.copynumber.TumourFit;
import cliquesv.filter.Artefact;
import cliquesv.filter.Filters;
import cliquesv.filter.SomaticModel;
import cliquesv.library.Libraries;
import cliquesv.locus.LocusReader;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Genotype;
import cliquesv.variant.Site;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.Contrast;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests the events of a tumour against the reads of its normal.
 *
 * @param fit that of the tumour, if it has one
 */
public record SomaticCaller(
        LocusReader tumour,
        LocusReader normal,
        SpanDepth ofNormal,
        @Nullable TumourFit fit) {
    /**
     * An event of the tumour, with the quality and the filters of a somatic one.
     *
     * @param inNormal the normal's genotype at each of its parts
     * @param artefacts what else it could be, in the light of the normal
     * @param junctionCopies its mean copies in a tumour cell; NaN if they are not known
     */
    public record Result(Event event, List<Genotype> inNormal, List<Artefact> artefacts, double junctionCopies) {
        /** Whether the normal plainly has it too. Where none of its fragments does, that is only a guess. */
        public boolean isInherited() {
            return artefacts.stream().anyMatch(SomaticModel::isShown)
                    && inNormal.stream().anyMatch(genotype -> genotype.support().alt() > 0);
        }
    }

    /** Both samples are weighed in the same way, so that an allele whose record tells its reads badly is no new one. */
    public List<Result> call(List<Event> events) {
        List<Event> placed = events.stream()
                .filter(event -> event.kind() != Event.Kind.COPY_AS_INSERTION)
                .toList();
        Map<Allele, Site> sites = new LinkedHashMap<>();
        placed.stream().filter(event -> event.kind() != Event.Kind.DEPTH).forEach(event -> event.parts()
                .forEach(part -> sites.put(part.allele(), Site.of(part.allele(), tumour.reference()))));
        Function<Variant, Contrast> inTumour = weigh(sites, tumour);
        Function<Variant, Contrast> inNormal = weigh(sites, normal);
        return placed.stream()
                .map(event -> event.kind() == Event.Kind.DEPTH ? byDepth(event) : result(event, inTumour, inNormal))
                .toList();
    }

    /** A tumour's segments rest only on the places where its normal has the natural copies, if that has depth there. */
    private Result byDepth(Event event) {
        int ploidy = event.first().genotype().ploidy();
        Genotype absent = ofNormal.withCopies(
                Genotype.absent(ploidy, Support.NONE), event.first().allele());
        return new Result(
                event,
                List.of(Double.isNaN(absent.support().copies()) ? Genotype.unknown(ploidy, Support.NONE) : absent),
                List.of(),
                Double.NaN);
    }

    private double copies(Contrast junction) {
        Libraries libraries = tumour.libraries();
        return fit == null
                ? Double.NaN
                : junction.rate()
                        / (libraries.rate() * libraries.model().karyotype().level() * fit.perCopy() * fit.purity());
    }

    /** The depth of an allele's place over the tumour's, which in a panel says nothing. */
    private double gain(Contrast allele) {
        Libraries libraries = tumour.libraries();
        return allele.fraction() == 0 || libraries.coverage().isTargeted()
                ? 1
                : allele.rate() / (allele.fraction() * libraries.rate());
    }

    private static Function<Variant, Contrast> weigh(Map<Allele, Site> sites, LocusReader reader) {
        Map<Site, Contrast> all = AlleleAlone.weigh(List.copyOf(sites.values()), reader);
        return part -> all.getOrDefault(sites.get(part.allele()), Contrast.NONE);
    }

    private Result result(Event event, Function<Variant, Contrast> inTumour, Function<Variant, Contrast> inNormal) {
        Contrast own =
                event.parts().stream().map(inTumour).reduce(Contrast::and).orElseThrow();
        List<Artefact> artefacts = new SomaticModel(
                        own,
                        event.parts().stream()
                                .map(inNormal)
                                .reduce(Contrast::and)
                                .orElseThrow(),
                        event.first().genotype().support().fraction(),
                        gain(own))
                .artefacts();
        return new Result(
                new Event(
                        event.kind(),
                        event.parts().stream()
                                .map(part -> Filters.against(artefacts, part))
                                .toList()),
                event.parts().stream()
                        .map(part -> ofNormal.withCopies(
                                genotype(part.genotype().ploidy(), inNormal.apply(part), artefacts.get(0)),
                                part.allele()))
                        .toList(),
                artefacts,
                copies(own));
    }

    /**
     * A normal that has an allele gives no record, so its genotype is the reference, as surely as it has not inherited
     * it.
     */
    private static Genotype genotype(int ploidy, Contrast reads, Artefact inherited) {
        Support support = reads.tally().support().withFraction(reads.fraction());
        return support.alt() + support.ref() == 0
                ? Genotype.unknown(ploidy, support)
                : Genotype.of(
                        IntStream.rangeClosed(0, ploidy)
                                .mapToDouble(copies -> copies == 0 ? 0 : -Math.max(0, inherited.logOdds()))
                                .toArray(),
                        IntStream.rangeClosed(0, ploidy)
                                .mapToDouble(copies -> reads.logLikelihood().applyAsDouble((double) copies / ploidy))
                                .toArray(),
                        support);
    }
}
