package cliquesv.pipeline.common;

import cliquesv.evidence.SearchResult;
import cliquesv.format.json.InsertJson;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.Seeds;
import cliquesv.locus.Targets;
import cliquesv.reads.aside.Extractor;
import cliquesv.reads.aside.RecordBuffer;
import cliquesv.score.FalseDiscovery;
import cliquesv.score.ScoredClique;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Chooses what the search of each chunk sets aside for calling. A wrong guess costs only time. */
public final class SetAside {
    /** Which cliques will be significant is guessed from the chunk's own, at this generous rate. */
    private static final double RATE = 0.25;

    /** A chunk's records are held in memory up to this, or a third of the heap in all. */
    private static final long MOST_BYTES = 200L << 20;

    /** A locus can grow by this much as it joins others, and the end of a candidate junction by the next figure. */
    private static final int SLACK = 20;

    private static final int JUNCTION_SLACK = 270;

    private final Reference reference;
    private final Libraries libraries;
    private final long mostBytes;
    private final Queue<RecordBuffer> idle = new ConcurrentLinkedQueue<>();

    public SetAside(Reference reference, Libraries libraries, int threads) {
        this.reference = reference;
        this.libraries = libraries;
        mostBytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / (3L * threads));
    }

    /** What tells the reads of one search from any others. */
    public static String identity(SampleModel model, Contigs contigs) {
        return "pairs of " + InsertJson.toJson(model) + " " + contigs.size() + " " + contigs.bases();
    }

    /** The watcher for the search of one chunk, to be handed back to {@link #pack}. */
    public Extractor extractor() {
        return new Extractor(
                Objects.requireNonNullElseGet(
                        idle.poll(), () -> new RecordBuffer(mostBytes, libraries.longestFragment())),
                reference.contigs());
    }

    /** Packs the reads around the cliques that a chunk's search found, once they are scored. */
    public Extractor.Packed pack(Extractor extractor, RegionSet chunk, List<ScoredClique> cliques, SearchResult found) {
        Contigs contigs = reference.contigs();
        Targets targets = new Loci(reference, libraries)
                .widened(new Seeds(contigs, libraries).ofCliques(likely(cliques, found.tests())), found.repeats());
        List<Region> windows = new ArrayList<>();
        targets.windows().stream()
                .filter(Locus::isFeasible)
                .forEach(locus -> windows.add(contigs.pad(locus.region(), SLACK)));
        targets.junctions()
                .forEach(
                        candidate -> candidate.regions().forEach(end -> windows.add(contigs.pad(end, JUNCTION_SLACK))));
        RegionSet detailed = RegionSet.of(windows);
        Extractor.Packed packed = extractor.pack(chunk, detailed.pad(contigs, libraries.longestFragment()), detailed);
        idle.add(extractor.buffer());
        return packed;
    }

    private List<ScoredClique> likely(List<ScoredClique> scored, Map<String, Long> tests) {
        FalseDiscovery procedure = new FalseDiscovery(tests, RATE, libraries.readLength());
        scored.forEach(one -> procedure.add(one.clique().family(), one.log10P()));
        return scored.stream().filter(procedure::keeps).toList();
    }
}
