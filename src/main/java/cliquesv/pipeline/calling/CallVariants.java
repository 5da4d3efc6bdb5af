package cliquesv.pipeline.calling;

import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.call.CallObserver;
import cliquesv.call.PairCaller;
import cliquesv.call.SomaticCaller;
import cliquesv.evidence.PairGeometry;
import cliquesv.format.json.InsertJson;
import cliquesv.format.parquet.CliqueTable;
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
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.Inputs;
import cliquesv.pipeline.common.Totals;
import cliquesv.pipeline.common.Workers;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Event;
import cliquesv.variant.Ploidy;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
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

    /** Where the calls go. */
    public sealed interface Outputs {}

    /**
     * The files of one sample.
     *
     * @param indels the file of deletions and insertions
     * @param structural the file of all variants of 50 bp and more; null if it is not wanted
     */
    public record Own(Path indels, @Nullable Path structural) implements Outputs {}

    /** The file of what a tumour has and its normal lacks. */
    public record Somatic(Path file, Normal normal) implements Outputs {}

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
        Footer footer = CliqueTable.SIGNIFICANT.footer(significant);
        inputs.requireOwn(significant, footer);
        Footer.Search search = footer.requireSearch();

        if (given.mosaic() && search.settings().pairsOnly()) {
            throw new InputException(significant + " was made with --evidence pairs, but --normal and --mosaic need "
                    + "the reads' bases: enumerate the cliques again without that option.");
        }
        RegionSet searched = regions.intersect(footer.scope().regions());
        RegionSet owned = searched.minus(excluded);
        CopyNumbers copies = CopyNumbers.of(
                inputs, footer, segmentsFile, given, outputs instanceof Somatic somatic ? somatic.normal : null);
        Calling calling = search.settings().pairsOnly()
                ? pairsOnly(significant, search, owned, copies.ploidy())
                : copies.addTo(
                        Calling.of(
                                inputs,
                                significant,
                                footer,
                                copies.needed(owned),
                                copies.ploidy(),
                                known,
                                workers,
                                CallObserver.NONE),
                        owned,
                        workers);
        Outcomes outcomes = new Outcomes(calling, footer.scope().regions().minus(excluded), inputs.contigs());

        List<String> lines = new ArrayList<>(settingsLines(footer, copies));
        given.contradiction(copies.person(), inputs.contigs()).ifPresent(warning -> {
            lines.add("##" + GivenPloidy.WARNING_KEY + "=" + warning);
            workers.progress().note("warning: " + warning);
        });
        lines.addAll(
                new VcfShard(regions, searched.bases(), footer.scope().regions().bases())
                        .headerLines(inputs.contigs()));
        List<String> counts = outcomes.count(owned).headerLines();
        Reference reference = inputs.reference();
        Annotations annotations = new Annotations(outcomes.events(), calling.known(), reference, search.libraries());
        BiFunction<VcfFlavour, List<String>, VcfHeader> header = (flavour, samples) ->
                VcfHeader.of(flavour, inputs.contigs(), samples, lines).with(counts);
        if (outputs instanceof Somatic somatic) {
            SvRecords records = new SvRecords(reference, breakends);
            lines.add("##" + VcfHeader.NORMAL_KEY + "="
                    + Hashing.fingerprint(
                            InsertJson.toJson(somatic.normal.libraries().model())
                                    .toString()));
            try (VcfWriter writer = new VcfWriter(
                    somatic.file, header.apply(VcfFlavour.STRUCTURAL, somatic.normal.samples(footer.sample())))) {
                write(
                        somatic(
                                        outcomes.events(),
                                        owned,
                                        somatic.normal.against(inputs, search.libraries(), copies),
                                        workers)
                                .flatMap(result -> annotations
                                        .add(
                                                records.somatic(
                                                        result.event(), result.inNormal(), result.junctionCopies()),
                                                result.event())
                                        .stream()),
                        owned,
                        writer);
                writer.finish();
            }
        } else {
            write(
                    (Own) outputs,
                    outcomes.events(),
                    annotations,
                    search.settings().maxLength(),
                    owned,
                    flavour -> header.apply(flavour, List.of(footer.sample())));
        }
        return capped(search, calling, owned);
    }

    private static Map<String, RegionSet> capped(Footer.Search search, Calling calling, RegionSet owned) {
        Totals totals = new Totals();
        totals.addCapped(search.capped());
        totals.addCapped(calling.capped());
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

    private void write(
            Own files,
            List<Event> events,
            Annotations annotations,
            int longest,
            RegionSet owned,
            Function<VcfFlavour, VcfHeader> header) {
        Reference reference = inputs.reference();
        Path structural = files.structural;
        try (VcfWriter indels = new VcfWriter(files.indels, header.apply(VcfFlavour.INDELS));
                VcfWriter all =
                        structural == null ? null : new VcfWriter(structural, header.apply(VcfFlavour.STRUCTURAL))) {
            write(
                    events.stream()
                            .flatMap(event ->
                                    annotations
                                            .add(
                                                    IndelRecords.of(event, reference, longest).stream()
                                                            .toList(),
                                                    event)
                                            .stream()),
                    owned,
                    indels);
            if (all != null) {
                write(
                        events.stream()
                                .flatMap(event ->
                                        annotations.add(new SvRecords(reference, breakends).of(event), event).stream()),
                        owned,
                        all);
                all.finish();
            }
            indels.finish();
        }
    }

    private void write(Stream<VcfLine> lines, RegionSet owned, VcfWriter writer) {
        Contigs contigs = inputs.contigs();
        lines.filter(line -> owned.contains(contigs.indexOf(line.contig()), line.position() - 1))
                .sorted(VcfLine.order(contigs))
                .forEachOrdered(writer::add);
    }

    private Calling pairsOnly(Path significant, Footer.Search search, RegionSet owned, Ploidy ploidy) {
        Libraries libraries = new Libraries(search.model());
        RegionSet wanted = owned.pad(inputs.contigs(), 2L * new PairGeometry(libraries, search.settings()).margin());
        List<ScoredClique> cliques = new ArrayList<>();
        CliqueTable.SIGNIFICANT.readWithoutStatistic(significant, row -> {
            if (Calling.touches(wanted, row, inputs.contigs())) {
                cliques.add(row);
            }
        });
        return new Calling(
                List.of(),
                PairCaller.call(cliques, libraries, ploidy).stream()
                        .map(call -> Event.of(Event.Kind.INDEL, call))
                        .toList(),
                known.within(wanted),
                Map.of());
    }

    /** All that the calls depend on, in a form that is the same for any sharding, so that gather can compare it. */
    private List<String> settingsLines(Footer footer, CopyNumbers copies) {
        Footer.Search search = footer.requireSearch();
        ObjectNode settings = Footer.toJson(search.settings()).put("fdr", search.fdr());
        String inputsText = InsertJson.toJson(search.model()) + " " + search.tests() + copies.fingerprint()
                + knownFingerprint + (breakends ? "breakends" : "");
        return List.of(
                "##cliquesvSettings="
                        + settings.properties().stream()
                                .map(field ->
                                        field.getKey() + ":" + field.getValue().asText())
                                .collect(Collectors.joining(" ")),
                "##cliquesvInputs=" + Hashing.fingerprint(inputsText));
    }
}
