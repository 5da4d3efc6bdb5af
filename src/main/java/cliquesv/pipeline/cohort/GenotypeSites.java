package cliquesv.pipeline.cohort;

import static java.util.Objects.requireNonNull;

import cliquesv.base.Hashing;
import cliquesv.base.Parallel;
import cliquesv.call.CallObserver;
import cliquesv.call.Calls;
import cliquesv.call.Cluster;
import cliquesv.call.ClusterCaller;
import cliquesv.call.ReferenceScreen;
import cliquesv.call.ShardPlan;
import cliquesv.call.SiteGenotyper;
import cliquesv.call.WindowScorer;
import cliquesv.clique.Change;
import cliquesv.copynumber.DepthGenotyper;
import cliquesv.copynumber.SpanDepth;
import cliquesv.evidence.Settings;
import cliquesv.format.json.InsertJson;
import cliquesv.format.records.CohortRecord;
import cliquesv.format.records.SampleColumns;
import cliquesv.format.records.SampleFacts;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.sites.VcfSites;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfShard;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.locus.CandidateJunction;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.Seeds;
import cliquesv.locus.Targets;
import cliquesv.pipeline.cohort.ShardSites.Entry;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Workers;
import cliquesv.reads.BinCounts;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Site;
import cliquesv.variant.Support;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stage that genotypes one sample at given sites. A record belongs to the shard of its POS. */
public record GenotypeSites(Inputs inputs, Path sitesFile, Libraries libraries, Ploidy ploidy) {
    /** Sites farther apart than this share no window, and no chain of them. */
    private static final int REACH = 20_000;

    /**
     * Writes every record in the regions. Those that are excluded are written without a genotype.
     *
     * @param done a file whose records are left out, since the sample has its genotypes there. They still compete
     */
    public void run(RegionSet regions, RegionSet excluded, @Nullable Path done, Path output, Workers workers) {
        Contigs contigs = inputs.contigs();
        ShardSites sites = new ShardSites(sitesFile, inputs.reference(), regions, excluded);
        ShardSites earlier = done == null ? null : new ShardSites(done, inputs.reference(), regions, excluded);
        Set<String> known = earlier == null
                ? Set.of()
                : earlier.own().stream().map(CohortRecord::identity).collect(Collectors.toSet());
        List<VcfLine> lines = sites.own().stream()
                .filter(line -> known.isEmpty() || !known.contains(CohortRecord.identity(line)))
                .toList();
        VcfFlavour flavour = VcfFlavour.toGenotype(sites.header());
        List<String> meta = new ArrayList<>(List.of("##cliquesvInputs="
                + Hashing.fingerprint(InsertJson.toJson(libraries.model()) + " " + sites.digest() + " "
                        + (earlier == null ? 0 : earlier.digest()) + excluded.regions()
                        + ploidy.haploid().regions() + " " + ploidy.haplotypes() + ploidy.mosaic())));
        meta.add(SampleFacts.of(libraries.model(), contigs).headerLine());
        meta.addAll(new VcfShard(regions, sites.own().size(), sites.total()).headerLines(contigs));
        List<VcfLine> genotyped = genotyped(sites, lines, excluded, flavour, workers);
        VcfHeader header = VcfHeader.of(flavour, contigs, List.of(inputs.reads().sample()), meta);
        try (VcfWriter writer = new VcfWriter(output, header.withSiteFieldsOf(sites.header()))) {
            genotyped.forEach(writer::add);
            writer.finish();
        }
    }

