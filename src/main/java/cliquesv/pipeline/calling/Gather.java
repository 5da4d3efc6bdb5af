package cliquesv.pipeline.calling;

import static java.util.Objects.requireNonNull;

import cliquesv.base.InputException;
import cliquesv.format.bed.Scope;
import cliquesv.format.vcf.LocusCounts;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.format.vcf.VcfShard;
import cliquesv.format.vcf.VcfWriter;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import cliquesv.pipeline.common.ShardSet;
import cliquesv.pipeline.common.VcfReaders;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/** The stage that joins the VCF files of shards into one. It holds one record of each in memory. */
public final class Gather {
    /** A file, standing on its next record. */
    private record Head(VcfReader reader, int contig, VcfLine line) {}

    private static final Comparator<Head> ORDER =
            Comparator.comparingInt(Head::contig).thenComparingInt(head -> head.line.position());

    private Gather() {}

    /** Joins the files; unless {@code partial}, they must be all the parts of their result. */
    public static void run(List<Path> inputs, boolean partial, Path output) {
        try (VcfReaders readers = new VcfReaders()) {
            VcfHeader header = open(inputs, partial, readers);
            try (VcfWriter writer = new VcfWriter(output, header)) {
                merge(readers.all(), header.contigs(), writer);
                writer.finish();
            }
        }
    }

    private static VcfHeader open(List<Path> inputs, boolean partial, VcfReaders readers) {
        VcfHeader common = null;
        ShardSet shards = new ShardSet();
        LocusCounts loci = new LocusCounts(Map.of());
        long covered = 0;
        long planned = 0;
        for (Path file : inputs) {
            VcfReader reader = readers.open(file);
            VcfHeader header = reader.readHeader();
            if (!header.isOurs()) {
                throw new InputException(
                        file + " was not written by cliquesv: pass the files of 'call' or 'genotype'.");
            }
            VcfShard shard = VcfShard.of(file, header);
            loci = loci.plus(LocusCounts.of(header));
            header = header.without(VcfShard.KEY).without(LocusCounts.KEY);
            common = common == null ? header : common;
            requireAlike(file, header, inputs.get(0), common);
            shards.add(file, Scope.of(shard.regions()));
            covered += shard.covered();
            planned = Math.max(planned, shard.planned());
        }
        Contigs contigs = requireNonNull(common).contigs();
        RegionSet missing = RegionSet.whole(contigs).minus(shards.requireDisjoint(contigs));
        if (covered < planned && !missing.isEmpty() && !partial) {
            throw new InputException("the shards cover only " + covered * 100 / planned + " % of what was planned; "
                    + "none has " + contigs.describe(missing.regions().get(0))
                    + ": pass the files of all shards, or --partial if you want only these.");
        }
        return common.with(loci.headerLines());
    }

    private static void requireAlike(Path file, VcfHeader header, Path firstFile, VcfHeader first) {
        if (!header.samples().equals(first.samples())) {
            throw ShardSet.mismatch(file, firstFile, "their sample", header.samples(), first.samples());
        }
        ShardSet.requireSameContigs(file, firstFile, header.contigs(), first.contigs());
        if (!header.meta().equals(first.meta())) {
            throw ShardSet.mismatch(
                    file, firstFile, "their headers", firstOwnLine(header, first), firstOwnLine(first, header));
        }
    }

    private static String firstOwnLine(VcfHeader header, VcfHeader other) {
        return header.meta().stream()
                .filter(line -> !other.meta().contains(line))
                .findFirst()
                .orElse("no such line");
    }

    /** Records at one position all come from one shard, so their order is kept. */
    private static void merge(List<VcfReader> readers, Contigs contigs, VcfWriter writer) {
        PriorityQueue<Head> heads = new PriorityQueue<>(ORDER);
        readers.forEach(reader -> next(reader, contigs).ifPresent(heads::add));
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
            writer.add(head.line);
            Optional<Head> next = next(head.reader, contigs);
            if (next.isPresent() && ORDER.compare(next.get(), head) < 0) {
                throw head.reader.problem("the records are not sorted: pass the file as cliquesv wrote it.");
            }
            next.ifPresent(heads::add);
        }
    }

    private static Optional<Head> next(VcfReader reader, Contigs contigs) {
        VcfLine line = reader.next();
        if (line != null && contigs.indexOf(line.contig()) < 0) {
            throw reader.problem(
                    "contig " + line.contig() + " is not in the header: pass the file as cliquesv wrote it.");
        }
        return Optional.ofNullable(line).map(found -> new Head(reader, contigs.indexOf(found.contig()), found));
    }
}
