package cliquesv.locus;

import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Link;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Turns each significant clique or given site into the smallest window that holds it, or into a candidate junction. */
public record Seeds(Contigs contigs, Libraries libraries) {
    /** One fragment may be a chimera, so nothing is proposed for fewer than this. */
    public static final int FEWEST_FRAGMENTS = 2;

    /** The seeds of cliques. Split reads place a junction best, so theirs come first. */
    public Targets ofCliques(List<ScoredClique> cliques) {
        Predicate<ScoredClique> ofPairs = scored -> scored.clique().family().evidence() == Evidence.PAIRS;
        List<ScoredClique> chosen =
                new ArrayList<>(cliques.stream().filter(ofPairs.negate()).toList());
        chosen.addAll(PairEvents.representatives(
                cliques.stream()
                        .filter(ofPairs)
                        .filter(scored -> scored.clique().support() >= FEWEST_FRAGMENTS)
                        .toList(),
                libraries));
        chosen.sort(Comparator.comparing((ScoredClique scored) -> !isSplit(scored.clique()))
                .thenComparing(ScoredClique.BEST_FIRST));
        return Targets.of(chosen.stream().map(this::of).toList());
    }

    private static boolean isSplit(Clique clique) {
        return clique.family().evidence() == Evidence.SPLIT
                || (clique.link() != null && clique.region().length() == 0);
    }

    /** Whether a clique points to a junction that no window can hold. */
    public boolean isJunction(ScoredClique scored) {
        return of(scored).windows().isEmpty();
    }

    private Targets of(ScoredClique scored) {
        LocusSources source = LocusSources.of(List.of(scored));
        Clique clique = scored.clique();
        Region region = clique.region();
        Change change = clique.family().change();
        Link link = clique.link();
        if (link != null) {
            return of(
                    source,
                    Junction.estimated(
                            middle(region, link.keepsLeft()),
                            Range.around(region.length() / 2),
                            middle(link.far(), link.farKeepsLeft()),
                            Range.around(link.far().length() / 2)));
        }
        if (change == Change.BREAKPOINT || clique.family().evidence() == Evidence.REPEAT) {
            return window(region, List.of(), source);
        }
        if (change == Change.INSERTION) {
            return window(isSplit(clique) ? aroundInsertion(region, clique.length()) : region, List.of(), source);
        }
        int spare = (region.length() - clique.length()) / 2;
        int slack = Math.abs(spare) + (int) Math.ceil(2 * clique.lengthError());
        Indel hint = Indel.estimated(
                change,
                region.contig(),
                Math.max(0, region.start() + spare),
                clique.length(),
                Range.around(slack),
                Range.EXACT);
        return clique.length() > libraries.longestFragment()
                ? of(source, hint.toJunction())
                : window(region, isSplit(clique) ? List.of(hint) : List.of(), source);
    }

    private static Breakend middle(Region region, boolean keepsLeft) {
        return new Breakend(region.contig(), (region.start() + region.end()) >>> 1, keepsLeft);
    }

    public Targets of(Site site) {
        LocusSources source = LocusSources.of(site);
        if (site.allele() instanceof SingleBreakend single) {
            return window(single.end().point(), List.of(), source);
        }
        if (!(site.allele() instanceof Indel allele)) {
            return of(source, (Junction) site.allele());
        }
        if (allele.change() != Change.INSERTION && allele.length() > libraries.longestFragment()) {
            return of(source, allele.toJunction());
        }
        int slack = allele.precise()
                ? 0
                : Math.min(
                        libraries.longestFragment(),
                        Math.max(
                                -allele.position().low(),
                                Math.max(
                                        allele.position().high(),
                                        allele.endRange().high())));
        Region region = contigs.pad(allele.affected().hull(site.replaced()), 0);
        return window(
                contigs.pad(
                        allele.change() == Change.INSERTION ? aroundInsertion(region, allele.length()) : region, slack),
                List.of(),
                source);
    }

    private static Targets window(Region region, List<Allele> hints, LocusSources source) {
        return Targets.of(new Locus(region, false, hints, source));
    }

    /**
     * A junction becomes a candidate, with ends as wide as they are uncertain. One window holds a short deletion or
     * duplication.
     */
    private Targets of(LocusSources source, Junction hint) {
        Region first = around(hint.first(), hint.firstRange());
        Region second = around(hint.second(), hint.secondRange());
        return hint.isCollinear() && hint.first().distance(hint.second()) <= libraries.longestFragment()
                ? window(first.hull(second), List.of(hint), source)
                : new Targets(List.of(), List.of(new CandidateJunction(first, second, List.of(hint), source)));
    }

    private Region around(Breakend end, Range range) {
        int most = libraries.longestFragment();
        return contigs.clip(
                end.contig(),
                (long) end.position() + Math.max(-most, range.low()),
                (long) end.position() + Math.min(most, range.high()));
    }

    /** An insertion that copies the bases beside it must be assembled past them. */
    private Region aroundInsertion(Region region, int length) {
        int room = Math.min(region.start(), contigs.length(region.contig()) - region.end()) - Loci.SHORTEST_FLANK;
        return contigs.pad(region, Math.max(0, Math.min(room, Math.min(length, libraries.readLength()))));
    }
}