    private List<VcfLine> genotyped(
            ShardSites sites, List<VcfLine> lines, RegionSet excluded, VcfFlavour flavour, Workers workers) {

        SpanDepth uncounted = new SpanDepth(inputs.reads(), inputs.reference(), libraries, ploidy);
        Map<VcfLine, List<List<Indel>>> spans = new HashMap<>();
        lines.forEach(line -> spans.put(
                line,
                IntStream.range(0, line.alts().size())
                        .mapToObj(alt -> spans(line, alt, sites.reader()).toList())
                        .toList()));
        BinCounts bins = new BinCounts(
                inputs.reads(),
                RegionSet.of(spans.values().stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .flatMap(span -> uncounted.tiles(span).stream())
                        .toList()));
        Map<Site, Genotype> genotypes = new HashMap<>();
        List<Entry> entries = screen(sites, lines, bins, genotypes, workers);
        Map<VcfLine, Entry> byLine =
                ShardSites.withPartners(entries).stream().collect(Collectors.toMap(Entry::line, entry -> entry));
        List<Entry> own = lines.stream()
                .map(line -> requireNonNull(byLine.get(line)))
                .sorted(Comparator.comparingInt(Entry::contig)
                        .thenComparingInt(entry -> entry.line().position()))
                .toList();
        Predicate<Site> isOpen = site -> !genotypes.containsKey(site);
        genotypes.putAll(call(
                entries.stream()
                        .sorted(Comparator.comparing(Entry::line, VcfLine.order(inputs.contigs())))
                        .flatMap(Entry::allSites)
                        .filter(isOpen)
                        .distinct()
                        .toList(),
                own.stream().flatMap(Entry::allSites).filter(isOpen).collect(Collectors.toSet()),
                workers));
        DepthGenotyper depth = new DepthGenotyper(new SpanDepth(bins, inputs.reference(), libraries, ploidy));
        return Parallel.map(own, workers.threads(), entry -> {
            Genotype unknown = Genotype.unknown(ploidy.at(entry.contig(), entry.start()), Support.NONE);
            VcfLine line = entry.line();
            List<Genotype> alleles = IntStream.range(0, entry.sites().size())
                    .mapToObj(alt -> {
                        Genotype ofJunction = entry.sites().get(alt).stream()
                                .map(site -> genotypes.getOrDefault(site, unknown))
                                .reduce((one, other) -> both(one, other, line))
                                .orElse(unknown);
                        return excluded.contains(entry.contig(), entry.start())
                                ? ofJunction
                                : withDepth(
                                        line, requireNonNull(spans.get(line)).get(alt), ofJunction, depth);
                    })
                    .toList();
            return line.withSamples(
                    line.alt().equals(".")
                            ? SampleColumns.withoutAlleles(unknown.ploidy())
                            : SampleColumns.of(flavour, alleles));
        });
    }

    /**
     * The records that a shard's own depend on. The sites that the screen finds absent get their genotypes here, and
     * any other junction brings in the records at its far end.
     */
    private List<Entry> screen(
            ShardSites sites, List<VcfLine> lines, BinCounts bins, Map<Site, Genotype> absent, Workers workers) {
        Contigs contigs = inputs.contigs();

        ReferenceScreen screen = new ReferenceScreen(inputs.reads(), inputs.reference(), libraries, ploidy);
        Set<String> events =
                lines.stream().flatMap(line -> ShardSites.event(line).stream()).collect(Collectors.toSet());
        List<Entry> entries = new ArrayList<>();
        Set<Site> screened = new HashSet<>();
        List<Entry> more = sites.take(
                RegionSet.of(lines.stream().flatMap(sites::places).toList()).pad(contigs, REACH), events);
        for (BinCounts depth = bins; !more.isEmpty(); depth = new BinCounts(inputs.reads(), RegionSet.EMPTY)) {
            entries.addAll(more);
            List<Site> fresh =
                    more.stream().flatMap(Entry::allSites).filter(screened::add).toList();
            absent.putAll(screen.absent(fresh, depth, workers.threads()));
            List<Region> far = fresh.stream()
                    .filter(site -> !absent.containsKey(site))
                    .flatMap(site -> new Seeds(contigs, libraries).of(site).junctions().stream())
                    .flatMap(GenotypeSites::places)
                    .map(region -> contigs.pad(region, REACH))
                    .toList();
            more = sites.take(RegionSet.of(far), events);
        }
        return entries;
    }

