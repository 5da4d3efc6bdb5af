package cliquesv.call;

import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.graph.BreakpointGraph;
import cliquesv.graph.Edge;
import cliquesv.graph.GraphModel;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.HeldReads;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.ReadCount;
import cliquesv.locus.Seeds;
import cliquesv.locus.Targets;
import cliquesv.locus.WindowReads;
import cliquesv.locus.WindowRecords;
import cliquesv.propose.Haplotype;
import cliquesv.propose.HaplotypeBuilder;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Site;
import cliquesv.weigh.Contrast;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.LocalDepth;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Weighs a sample's reads on one allele and on the reference, with nothing assembled and no neighbour. */
public final class AlleleAlone {

    private AlleleAlone() {}

    /** That of each site, in its window or as the only edge of a graph. One whose window is too long is left out. */
    public static Map<Site, Contrast> weigh(List<Site> sites, LocusReader reader) {
        Contigs contigs = reader.reference().contigs();
        Seeds seeds = new Seeds(contigs, reader.libraries());
        Loci loci = new Loci(reader.reference(), reader.libraries());
        Targets targets =
                Targets.of(sites.stream().map(site -> loci.of(seeds.of(site))).toList());
        Map<Site, Contrast> results = new HashMap<>();
        List<Locus> feasible =
                targets.windows().stream().filter(Locus::isFeasible).toList();
        Iterator<WindowRecords> reads = reader.read(feasible).iterator();
        feasible.forEach(locus -> results.put(
                locus.sources().sites().get(0), inWindow(locus, reads.next().windowReads(), reader)));
        Iterator<BreakendReads> around = reader.around(
                targets.junctions().stream()
                        .map(candidate -> Cluster.of(candidate).regions(contigs))
                        .toList(),
                targets.junctions().stream()
                        .map(candidate -> new HeldReads(reader, List.of()))
                        .toList());
        targets.junctions().stream()
                .map(candidate -> candidate.sources().sites().get(0))
                .forEachOrdered(site -> results.put(site, asEdge(site, around.next(), reader)));
        return results;
    }

    private static Contrast asEdge(Site site, BreakendReads reads, LocusReader reader) {
        return new GraphModel(
                        new BreakpointGraph(
                                List.of(Edge.given(site.allele())),
                                reader.libraries().longestFragment()),
                        reads,
                        reader.reference(),
                        reader.libraries(),
                        new Ploidy(RegionSet.EMPTY),
                        stretch -> ReadCount.NONE)
                .contrast();
    }

    private static Contrast inWindow(Locus locus, WindowReads windowReads, LocusReader reader) {
        Site site = locus.sources().sites().get(0);
        byte[] bases = windowReads.reference().window();
        Haplotype reference = Haplotype.of(Haplotype.Origin.REFERENCE, bases);
        Haplotype allele = new HaplotypeBuilder(reader.reference(), locus.region(), bases).given(site, locus.repeat());
        Genotyper genotyper = new Genotyper(
                windowReads,
                reader.libraries(),
                reference,
                CopyPrior.of(2, false, reader.libraries()),
                new LocalDepth(windowReads, reader.libraries(), 2, 2, 2));
        return Contrast.of(
                genotyper, site.allele(), genotyper.add(List.of(allele)).get(0), reader.libraries());
    }
}
