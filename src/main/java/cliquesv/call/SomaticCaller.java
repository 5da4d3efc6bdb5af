package cliquesv.call;

import cliquesv.artefact.Account;
import cliquesv.artefact.Inheritance;
import cliquesv.copynumber.SpanDepth;
import cliquesv.filter.Filters;
import cliquesv.graph.EdgeEvidence;
import cliquesv.locus.LocusReader;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Genotype;
import cliquesv.variant.Site;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Tests the events of a tumour against the reads of its normal. */
public record SomaticCaller(LocusReader tumour, LocusReader normal, SpanDepth ofNormal) {
    /**
     * An event of the tumour, with the quality and the filters of a somatic one.
     *
     * @param inNormal the normal's genotype at each of its parts
     * @param accounts what else it could be, in the light of the normal
     */
    public record Result(Event event, List<Genotype> inNormal, List<Account> accounts) {
        /** Whether the normal plainly has it too. Where none of its fragments does, that is only a guess. */
        public boolean isInherited() {
            return accounts.stream().anyMatch(account -> account.logOdds() < 0)
                    && inNormal.stream().anyMatch(genotype -> genotype.support().alt() > 0);
        }
    }

    /**
     * What one sample's reads say of an allele.
     *
     * @param fragments all at its place
     * @param inWindow whether it is so short that ordinary pairs favour it by chance
     */
    private record Tally(Support support, int fragments, boolean inWindow) {
        static final Tally NONE = new Tally(Support.NONE, 0, false);

        /** Where the tumour's reads spell the allele, only such reads count. */
        Inheritance.Count count(Tally ofTumour) {
            boolean spelled = inWindow && ofTumour.support.altReads() >= 2;
            return new Inheritance.Count(spelled ? support.altReads() : support.alt(), fragments);
        }
    }

    /** Both samples are counted in the same way, so that an allele whose record tells its reads badly is no new one. */
    public List<Result> call(List<Event> events) {
        List<Event> placed = events.stream()
                .filter(event -> event.kind() != Event.Kind.COPY_AS_INSERTION)
                .toList();
        Map<Allele, Site> sites = new LinkedHashMap<>();
        placed.forEach(event ->
                event.parts().forEach(part -> sites.put(part.allele(), Site.of(part.allele(), tumour.reference()))));
        Function<Variant, Tally> inTumour = tally(sites, tumour);
        Function<Variant, Tally> inNormal = tally(sites, normal);
        return placed.stream().map(event -> result(event, inTumour, inNormal)).toList();
    }

    private static Function<Variant, Tally> tally(Map<Allele, Site> sites, LocusReader reader) {
        Map<Site, Tally> tallies =
                AlleleAlone.weigh(List.copyOf(sites.values()), reader, SomaticCaller::tally, search -> {
                    Support support = new EdgeEvidence(search, 0).tally().support();
                    return new Tally(support, support.alt() + support.ref(), false);
                });
        return part -> tallies.getOrDefault(sites.get(part.allele()), Tally.NONE);
    }

    private static Tally tally(AlleleAlone.InWindow window) {
        double fraction = window.genotyper()
                .mixtures()
                .fraction(List.of(window.allele()), List.of(window.genotyper().reference()));
        return new Tally(
                window.tally().support().withFraction(fraction),
                window.pileup().fragments().size(),
                true);
    }

    private Result result(Event event, Function<Variant, Tally> inTumour, Function<Variant, Tally> inNormal) {
        Function<Function<Variant, Tally>, Inheritance.Count> count = sample -> event.parts().stream()
                .map(part -> sample.apply(part).count(inTumour.apply(part)))
                .reduce(Inheritance.Count::plus)
                .orElseThrow();
        List<Account> accounts = new Inheritance(
                        count.apply(inTumour),
                        count.apply(inNormal),
                        event.first().genotype().support().fraction())
                .accounts();
        double[] copies = new double[event.first().genotype().ploidy() + 1];
        Arrays.fill(copies, -Math.max(0, accounts.get(0).logOdds()));
        copies[0] = 0;
        return new Result(
                new Event(
                        event.kind(),
                        event.parts().stream()
                                .map(part -> Filters.against(accounts, part))
                                .toList()),
                event.parts().stream()
                        .map(part -> ofNormal.withCopies(genotype(copies, inNormal.apply(part).support), part.allele()))
                        .toList(),
                accounts);
    }

    private static Genotype genotype(double[] copies, Support counted) {
        Support support = counted.withDepthRatio(Double.NaN);
        return support.alt() + support.ref() == 0
                ? Genotype.unknown(copies.length - 1, support)
                : Genotype.of(copies, support);
    }
}
