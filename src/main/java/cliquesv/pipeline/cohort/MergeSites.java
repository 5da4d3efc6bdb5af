package cliquesv.pipeline.cohort;

import static java.util.Objects.requireNonNull;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.format.records.IndelRecords;
import cliquesv.format.records.SvRecords;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.sites.VcfSites;
import cliquesv.format.vcf.MergedAway;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.genome.Fasta;
import cliquesv.genome.Reference;
import cliquesv.variant.Allele;
import cliquesv.variant.Event;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import cliquesv.variant.Site;
import cliquesv.variant.SiteMerger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;

/** The stage that joins several samples' calls into one list of distinct alleles. */
public final class MergeSites {
    /**
     * What was written, and what was not.
     *
     * @param leftOut the number of ALT alleles, by reason
     */
    public record Result(int distinct, Map<String, Long> leftOut) {}

    private final Reference reference;

    /** The alleles so far, of which each {@link SiteMerger#cell} keeps its best. */
    private final Map<Object, Indel> indels = new HashMap<>();

    /** Those that only depth shows. They stay apart, since a junction that is like one need not be there. */
    private final Map<Object, Indel> byDepth = new HashMap<>();

    private final Set<Indel> withJunction = new HashSet<>();

    private final Map<List<Object>, List<Junction>> events = new HashMap<>();
    private final Map<String, Long> leftOut = new TreeMap<>();
    private boolean structural;

    /** Whether cliquesv wrote the file in hand. */
    private boolean ours;

    private MergeSites(Reference reference) {
        this.reference = reference;
    }

    /**
     * Takes the alleles that pass their filters. The result has the form of sv.vcf.gz if it needs to, or any input has.
     */
    public static Result run(List<Path> inputs, Path fastaFile, Path output) {
        try (Fasta fasta = Fasta.open(fastaFile)) {
            VcfHeader.requireNameable(fasta.contigs(), fastaFile.toString());
            MergeSites merge = new MergeSites(fasta.numberedAs(fasta.contigs()));
            inputs.forEach(merge::read);
            return merge.write(output);
        }
    }

    private void read(Path file) {
        try (VcfReader lines = new VcfReader(file)) {
            VcfHeader header = lines.readHeader();
            ours = header.isOurs();
            add(file, Stream.generate(lines::next).takeWhile(Objects::nonNull)).requireSameGenome(header);
            add(file, MergedAway.of(header, lines));
            structural |= VcfFlavour.of(header) == VcfFlavour.STRUCTURAL;
        }
    }

    private VcfSites add(Path file, Stream<VcfLine> lines) {
        VcfSites reader = new VcfSites(file, reference);
        List<VcfLine> breakends = new ArrayList<>();
        Map<String, Set<Junction>> byEvent = new HashMap<>();
        lines.forEachOrdered(line -> {
            reader.note(line);
            if (line.isBreakend()) {
                breakends.add(line);
            } else {
                add(reader, line, byEvent);
            }
        });
        breakends.forEach(line -> add(reader, line, byEvent));
        byEvent.values().forEach(junctions -> addEvent(List.copyOf(junctions)));
        return reader;
    }

    private void add(VcfSites reader, VcfLine line, Map<String, Set<Junction>> byEvent) {
        Optional<String> event = line.info(VcfField.EVENT)
                .filter(name ->
                        !line.isBreakend() || VcfJunction.eventKind(line).isPresent());
        for (int alt = 0; alt < line.alts().size(); alt++) {
            List<Allele> alleles =
                    sites(reader, line, alt).stream().map(Site::allele).toList();
            if (alleles.size() == 2) {
                keep(Event.Kind.INVERSION, asRead(reader, alleles));
            } else if (alleles.size() == 1 && alleles.get(0) instanceof Junction junction) {
                event.ifPresentOrElse(
                        name -> byEvent.computeIfAbsent(name, key -> new TreeSet<>(Junction.ORDER))
                                .add(junction),
                        () -> addAlone(
                                junction, ours && line.info(VcfField.EVENTTYPE).isEmpty()));
            } else {
                for (Allele allele : alleles) {
                    Indel indel = (Indel) allele;
                    boolean depthAlone = indel.change() != Change.INSERTION && VcfCopyNumber.isByDepth(line);
                    keep(depthAlone ? byDepth : indels, indel, !VcfCopyNumber.mayLackJunction(line));
                }
            }
        }
    }

