package cliquesv.pipeline.cohort;

import cliquesv.base.Hashing;
import cliquesv.base.Parallel;
import cliquesv.call.Calls;
import cliquesv.call.ClusterCaller;
import cliquesv.call.LocusWeigher;
import cliquesv.call.Observer;
import cliquesv.call.ShardPlan;
import cliquesv.call.SiteGenotyper;
import cliquesv.clique.Change;
import cliquesv.copynumber.DepthGenotyper;
import cliquesv.copynumber.SpanDepth;
import cliquesv.evidence.Estimator;
import cliquesv.evidence.Settings;
import cliquesv.format.json.InsertJson;
import cliquesv.format.records.SampleColumns;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.sites.VcfSites;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfShard;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.library.SampleModel;
import cliquesv.locus.Loci;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.Seeds;
import cliquesv.locus.Targets;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Workers;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Site;
import cliquesv.variant.Support;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stage that genotypes one sample at given sites. A record belongs to the shard of its POS. */
public record GenotypeSites(Inputs inputs, Path sitesFile, SampleModel model, Ploidy ploidy) {
    /** Shorter indels are a small-variant caller's business. The limit is below ours, since tools differ near it. */
    private static final int SHORTEST = 10;

    private static final String STEP = "Genotyping";

    /**
     * A record, and for each of its ALT alleles the sites: none if it cannot be genotyped, and two for an inversion.
     */
    private record Entry(VcfLine line, int contig, int start, List<List<Site>> sites) {
        Stream<Site> allSites() {
            return sites.stream().flatMap(List::stream);
        }
    }

    /** The model in a file, or else one estimated now. */
    public static SampleModel model(Inputs inputs, @Nullable Path insertFile) {
        return insertFile == null ? new Estimator(inputs.reads()).estimate(null) : inputs.readModel(insertFile);
    }

    /** Writes every record in the regions. Those that are excluded are written without a genotype. */
    public void run(RegionSet regions, RegionSet excluded, Path output, Workers workers) {
        Contigs contigs = inputs.contigs();
        VcfSites reader = new VcfSites(sitesFile, inputs.reference());

        long[] total = {0};
        long[] digest = {0};
        VcfHeader given = VcfReader.read(sitesFile, line -> {
            reader.contig(line);
            reader.note(line);
            total[0]++;
            digest[0] = Hashing.mix(
                    digest[0] + Hashing.of(line.withSamples(List.of()).text()));
        });
        reader.requireSameGenome(given);
        // A junction can bring any site of the genome into a neighbourhood of this shard.
        Set<Site> all = new LinkedHashSet<>();
        List<Entry> entries = new ArrayList<>();
        VcfReader.read(sitesFile, line -> {
            Entry entry = entry(line, reader, excluded);
            entry.allSites().forEach(all::add);
            if (regions.contains(entry.contig, entry.start) || event(line).isPresent()) {
                entries.add(entry);
            }
        });
        List<Entry> own = withPartners(entries).stream()
                .filter(entry -> regions.contains(entry.contig, entry.start()))
                .sorted(Comparator.comparingInt(Entry::contig).thenComparingInt(entry -> entry.line.position()))
                .toList();
        Map<Site, Genotype> genotypes = genotype(all, own, workers);

        List<String> lines = new ArrayList<>(List.of("##cliquesvInputs="
                + Hashing.fingerprint(InsertJson.toJson(model) + " " + digest[0] + excluded.regions()
                        + ploidy.haploid().regions() + " " + ploidy.haplotypes() + ploidy.mosaic())));
        lines.addAll(new VcfShard(regions, own.size(), total[0]).headerLines(contigs));
        VcfFlavour flavour = VcfFlavour.toGenotype(given);
        try (VcfWriter writer = new VcfWriter(
                output,
                VcfHeader.of(flavour, contigs, List.of(inputs.reads().sample()), lines)
                        .withSiteFieldsOf(given))) {
            DepthGenotyper depth =
                    new DepthGenotyper(new SpanDepth(inputs.reads(), inputs.reference(), new Libraries(model), ploidy));
            Parallel.map(own, workers.threads(), entry -> {
                        Genotype unknown = Genotype.unknown(ploidy.at(entry.contig, entry.start()), Support.NONE);
                        List<Genotype> alleles = IntStream.range(0, entry.sites.size())
                                .mapToObj(alt -> {
                                    Genotype ofJunction = entry.sites.get(alt).stream()
                                            .map(site -> genotypes.getOrDefault(site, unknown))
                                            .reduce((one, other) -> both(one, other, entry.line))
                                            .orElse(unknown);
                                    return excluded.contains(entry.contig, entry.start)
                                            ? ofJunction
                                            : withDepth(entry.line, alt, ofJunction, reader, depth);
                                })
                                .toList();
                        return entry.line.withSamples(
                                entry.line.alt().equals(".")
                                        ? SampleColumns.withoutAlleles(unknown.ploidy())
                                        : SampleColumns.of(flavour, alleles));
                    })
                    .forEach(writer::add);
            writer.finish();
        }
    }

