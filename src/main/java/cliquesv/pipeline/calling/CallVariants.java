package cliquesv.pipeline.calling;

import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.base.Parallel;
import cliquesv.call.CallObserver;
import cliquesv.call.SomaticCaller;
import cliquesv.format.json.InsertJson;
import cliquesv.format.parquet.Footer;
import cliquesv.format.records.Annotations;
import cliquesv.format.records.IndelRecords;
import cliquesv.format.records.SvRecords;
import cliquesv.format.sites.KnownFile;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfShard;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.locus.Locus;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Totals;
import cliquesv.pipeline.common.Workers;
import cliquesv.variant.Event;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stage that turns the significant cliques into the calls of one shard. A record belongs to the shard of its POS.
 */
public final class CallVariants {
    private final Inputs inputs;
    private final GivenPloidy given;
    private final KnownFile known;
    private final boolean breakends;
    private final String knownFingerprint;

    /**
     * Checks the file of known alleles, if there is one.
     *
     * @param breakends whether to write every junction as breakends
     */
    public CallVariants(Inputs inputs, GivenPloidy given, @Nullable Path knownFile, boolean breakends) {
        this.breakends = breakends;
        this.inputs = inputs;
        this.given = given;
        known = new KnownFile(knownFile, inputs.reference());
        knownFingerprint = known.check();
    }

    /**
     * Where the calls go.
     *
     * @param file that of the deletions and insertions; with a normal, that of all that only its tumour has
     * @param structural the file of all variants of 50 bp and more; null if it is not wanted, and with a normal
     */
    public record Outputs(
            Path file, @Nullable Path structural, @Nullable Normal normal) {}

    /**
     * Calls some regions.
     *
     * @param segmentsFile what {@code segment} wrote; null to make no call by depth
     * @param excluded where no call is made, though the shard answers for it
     * @return the regions where work was limited, by reason, in this stage and before it
     */
    public Map<String, RegionSet> run(
            Path significant,
            @Nullable Path segmentsFile,
            RegionSet regions,
            RegionSet excluded,
            Outputs outputs,
            Workers workers) {
        Footer footer = inputs.readFooter(significant);
        Footer.Search search = footer.requireSearch();

        if (given.mosaic() && search.settings().pairsOnly()) {
            throw new InputException(significant + " was made with --evidence pairs, but --normal and --mosaic need "
                    + "the reads' bases: enumerate the cliques again without that option.");
        }
        RegionSet searched = regions.intersect(footer.scope().regions());
        RegionSet owned = searched.minus(excluded);
        Contigs contigs = inputs.contigs();
        Normal normal = outputs.normal;
        CopyNumbers copies = CopyNumbers.of(inputs, footer, segmentsFile, given, normal);
        Outcomes outcomes = new Calling(inputs, significant, footer, copies, known)
                .call(owned, excluded, workers, CallObserver.NONE);

        List<String> lines = new ArrayList<>(settingsLines(search, copies));
        given.contradiction(copies.person(), contigs).ifPresent(warning -> {
            lines.add("##" + GivenPloidy.WARNING_KEY + "=" + warning);
            workers.progress().note("warning: " + warning);
        });
        VcfShard shard =
                new VcfShard(regions, searched.bases(), footer.scope().regions().bases());
        lines.addAll(shard.headerLines(contigs));
        if (normal != null) {
            JsonNode model = InsertJson.toJson(normal.libraries().model());
            lines.add("##" + VcfHeader.NORMAL_KEY + "=" + Hashing.fingerprint(model.toString()));
        }
        List<String> samples = normal == null ? List.of(footer.sample()) : normal.samples(footer.sample());
        List<String> counts = outcomes.count(owned).headerLines();
        Function<VcfFlavour, VcfHeader> header =
                flavour -> VcfHeader.of(flavour, contigs, samples, lines).with(counts);

        Reference reference = inputs.reference();
        List<Event> events = outcomes.events();
        Annotations annotations = new Annotations(events, outcomes.known(), reference, search.libraries());
        SvRecords records = new SvRecords(reference, breakends);
        Path structural = outputs.structural;
        try (VcfWriter writer = new VcfWriter(
                        outputs.file, header.apply(normal == null ? VcfFlavour.INDELS : VcfFlavour.STRUCTURAL));
                VcfWriter all =
                        structural == null ? null : new VcfWriter(structural, header.apply(VcfFlavour.STRUCTURAL))) {
            if (normal == null) {
                int longest = search.settings().maxLength();
                Function<Event, List<VcfLine>> indel = event ->
                        IndelRecords.of(event, reference, longest).stream().toList();
                write(
                        Parallel.map(events, workers.threads(), event -> annotations.add(indel.apply(event), event))
                                .stream(),
                        owned,
                        writer);
            } else {
                write(
                        somatic(events, owned, normal.against(inputs, search.libraries(), copies), workers)
                                .map(one -> annotations.add(
                                        records.somatic(one.event(), one.inNormal(), one.junctionCopies()),
                                        one.event())),
                        owned,
                        writer);
            }
            if (all != null) {
                write(
                        Parallel.map(events, workers.threads(), event -> annotations.add(records.of(event), event))
                                .stream(),
                        owned,
                        all);
                all.finish();
            }
            writer.finish();
        }
        return capped(search, outcomes, owned);
    }

    private static Map<String, RegionSet> capped(Footer.Search search, Outcomes outcomes, RegionSet owned) {
        Totals totals = new Totals();
        totals.addCapped(search.capped());
        outcomes.calls().limits().forEach(totals::addCapped);
        Map<String, RegionSet> capped = totals.capped();
        capped.replaceAll((reason, set) -> set.intersect(owned));
        return capped;
    }

    /** Only the events that can have a record in the regions are tested. */
    private Stream<SomaticCaller.Result> somatic(
            List<Event> events, RegionSet owned, SomaticCaller caller, Workers workers) {
        List<Event> own = events.stream()
                .filter(event -> event.first().quality() > 0)
                .filter(event -> event.ends().stream()
                        .anyMatch(end -> owned.overlaps(inputs.contigs().pad(end.point(), Locus.PAD))))
                .sorted(Comparator.comparing(event -> event.ends().get(0)))
                .toList();
        List<SomaticCaller.Result> results = new ArrayList<>();
        workers.inBatches("Comparing with the normal", own, caller::call, results::addAll);
        return results.stream().filter(result -> !result.isInherited());
    }

    private void write(Stream<List<VcfLine>> lines, RegionSet owned, VcfWriter writer) {
        Contigs contigs = inputs.contigs();
        lines.flatMap(List::stream)
                .filter(line -> owned.contains(contigs.indexOf(line.contig()), line.position() - 1))
                .sorted(VcfLine.order(contigs))
                .forEachOrdered(writer::add);
    }

    /** All that the calls depend on, in a form that is the same for any sharding, so that gather can compare it. */
    private List<String> settingsLines(Footer.Search search, CopyNumbers copies) {
        String settings = Footer.toJson(search.settings())
                .put("fdr", search.fdr())
                .propertyStream()
                .map(field -> field.getKey() + ":" + field.getValue().asText())
                .collect(Collectors.joining(" "));
        String inputsText = InsertJson.toJson(search.model()) + " " + search.tests() + copies.fingerprint()
                + knownFingerprint + (breakends ? "breakends" : "");
        return List.of("##cliquesvSettings=" + settings, "##cliquesvInputs=" + Hashing.fingerprint(inputsText));
    }
}
