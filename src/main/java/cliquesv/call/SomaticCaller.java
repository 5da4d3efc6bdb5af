package cliquesv.call;

import cliquesv.artefact.Account;
import cliquesv.artefact.Inheritance;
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
public record SomaticCaller(LocusReader tumour, LocusReader normal) {
    /**
     * An event of the tumour, with the quality and the filters of a somatic one.
     *
     * @param inNormal the normal's genotype at each of its parts
     * @param accounts what else it could be, in the light of the normal
     */
    public record Result(Event event, List<Genotype> inNormal, List<Account> accounts) {
        /** Whether the normal plainly has it too. */
        public boolean isInherited() {
            return accounts.stream().anyMatch(account -> account.logOdds() < 0);
        }
    }

    /** Both samples are counted in the same way, so that an allele whose record tells its reads badly is no new one. */
    public List<Result> call(List<Event> events) {
        List<Event> placed = events.stream()
                .filter(event -> event.kind() != Event.Kind.LOOSE_END && event.kind() != Event.Kind.COPY_AS_INSERTION)
                .toList();
        Map<Allele, Site> sites = new LinkedHashMap<>();
        placed.forEach(event ->
                event.parts().forEach(part -> sites.put(part.allele(), Site.of(part.allele(), tumour.reference()))));
        Function<Variant, Support> inTumour = count(sites, tumour);
        Function<Variant, Support> inNormal = count(sites, normal);
        return placed.stream().map(event -> result(event, inTumour, inNormal)).toList();
    }

    private static Function<Variant, Support> count(Map<Allele, Site> sites, LocusReader reader) {
        Map<Site, Support> counts = AlleleAlone.weigh(
                List.copyOf(sites.values()),
                reader,
                window -> window.tally()
                        .support()
                        .withFraction(window.genotyper()
                                .fraction(
                                        List.of(window.allele()),
                                        List.of(window.genotyper().reference()))),
                search -> new EdgeEvidence(search, 0).tally().support());
        return part -> counts.getOrDefault(sites.get(part.allele()), Support.NONE);
    }

    private static Result result(
            Event event, Function<Variant, Support> inTumour, Function<Variant, Support> inNormal) {
        List<Account> accounts = new Inheritance(
                        event.parts().stream()
                                .map(inTumour)
                                .reduce(Support::plus)
                                .orElseThrow(),
                        event.parts().stream()
                                .map(inNormal)
                                .reduce(Support::plus)
                                .orElseThrow(),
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
                        .map(part -> Genotype.of(copies, inNormal.apply(part).withDepthRatio(Double.NaN)))
                        .toList(),
                accounts);
    }
}
