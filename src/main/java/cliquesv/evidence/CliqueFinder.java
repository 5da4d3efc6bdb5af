package cliquesv.evidence;

import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionCursor;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.reads.Clipping;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import cliquesv.reads.sample.SampleReads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Finds the cliques of every family in one pass over the reads. Each clique belongs to the position of its first
 * centre, and the pass reads far enough past its regions that what it finds there does not depend on their edges.
 */
public final class CliqueFinder {
    /** A read gets across a shorter repeat, and shows a change in it as a gap or a clip. */
    private static final int SHORTEST_REPEAT = 60;

    private final SampleReads reads;
    private final ReadSource source;
    private final Reference reference;
    private final PairGeometry geometry;
    private final Settings settings;
    private final Alternatives alternatives;

    /** The source gives the sample's records. For the paper's method it may be a spool, which has no bases. */
    public CliqueFinder(
            SampleReads reads,
            ReadSource source,
            Reference reference,
            PairGeometry geometry,
            Settings settings,
            Alternatives alternatives) {
        this.reads = reads;
        this.source = source;
        this.reference = reference;
        this.geometry = geometry;
        this.settings = settings;
        this.alternatives = alternatives;
    }

    /**
     * Searches regions that are small enough for their nodes to be held in memory.
     *
     * @param keepAll whether to keep every clique, with its members, and not only those that can be significant
     */
    public SearchResult find(RegionSet regions, boolean keepAll) {
        return find(regions, keepAll, (window, bases) -> read -> {});
    }

    /** The same, with a watcher for the records of each stretch that is read, which is told its bases. */
    public SearchResult find(RegionSet regions, boolean keepAll, BiFunction<Region, byte[], Consumer<Read>> watchers) {
        SearchResult findings = new SearchResult();
        for (Region region : regions.pad(reads.contigs(), geometry.margin()).regions()) {
            if (reads.occupied()
                            .overlaps(reads.contigs().pad(region, settings.pairsOnly() ? 0 : DepthBin.LONGEST_EMPTY))
                    || alternatives.anyIn(region)) {
                RegionSet owned = RegionSet.of(region).intersect(regions);
                Pass pass = new Pass(new SearchWindow(region, owned, reads.contigs(), keepAll, findings));
                pass.run(watchers.apply(region, pass.bases));
            }
        }
        return findings;
    }

    private final class Pass {
        private final SearchWindow window;
        private final MateTable mates = new MateTable(this::pair);
        private final RegionCursor ownedPlaces;
        private final PairGraph pairs;
        private final SignalGraphs signalGraphs;
        private final Signals signals;
        private final RepeatSpans repeatSpans;
        private final RepeatReads repeatReads;
        private final Satellites satellites;
        private final DepthCounter depth;
        private final AlleleCounter alleles;
        private final byte[] bases;

        /** The single placements of reads whose mates have several. */
        private final Map<Long, Placement> uniqueMates = new HashMap<>();

        Pass(SearchWindow window) {
            this.window = window;
            ownedPlaces = new RegionCursor(window.owned());
            pairs = new PairGraph(window, geometry, settings, (int) Math.min(reads.load(window.region()) / 2, 1 << 20));
            signalGraphs = new SignalGraphs(window, geometry, new ClippedEnds(reference, settings.maxLength()));
            satellites = new Satellites(window.region());
            signals = new Signals(
                    reads.contigs(),
                    settings.maxLength(),
                    geometry.libraries().noise().clipping(),
                    signalGraphs);
            bases = settings.pairsOnly() ? new byte[0] : reference.bases(window.region());
            List<Region> all = TandemRepeats.find(window.region(), bases);
            window.findings().repeats.addAll(all);
            List<Region> repeats = all.stream()
                    .filter(repeat -> repeat.length() >= SHORTEST_REPEAT && window.owns(window.local(repeat.start())))
                    .toList();
            Region spelled = new Region(
                    window.region().contig(),
                    window.region().start(),
                    window.region().start() + bases.length);
            depth = new DepthCounter(
                    spelled, window.owned().intersect(RegionSet.of(spelled)), bases, all, geometry.libraries());
            alleles = new AlleleCounter(spelled, bases);
            repeatSpans = new RepeatSpans(window, repeats, geometry.libraries());
            repeatReads = new RepeatReads(window, repeats, bases, geometry.libraries());
        }