    /** The two junctions of an event have one genotype. A record that stands for both has the fragments of both. */
    private static Genotype both(Genotype one, Genotype other, VcfLine line) {
        return one.and(other).with(line.alt().startsWith("<") ? one.support().plus(other.support()) : one.support());
    }

    /** A record of any change in copy number is carried if a deletion or a duplication is. */
    private static Genotype withDepth(
            VcfLine line, int alt, Genotype ofJunction, VcfSites reader, DepthGenotyper depth) {
        return (VcfCopyNumber.isOfEitherSign(line) ? VcfCopyNumber.ofBothSigns(line) : List.of(line))
                .stream()
                        .flatMap(signed -> reader.sites(signed, alt, SpanDepth.SHORTEST).stream())
                        .map(site -> site.allele() instanceof Indel indel && indel.change() != Change.INSERTION
                                ? depth.weigh(indel, VcfCopyNumber.mayLackJunction(line), ofJunction)
                                : ofJunction)
                        .max(Comparator.comparingInt(Genotype::copies)
                                .thenComparingInt(genotype -> -genotype.quality()))
                        .orElse(ofJunction);
    }

    /** The base that a record belongs to; that of a telomere is the contig's first or last. */
    private static int start(VcfLine line, int contigLength) {
        return Math.max(0, Math.min(line.position(), contigLength) - 1);
    }

    private Entry entry(VcfLine line, VcfSites reader, RegionSet excluded) {
        int contig = reader.contig(line);
        int start = start(line, inputs.contigs().length(contig));
        return new Entry(
                line,
                contig,
                start,
                IntStream.range(0, line.alts().size())
                        .mapToObj(alt -> excluded.contains(contig, start) || VcfCopyNumber.isByDepth(line)
                                ? List.<Site>of()
                                : reader.sites(line, alt, SHORTEST))
                        .toList());
    }

    /** The event of a record, if its file says that it is of a kind whose two junctions share a genotype. */
    private static Optional<String> event(VcfLine line) {
        return VcfJunction.eventKind(line).flatMap(kind -> line.info(VcfField.EVENT.name()));
    }

    private static boolean areHalves(List<Site> sites) {
        return sites.size() == 2
                && sites.get(0).allele() instanceof Junction one
                && sites.get(1).allele() instanceof Junction other
                && JunctionPair.of(one, other).isPresent();
    }

    /** Gives each half of an event the site of the other half too. */
    private static List<Entry> withPartners(List<Entry> entries) {
        Map<String, List<Site>> byEvent = new HashMap<>();
        entries.forEach(entry -> event(entry.line).ifPresent(event -> entry.allSites()
                .forEach(byEvent.computeIfAbsent(event, key -> new ArrayList<>())::add)));
        return entries.stream()
                .map(entry -> {
                    List<Site> both = Stream.concat(
                                    entry.allSites(), event(entry.line).map(byEvent::get).orElse(List.of()).stream())
                            .distinct()
                            .toList();
                    return entry.sites.size() == 1 && entry.sites.get(0).size() == 1 && areHalves(both)
                            ? new Entry(entry.line, entry.contig, entry.start, List.of(both))
                            : entry;
                })
                .toList();
    }

    private Map<Site, Genotype> genotype(Set<Site> all, List<Entry> own, Workers workers) {
        Contigs contigs = inputs.contigs();
        Libraries libraries = new Libraries(model);

        Targets seeds =
                Targets.of(all.stream().map(new Seeds(contigs, libraries)::of).toList());
        ShardPlan plan = new ShardPlan(
                RegionSet.of(own.stream()
                        .flatMap(Entry::allSites)
                        .map(site -> contigs.pad(site.allele().ends().get(0).point(), 1))
                        .toList()),
                seeds.leads(),
                lead -> true,
                contigs,
                libraries,
                Settings.MAX_LENGTH);
        RegionSet wanted = plan.wanted();
        Loci loci = new Loci(inputs.reference(), libraries);
        Targets targets = plan.targets(
                seeds.windows().stream()
                        .filter(seed -> wanted.overlaps(contigs.pad(seed.region(), 1)))
                        .toList(),
                loci);
        List<Locus> windows = SiteGenotyper.feasible(targets.windows(), loci, region -> workers.progress()
                .note("Not genotyped, since the repeat is too long: " + contigs.describe(region)));

        ClusterCaller caller = new ClusterCaller(
                new LocusWeigher(
                        new LocusReader(inputs.reads(), inputs.reference(), libraries, ploidy.mosaic()),
                        ploidy,
                        KnownAlleles.NONE),
                plan,
                new Targets(windows, targets.leads()),
                Observer.NONE);
        Calls calls = new Calls();
        workers.inBatches(STEP, caller.clusters(), caller::call, calls::add);
        if (!ploidy.mosaic()) {
            SiteGenotyper.nest(calls.genotypes());
        }
        return calls.genotypes();
    }
}