    /** Both ends of a junction, with all between them if they are near enough for a deletion or a duplication. */
    private static Stream<Region> places(CandidateJunction junction) {
        return junction.hint().first().distance(junction.hint().second()) <= Settings.MAX_LENGTH
                ? Stream.of(junction.first().hull(junction.second()))
                : junction.regions().stream();
    }

    /** The two junctions of an event have one genotype. A record that stands for both has the fragments of both. */
    private static Genotype both(Genotype one, Genotype other, VcfLine line) {
        return one.and(other).with(line.alt().startsWith("<") ? one.support().plus(other.support()) : one.support());
    }

    /** The long deletion or duplication that an allele is; both for any change in copy number. */
    private static Stream<Indel> spans(VcfLine line, int alt, VcfSites reader) {
        List<VcfLine> signs = VcfCopyNumber.isOfEitherSign(line) ? VcfCopyNumber.ofBothSigns(line) : List.of(line);
        return signs.stream()
                .flatMap(signed -> reader.sites(signed, alt, SpanDepth.SHORTEST).stream())
                .flatMap(site -> site.allele() instanceof Indel indel && indel.change() != Change.INSERTION
                        ? Stream.of(indel)
                        : Stream.empty());
    }

    /** A record of any change in copy number is carried if a deletion or a duplication is. */
    private static Genotype withDepth(VcfLine line, List<Indel> spans, Genotype ofJunction, DepthGenotyper depth) {
        return spans.stream()
                .map(span -> depth.weigh(span, VcfCopyNumber.mayLackJunction(line), ofJunction))
                .max(Comparator.comparingInt(Genotype::copies).thenComparingInt(genotype -> -genotype.quality()))
                .orElse(ofJunction);
    }

    /** The genotypes of a shard's own sites, among all that may compete with them. */
    private Map<Site, Genotype> call(List<Site> all, Set<Site> own, Workers workers) {
        Contigs contigs = inputs.contigs();

        Targets seeds =
                Targets.of(all.stream().map(new Seeds(contigs, libraries)::of).toList());
        RegionSet starts = RegionSet.of(own.stream()
                .map(site -> contigs.pad(site.allele().ends().get(0).point(), 1))
                .toList());
        ShardPlan plan = new ShardPlan(starts, seeds.junctions(), any -> true, contigs, libraries, Settings.MAX_LENGTH);
        RegionSet wanted = plan.wanted();
        Loci loci = new Loci(inputs.reference(), libraries);
        Targets targets = plan.targets(
                seeds.windows().stream()
                        .filter(seed -> wanted.overlaps(contigs.pad(seed.region(), 1)))
                        .toList(),
                loci);
        List<Locus> windows = SiteGenotyper.feasible(targets.windows(), loci, region -> workers.progress()
                .note("Not genotyped, since the repeat is too long: " + contigs.describe(region)));

        LocusReader reader = new LocusReader(inputs.reads(), inputs.reference(), libraries, ploidy.mosaic());
        WindowScorer scorer = new WindowScorer(reader, ploidy, KnownAlleles.NONE);
        ClusterCaller caller =
                new ClusterCaller(scorer, plan, new Targets(windows, targets.junctions()), CallObserver.NONE);
        Calls calls = new Calls();
        RegionSet places = RegionSet.of(
                own.stream().map(site -> contigs.pad(site.replaced(), 1)).toList());
        Predicate<Site> matters = site -> own.contains(site)
                || (site.allele() instanceof Indel indel && indel.isDeletion() && places.overlaps(indel.region()));
        List<Cluster> clusters = caller.clusters().stream()
                .filter(cluster -> cluster.sources().sites().stream().anyMatch(matters))
                .toList();
        workers.inBatches("Genotyping", clusters, caller::call, calls::add);
        if (!ploidy.mosaic()) {
            SiteGenotyper.nest(calls.genotypes());
        }
        return calls.genotypes();
    }
}
