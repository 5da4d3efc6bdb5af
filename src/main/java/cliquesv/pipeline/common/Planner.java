package cliquesv.pipeline.common;

import cliquesv.base.Hashing;
import cliquesv.base.InputException;
import cliquesv.format.bed.Bed;
import cliquesv.format.bed.PlanPart;
import cliquesv.genome.Contigs;
import cliquesv.genome.Partition;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.sample.SampleReads;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Divides the work: into shards for a workflow manager, and a shard into chunks for threads. */
public final class Planner {
    /** As many as five digits can number. */
    public static final int MOST_SHARDS = 99_999;
    /** The records of a chunk, which are held in memory together. Its margins add 5 % to this at 30x. */
    private static final int CHUNK_RECORDS = 450_000;

    /** Below this, starting a chunk costs more than sharing the work saves. */
    private static final int FEWEST_CHUNK_RECORDS = 20_000;

    /**
     * A base costs about this share of a record, in memory and in time. Where reads are few, as on scaffolds and
     * decoys, most are misplaced and dear to call.
     */
    private static final double BASE_COST = 0.05;

    /** However deep the reads, a chunk is not cut shorter than its margins. */
    private static final double HIGHEST_BASE_COST = CHUNK_RECORDS / 100_000.0;

    private Planner() {}

    public static List<RegionSet> balanced(SampleReads reads, RegionSet regions, int count) {
        return Partition.balanced(regions, region -> reads.load(region) + BASE_COST * region.length(), count);
    }

    public static List<RegionSet> byContig(RegionSet regions) {
        return Partition.byContig(regions, (long) (Contigs.CHROMOSOME_SHARE * regions.bases()));
    }

    public static double load(SampleReads reads, RegionSet regions) {
        return regions.regions().stream().mapToDouble(reads::load).sum();
    }

    public static List<RegionSet> chunks(SampleReads reads, RegionSet regions, int threads) {
        double records = load(reads, regions);
        ToDoubleFunction<Region> cost = region ->
                Math.min(reads.load(region), HIGHEST_BASE_COST * region.length()) + BASE_COST * region.length();
        int count = (int) Math.ceil(regions.regions().stream().mapToDouble(cost).sum() / CHUNK_RECORDS);
        int even = (count + threads - 1) / threads * threads;
        return Partition.balanced(
                regions, cost, (int) Math.max(Math.max(1, count), Math.min(even, records / FEWEST_CHUNK_RECORDS)));
    }

    /** Writes one BED file per shard, and removes those of an earlier plan, which a glob would pick up as well. */
    public static void write(Path folder, Contigs contigs, List<RegionSet> shards) {
        if (shards.isEmpty()) {
            throw new InputException("no region is left to plan: check --region and --exclude.");
        }
        String plan = Hashing.fingerprint(
                shards.stream().map(RegionSet::regions).toList().toString());
        Set<Path> written = new HashSet<>();
        for (int shard = 1; shard <= shards.size(); shard++) {
            Path file = folder.resolve(name(shard) + ".bed");
            Bed.write(file, contigs, shards.get(shard - 1), new PlanPart(plan, shard, shards.size()));
            written.add(file);
        }
        Folders.remove(
                folder, file -> !written.contains(file) && Folders.name(file).matches("shard-\\d{5}\\.bed"));
    }

    public static String name(int shard) {
        return String.format(Locale.ROOT, "shard-%05d", shard);
    }
}
