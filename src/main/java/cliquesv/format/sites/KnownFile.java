package cliquesv.format.sites;

import cliquesv.assembly.Edits;
import cliquesv.assembly.GapAligner;
import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.base.Sidecar;
import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.variant.Indels;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the alleles that are already known from a VCF file, which may be large, phased, nested and of more contigs. */
public record KnownFile(@Nullable Path file, Reference reference) {

    /** The REF of so many records tells another genome build; those that are used are all checked. */
    private static final int CHECKED = 200;

    /** Refuses a file of another genome by its start. Returns a fingerprint, which is empty if there is no file. */
    public String check() {
        if (file == null) {
            return "";
        }
        InputException.requireSeekable(file);
        VcfSites sites = new VcfSites(file, reference);
        Contigs contigs = reference.contigs();
        List<VcfLine> first = new ArrayList<>();
        String foreign = null;
        try (VcfReader reader = new VcfReader(file)) {
            sites.requireSameGenome(reader.readHeader(), true);
            for (VcfLine line = reader.next(); line != null && first.size() < CHECKED; line = reader.next()) {
                if (contigs.indexOf(line.contig()) < 0) {
                    foreign = line.contig();
                } else {
                    sites.sites(line, 0, 1);
                    first.add(line);
                }
            }
        }
        if (foreign != null && first.isEmpty()) {
            throw new InputException(file + " has its records on contigs such as " + foreign + ", but the contigs are "
                    + contigs.firstNames() + ": use alleles and reads of the same reference.");
        }
        Sidecar.find(file, ".tbi")
                .filter(index -> !first.isEmpty() && !isFound(file, first.get(first.size() - 1)))
                .ifPresent(index -> {
                    throw new InputException(
                            index + " is not the index of " + file + " as it is now: make it again with 'tabix'.");
                });
        return Hashing.fingerprint(file.toFile().length() + first.toString());
    }

    private boolean isFound(Path vcf, VcfLine line) {
        Contigs contigs = reference.contigs();
        List<VcfLine> found = new ArrayList<>();
        VcfReader.read(vcf, contigs, RegionSet.of(contigs.pad(span(line), 1)), found::add);
        return found.contains(line);
    }

    private Region span(VcfLine line) {
        return new Region(
                reference.contigs().indexOf(line.contig()),
                line.position() - 1,
                line.position() - 1 + line.ref().length());
    }

    /** The changes that start in some regions. */
    public KnownAlleles within(RegionSet regions) {
        if (file == null) {
            return KnownAlleles.NONE;
        }
        VcfSites sites = new VcfSites(file, reference);
        List<KnownAlleles.Entry> entries = new ArrayList<>();
        VcfReader.read(file, reference.contigs(), regions, line -> {
            Map<String, BitSet> carriers = carriers(line);
            for (int alt = 0; line.passes() && alt < line.alts().size(); alt++) {
                List<Site> whole = sites(sites, line, alt);
                List<Site> changes = whole.stream()
                        .flatMap(this::changes)
                        .filter(site -> regions.contains(
                                site.replaced().contig(),
                                Math.max(0, site.replaced().start() - 1)))
                        .toList();
                if (!changes.isEmpty()) {
                    entries.add(new KnownAlleles.Entry(
                            span(line),
                            whole.get(0),
                            changes,
                            carriers.getOrDefault(Integer.toString(alt + 1), new BitSet())));
                }
            }
        });
        return new KnownAlleles(entries);
    }

    /** Gains and losses may cancel in a long allele, so that is taken whatever its net length. */
    private static List<Site> sites(VcfSites reader, VcfLine line, int index) {
        String alt = line.alts().get(index);
        List<Site> sites = reader.sites(line, index, Settings.MIN_GIVEN_LENGTH);
        return sites.isEmpty()
                        && alt.matches("[ACGT]{" + Settings.MIN_GIVEN_LENGTH + ",}")
                        && !alt.equalsIgnoreCase(line.ref())
                ? List.of(reader.spelled(line, alt))
                : sites;
    }

    /** A record of a pangenome is a bubble, whose allele may hold several changes far apart. So it is aligned. */
    private Stream<Site> changes(Site bubble) {
        byte[] bases = bubble.replacement();
        if (bases == null || bases.length == 0 || bubble.replaced().length() == 0) {
            return Stream.of(bubble);
        }
        return Edits.of(new GapAligner(reference.bases(bubble.replaced())), bases, Settings.MIN_GIVEN_LENGTH).stream()
                .filter(edit -> Math.abs(edit.change()) >= Settings.MIN_GIVEN_LENGTH)
                .map(edit -> {
                    int start = bubble.replaced().start() + edit.inReference();
                    Region lost = new Region(bubble.replaced().contig(), start, start + edit.lost());
                    byte[] gained = Arrays.copyOfRange(bases, edit.inHaplotype(), edit.haplotypeEnd());
                    return new Site(Indels.replacement(reference, lost, gained), lost, gained);
                });
    }

    /** The haplotypes that have each allele. The first two of each sample count, where they are phased or alike. */
    private static Map<String, BitSet> carriers(VcfLine line) {
        Map<String, BitSet> carriers = new HashMap<>();
        for (int sample = 0; sample < line.rest().size() - 1; sample++) {
            List<String> called = line.called(sample);
            boolean phased = line.sampleField(sample, "GT").orElse("").contains("|")
                    || Set.copyOf(called).size() == 1;
            for (int i = 0; phased && i < Math.min(2, called.size()); i++) {
                carriers.computeIfAbsent(called.get(i), allele -> new BitSet()).set(2 * sample + i);
            }
        }
        return carriers;
    }
}