        void run(Consumer<Read> watcher) {
            source.scan(RegionSet.of(window.region()), read -> {
                watcher.accept(read);
                visit(read);
            });
            for (long fragment : alternatives.fragmentsIn(window.region())) {
                List<Placement> placements = new ArrayList<>(alternatives.of(fragment));
                Optional.ofNullable(uniqueMates.get(fragment)).ifPresent(placements::add);
                pairs.addCombinations(placements);
            }
            RegionSet skipped = satellites.find(
                    geometry.libraries().model().depth() / geometry.libraries().readLength());
            window.findings().satellites = window.findings().satellites.union(skipped.intersect(window.owned()));
            SearchWindow searched = window.without(skipped);
            pairs.search(searched);
            signalGraphs.search(searched);
            if (!settings.pairsOnly()) {
                window.findings().bins.addAll(depth.bins(reads.contigs()));
                window.findings().alleles.addAll(alleles.sites(window.owned()));
            }
            repeatSpans.search(searched);
            repeatReads.search(searched);
        }

        @SuppressWarnings("EnumOrdinal") // An array is the cheapest counter, and this runs for every record.
        private void visit(Read read) {
            RecordClass recordClass = RecordClass.of(read, geometry.farthestMate());
            boolean owned = ownedPlaces.overlaps(read.contig(), read.start(), read.start() + 1);
            if (owned) {
                window.findings().byClass[recordClass.ordinal()]++;
            }
            if (!recordClass.isAligned()) {
                return;
            }
            long fragment = read.fragment();
            if (!settings.pairsOnly()) {
                if (owned) {
                    window.findings().divergence =
                            window.findings().divergence.plus(fragment, read, bases, window.local(read.start()));
                }
                satellites.add(read.start(), read.mapq());
                signalGraphs.cover(read);
                depth.add(read);
                alleles.add(read);
                signals.inspect(read, recordClass);
                repeatReads.add(read);
                if (geometry.libraries().noise().clipping() == Clipping.END_TO_END && read.mapq() > 0) {
                    clipForcedEnds(read);
                }
            }
            List<Placement> several = settings.alternatives() ? alternatives.of(fragment) : List.of();
            if (!several.isEmpty()) {
                if (several.stream().noneMatch(one -> one.second() == read.isSecondOfPair())) {
                    uniqueMates.put(fragment, Placement.of(read, 0));
                }
            } else if (recordClass.isPair()) {
                mates.add(fragment, read);
            }
        }

        private void clipForcedEnds(Read read) {
            int[] forced =
                    ForcedEnds.of(read.cigar(), read.bases(), read.qualities(), bases, window.local(read.start()));
            if (forced[0] > 0) {
                signalGraphs.clip(read, read.start() + forced[0], true);
            }
            if (forced[1] > 0) {
                signalGraphs.clip(read, read.end() - forced[1], false);
            }
        }

        private void pair(long fragment, int library, ReadEnd forward, ReadEnd reverse) {
            boolean confident = Math.min(forward.mapq, reverse.mapq) >= Read.CONFIDENT_MAPQ;
            if (ReadEnd.face(forward, reverse)) {
                pairs.add(
                        fragment,
                        library,
                        forward,
                        reverse,
                        PairGeometry.weight(forward.mapq) * PairGeometry.weight(reverse.mapq));
                if (confident) {
                    repeatSpans.add(library, forward, reverse);
                }
            } else if (confident && !settings.pairsOnly()) {
                signalGraphs.everted(fragment, library, forward, reverse);
            }
        }
    }
}
