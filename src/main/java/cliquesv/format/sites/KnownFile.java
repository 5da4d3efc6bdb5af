package cliquesv.format.sites;

import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.genome.Reference;
import cliquesv.genome.RegionSet;
import cliquesv.variant.KnownAlleles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the alleles that are already known from a VCF file, which may be large, phased, and of more contigs. */
public record KnownFile(@Nullable Path file, Reference reference) {
    /** Shorter alleles are left to the assembly. */
    private static final int SHORTEST = 10;

    /** The REF of so many alleles tells another genome build; those that are used are all checked. */
    private static final int CHECKED = 200;

    /** Refuses a file of another genome. Returns a fingerprint of its records, which is empty if there is no file. */
    public String check() {
        if (file == null) {
            return "";
        }
        InputException.requireReadable(file);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file + " is read more than once, so it cannot be a pipe: write it to a file first.");
        }
        VcfSites sites = new VcfSites(file, reference);
        long digest = 0;
        int checked = 0;
        String foreign = null;
        boolean any = false;
        try (VcfReader reader = new VcfReader(file)) {
            sites.requireSameGenome(reader.readHeader());
            for (VcfLine line = reader.next(); line != null; line = reader.next()) {
                digest = Hashing.mix(digest + Hashing.of(line.text()));
                if (reference.contigs().indexOf(line.contig()) < 0) {
                    foreign = line.contig();
                    continue;
                }
                any = true;
                sites.contig(line);
                checked += checked < CHECKED ? entries(sites, line).size() : 0;
            }
        }
        if (foreign != null && !any) {
            throw new InputException(file + " has its records on contigs such as " + foreign + ", but the contigs are "
                    + reference.contigs().firstNames() + ": use alleles and reads of the same reference.");
        }
        return Long.toHexString(digest);
    }

    /** The alleles of the records that start in some regions. */
    public KnownAlleles within(RegionSet regions) {
        if (file == null) {
            return KnownAlleles.NONE;
        }
        VcfSites sites = new VcfSites(file, reference);
        List<KnownAlleles.Entry> entries = new ArrayList<>();
        VcfReader.read(file, line -> {
            int contig = reference.contigs().indexOf(line.contig());
            if (contig >= 0 && regions.contains(contig, line.position() - 1)) {
                entries.addAll(entries(sites, line));
            }
        });
        return new KnownAlleles(entries);
    }

    private static List<KnownAlleles.Entry> entries(VcfSites sites, VcfLine line) {
        return IntStream.range(0, line.passes() ? line.alts().size() : 0)
                .boxed()
                .flatMap(alt -> sites.sites(line, alt, SHORTEST).stream()
                        .map(site -> new KnownAlleles.Entry(site, haplotypes(line, Integer.toString(alt + 1)))))
                .toList();
    }

    /** The first two haplotypes of each sample count, where they are phased or alike. */
    private static BitSet haplotypes(VcfLine line, String allele) {
        BitSet haplotypes = new BitSet();
        for (int sample = 0; sample < line.rest().size() - 1; sample++) {
            String genotype =
                    line.sampleField(sample, "GT").orElse(VcfLine.MISSING).replaceFirst("^[/|]", "");
            List<String> called = List.of(genotype.split("[/|]", -1));
            boolean phased = !genotype.contains("/") || called.stream().allMatch(allele::equals);
            for (int i = 0; phased && i < Math.min(2, called.size()); i++) {
                haplotypes.set(2 * sample + i, called.get(i).equals(allele));
            }
        }
        return haplotypes;
    }
}
