package cliquesv.call;

import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.graph.Edge;
import cliquesv.graph.Graph;
import cliquesv.graph.GraphModel;
import cliquesv.graph.WalkSearch;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.LocusReads;
import cliquesv.locus.Pileup;
import cliquesv.locus.ReadCount;
import cliquesv.locus.Seeds;
import cliquesv.locus.Surroundings;
import cliquesv.locus.Targets;
import cliquesv.propose.Candidate;
import cliquesv.propose.Spelling;
import cliquesv.variant.Indel;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Site;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.SupportCount;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Weighs a sample's reads on one allele and on the reference, with nothing assembled and no neighbour. */
public final class AlleleAlone {
    /** The allele of a window, and the reference, as its only candidates. */
    public record InWindow(Pileup pileup, Genotyper genotyper, Candidate allele) {
        /** The fragments that tell the allele from the reference. */
        public SupportCount tally() {
            return genotyper.mixtures().tally(List.of(allele), List.of(genotyper.reference()));
        }
    }

    private AlleleAlone() {}

    /**
     * Puts each site to use, in its window or as the only edge of a graph. One whose window is too long is left out.
     */
    public static <R> Map<Site, R> weigh(
            List<Site> sites, LocusReader reader, Function<InWindow, R> inWindow, Function<WalkSearch, R> asEdge) {
        Contigs contigs = reader.reference().contigs();
        Seeds seeds = new Seeds(contigs, reader.libraries());
        Loci loci = new Loci(reader.reference(), reader.libraries());
        Targets<Site> targets =
                Targets.of(sites.stream().map(site -> loci.of(seeds.of(site))).toList());
        Map<Site, R> results = new HashMap<>();
        List<Locus<Site>> feasible =
                targets.windows().stream().filter(Locus::isFeasible).toList();
        Iterator<LocusReads> reads = reader.read(feasible).iterator();
        feasible.forEach(locus -> results.put(
                locus.sources().get(0),
                inWindow.apply(inWindow(locus, reads.next().pileup(), reader))));
        Iterator<Surroundings> around = reader.around(targets.leads().stream()
                        .map(lead -> new Neighbourhood<>(List.of(lead), List.of()).regions(contigs))
                        .toList())
                .iterator();
        targets.leads().stream()
                .map(lead -> lead.sources().get(0))
                .forEachOrdered(site -> results.put(site, asEdge.apply(asEdge(site, around.next(), reader))));
        return results;
    }

    private static WalkSearch asEdge(Site site, Surroundings reads, LocusReader reader) {
        return new WalkSearch(new GraphModel(
                new Graph(List.of(Edge.given(site.allele())), reader.libraries().longestFragment()),
                reads,
                reader.reference(),
                reader.libraries(),
                new Ploidy(RegionSet.EMPTY),
                stretch -> ReadCount.NONE));
    }

    private static InWindow inWindow(Locus<Site> locus, Pileup pileup, LocusReader reader) {
        Site site = locus.sources().get(0);
        byte[] bases = pileup.reference().window();
        Candidate reference = Candidate.of(Candidate.Origin.REFERENCE, bases);
        Candidate allele = site.allele() instanceof Indel indel
                        && !indel.precise()
                        && indel.insertedEnd().isEmpty()
                        && indel.length() > 0
                ? reference.resized(indel.gained())
                : new Spelling(reader.reference(), locus.region(), bases).candidate(Candidate.Origin.GIVEN, site);
        Genotyper genotyper =
                new Genotyper(pileup, reader.libraries(), reference, CopyPrior.of(2, false, reader.libraries()), 2);
        genotyper.add(List.of(allele));
        return new InWindow(pileup, genotyper, allele);
    }
}
