package cliquesv.pipeline;

import static java.util.Objects.requireNonNull;

import cliquesv.evidence.Settings;
import cliquesv.format.IndelRecords;
import cliquesv.format.SvRecords;
import cliquesv.format.VcfField;
import cliquesv.format.VcfFlavour;
import cliquesv.format.VcfHeader;
import cliquesv.format.VcfLine;
import cliquesv.format.VcfReader;
import cliquesv.format.VcfSites;
import cliquesv.format.VcfWriter;
import cliquesv.genome.Fasta;
import cliquesv.genome.Reference;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Site;
import cliquesv.variant.SiteMerger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The stage that joins several samples' calls into one list of distinct alleles. */
public final class MergeSites {
    /**
     * What was written, and what was not.
     *
     * @param leftOut the number of ALT alleles, by reason
     */
    public record Result(int distinct, Map<String, Long> leftOut) {}

    private final Reference reference;
    private final Set<Indel> indels = new HashSet<>();
    private final Map<List<Junction>, Event.Kind> events = new HashMap<>();
    private final Map<String, Long> leftOut = new TreeMap<>();
    private boolean structural;

    private MergeSites(Reference reference) {
        this.reference = reference;
    }

    /**
     * Takes the alleles that pass their filters. The result has the form of sv.vcf.gz if it needs to, or any input has.
     */
    public static Result run(List<Path> inputs, Path fastaFile, Path output) {
        try (Fasta fasta = Fasta.open(fastaFile)) {
            MergeSites merge = new MergeSites(fasta.numberedAs(fasta.contigs()));
            inputs.forEach(merge::read);
            return merge.write(output);
        }
    }

    private void read(Path file) {
        VcfSites reader = new VcfSites(file, reference);
        Map<String, Set<Junction>> byEvent = new HashMap<>();
        Map<String, String> types = new HashMap<>();
        VcfHeader header = VcfReader.read(file, line -> {
            for (int alt = 0; alt < line.alts().size(); alt++) {
                for (Site site : sites(reader, line, alt)) {
                    if (site.allele() instanceof Junction junction) {
                        String event = line.info(VcfField.EVENT.name())
                                .orElse(line.contig() + ":" + line.position() + line.alt());
                        byEvent.computeIfAbsent(event, key -> new TreeSet<>(Junction.ORDER))
                                .add(junction);
                        types.put(
                                event,
                                line.alt().startsWith("<")
                                        ? "INV"
                                        : line.info(VcfField.EVENTTYPE.name()).orElse(""));
                    } else {
                        indels.add((Indel) site.allele());
                    }
                }
            }
        });
        reader.requireSameGenome(header);
        structural |= VcfFlavour.of(header) == VcfFlavour.STRUCTURAL;
        byEvent.forEach((event, junctions) -> add(List.copyOf(junctions), types.getOrDefault(event, "")));
    }

    private List<Site> sites(VcfSites reader, VcfLine line, int alt) {
        String reason = !line.passes() ? "filtered" : !line.isCarried(alt) ? "absent from every sample" : "";
        List<Site> sites = reason.isEmpty() ? reader.sites(line, alt, Settings.MIN_LENGTH) : List.of();
        if (reason.isEmpty() && sites.isEmpty()) {
            boolean small = line.alts().get(alt).matches("[A-Za-z]+")
                    || !reader.sites(line, alt, 1).isEmpty();
            reason = small
                    ? "shorter than " + Settings.MIN_LENGTH + " bp"
                    : "single breakends, of an unknown kind or off their contig";
        }
        if (!reason.isEmpty()) {
            leftOut.merge(reason, 1L, Long::sum);
        }
        return sites;
    }

    private void add(List<Junction> junctions, String type) {
        Event.Kind kind =
                switch (junctions.size() == 2 ? type : "") {
                    case "INV" ->
                        junctions.get(0).first().keepsLeft()
                                        != junctions.get(1).first().keepsLeft()
                                ? Event.Kind.INVERSION
                                : Event.Kind.JUNCTION;
                    case "TRA:BALANCED" -> Event.Kind.TRANSLOCATION;
                    case "DUP:DISPERSED" -> Event.Kind.COPY;
                    default -> Event.Kind.JUNCTION;
                };
        (kind == Event.Kind.JUNCTION ? junctions.stream().map(List::of) : Stream.of(junctions))
                .forEach(event -> events.merge(event, kind, (a, b) -> Collections.min(List.of(a, b))));
    }

    private Result write(Path output) {
        boolean all = structural
                || !events.isEmpty()
                || indels.stream().anyMatch(indel -> indel.affected().length() > Settings.MAX_LENGTH);
        List<List<VcfLine>> distinct = new ArrayList<>();
        SiteMerger.merge(indels)
                .forEach(indel -> distinct.add(
                        all ? lines(Event.Kind.INDEL, List.of(indel)) : List.of(IndelRecords.site(indel, reference))));
        SiteMerger.mergeJunctions(events.keySet())
                .forEach(event -> distinct.add(lines(requireNonNull(events.get(event)), List.copyOf(event))));
        try (VcfWriter writer = new VcfWriter(
                output,
                VcfHeader.of(
                        all ? VcfFlavour.STRUCTURAL : VcfFlavour.INDELS, reference.contigs(), List.of(), List.of()))) {
            distinct.stream()
                    .flatMap(List::stream)
                    .sorted(VcfLine.order(reference.contigs()))
                    .forEachOrdered(writer::add);
            writer.finish();
        }
        return new Result(distinct.size(), leftOut);
    }

    private List<VcfLine> lines(Event.Kind kind, List<Allele> alleles) {
        return SvRecords.sites(kind, alleles, reference).stream()
                .flatMap(List::stream)
                .toList();
    }
}