    /**
     * The one record of an inversion rounds its second junction, which may then slide again. It is kept as all later
     * merges read it.
     */
    private List<Junction> asRead(VcfSites reader, List<Allele> inversion) {
        List<Allele> read = inversion;
        List<Allele> before = List.of();
        for (int round = 0; round < Settings.MIN_LENGTH && !read.equals(before); round++) {
            before = read;
            List<VcfLine> written = lines(Event.Kind.INVERSION, read);
            read = written.size() == 1
                    ? reader.sites(written.get(0), 0, 1).stream()
                            .map(Site::allele)
                            .toList()
                    : read;
        }
        return read.stream().map(Junction.class::cast).sorted(Junction.ORDER).toList();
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

    /** Junctions that a file puts together stay together if they do make an event. */
    private void addEvent(List<Junction> junctions) {
        Optional<JunctionPair> pair =
                junctions.size() == 2 ? JunctionPair.of(junctions.get(0), junctions.get(1)) : Optional.empty();
        if (pair.isPresent()) {
            keep(pair.get().kind(), junctions);
        } else {
            junctions.forEach(junction -> addAlone(junction, false));
        }
    }

    /**
     * A deletion or a duplication is the same allele, however it is written. But we write a junction that leaves the
     * depth as it is as {@code bare} breakends, and it stays so.
     */
    private void addAlone(Junction junction, boolean bare) {
        structural = true;
        if (junction.isCollinear() && !bare) {
            Indel indel = Indels.of(reference, junction);
            Indel allele = junction.precise() ? indel : indel.endingWithin(junction.secondRange());
            keep(indels, allele, true);
        } else {
            keep(Event.Kind.JUNCTION, List.of(junction));
        }
    }

    /** Another tool's record may not say what shows it. Its site then does not either, so that both are tried. */
    private void keep(Map<Object, Indel> among, Indel allele, boolean hasJunction) {
        Indel best = among.merge(SiteMerger.cell(allele), allele, SiteMerger::betterKnown);
        if (hasJunction && best.equals(allele)) {
            withJunction.add(allele);
        }
    }

    private void keep(Event.Kind kind, List<Junction> event) {
        events.merge(List.of(kind, event.stream().map(SiteMerger::cell).toList()), event, SiteMerger::betterKnown);
    }

    private Result write(Path output) {
        boolean all = structural
                || !events.isEmpty()
                || !byDepth.isEmpty()
                || indels.values().stream().anyMatch(indel -> indel.affected().length() > Settings.MAX_LENGTH);
        List<List<VcfLine>> distinct = new ArrayList<>();
        List<List<VcfLine>> away = new ArrayList<>();
        Set<Indel> kept = new HashSet<>(SiteMerger.merge(Set.copyOf(indels.values()), reference));
        indels.values().forEach(indel -> (kept.contains(indel) ? distinct : away)
                .add(claiming(
                        withJunction.contains(indel) ? "J" : "",
                        indel,
                        all ? lines(Event.Kind.INDEL, List.of(indel)) : List.of(IndelRecords.site(indel, reference)))));
        Set<Indel> keptByDepth = new HashSet<>(SiteMerger.merge(Set.copyOf(byDepth.values()), reference));
        byDepth.values().forEach(indel -> (keptByDepth.contains(indel) ? distinct : away)
                .add(claiming("D", indel, lines(Event.Kind.DEPTH, List.of(indel)))));
        addEvents(distinct, away);
        try (VcfWriter writer = new VcfWriter(
                output,
                VcfHeader.of(all ? VcfFlavour.STRUCTURAL : VcfFlavour.INDELS, reference.contigs(), List.of(), List.of())
                        .with(MergedAway.headerLines(sorted(away))))) {
            sorted(distinct).forEach(writer::add);
            writer.finish();
        }
        return new Result(distinct.size(), leftOut);
    }

    private List<VcfLine> sorted(List<List<VcfLine>> lines) {
        return lines.stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(VcfLine.order(reference.contigs()))
                .toList();
    }

    /** Adds the records of each event to those that are written, or to those that another stands for. */
    private void addEvents(List<List<VcfLine>> distinct, List<List<VcfLine>> away) {
        Map<List<Junction>, Event.Kind> kinds = new HashMap<>();
        events.forEach((cell, event) -> kinds.merge(event, (Event.Kind) cell.get(0), ObjectUtils::min));
        Set<List<Object>> written = new HashSet<>();
        for (List<Junction> event : SiteMerger.mergeJunctions(kinds.keySet())) {
            Event.Kind kind = requireNonNull(kinds.get(event));
            // A breakend's ID is that of its junction, so one that has two partners is written with the first alone.
            List<Junction> unwritten = kind == Event.Kind.INVERSION
                    ? event
                    : event.stream()
                            .filter(junction -> written.add(List.of(junction.ends(), junction.inserted())))
                            .toList();
            if (unwritten.equals(event)) {
                kinds.remove(event);
            }
            if (!unwritten.isEmpty()) {
                distinct.add(lines(unwritten.equals(event) ? kind : Event.Kind.JUNCTION, List.copyOf(unwritten)));
            }
        }
        kinds.forEach((event, kind) -> away.add(lines(kind, List.copyOf(event))));
    }

    private List<VcfLine> lines(Event.Kind kind, List<Allele> alleles) {
        return SvRecords.sites(kind, alleles, reference).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<VcfLine> claiming(String claim, Indel allele, List<VcfLine> lines) {
        return allele.change() == Change.INSERTION || claim.isEmpty()
                ? lines
                : lines.stream()
                        .map(line -> line.withInfo(VcfField.SVCLAIM + "=" + claim))
                        .toList();
    }
}
