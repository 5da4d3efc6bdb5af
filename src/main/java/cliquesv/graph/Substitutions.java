package cliquesv.graph;

import static java.util.Objects.requireNonNull;

import cliquesv.assembly.Sequence;
import cliquesv.base.IntList;
import cliquesv.evidence.AlleleCounter;
import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.locus.AlignedRead;
import cliquesv.reads.Read;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The reference with an N wherever the sample has another base, so that reads do not pay for what it inherits. */
final class Substitutions implements Reference {

    /** This share of the reads over a base must differ at it. */
    private static final double LEAST_SHARE = 0.15;

    private final Reference reference;
    private final NavigableSet<Region> sites = new TreeSet<>();

    /** Only well-placed pairs count: the mates of an inserted element differ from the relative that they lie on. */
    Substitutions(Reference reference, List<AlignedRead> records, int longestFragment) {
        this.reference = reference;
        List<AlignedRead> reads = records.stream()
                .filter(read ->
                        read.mapq() >= Read.CONFIDENT_MAPQ && read.facesMate(longestFragment) && read.isGapless())
                .toList();
        Map<Region, Integer> differing = new HashMap<>();
        for (AlignedRead read : reads) {
            for (int at : mismatches(read, reference)) {
                differing.merge(new Region(read.aligned().contig(), at, at + 1), 1, Integer::sum);
            }
        }
        differing.forEach((site, count) -> {
            if (count >= AlleleCounter.FEWEST_READS && count >= LEAST_SHARE * depth(reads, site)) {
                sites.add(site);
            }
        });
    }

    private static int depth(List<AlignedRead> reads, Region site) {
        int depth = 0;
        for (AlignedRead read : reads) {
            depth += read.aligned().overlaps(site) ? 1 : 0;
        }
        return depth;
    }

    /** The positions at which a good base of a gapless read differs from the reference. */
    static int[] mismatches(AlignedRead read, Reference reference) {
        Sequence own = requireNonNull(read.sequence());
        byte[] bases = reference.bases(reference.contigs().pad(read.aligned(), 0));
        IntList found = new IntList();
        for (int at = 0; at < bases.length; at++) {
            if (bases[at] != own.bases()[read.leftClip() + at]
                    && own.mismatchCost(read.leftClip() + at) >= Sequence.SURE_BASE) {
                found.add(read.aligned().start() + at);
            }
        }
        return found.toArray();
    }

    @Override
    public Contigs contigs() {
        return reference.contigs();
    }

    @Override
    public byte[] bases(Region region) {
        byte[] bases = reference.bases(region);
        for (Region site : sites.subSet(
                new Region(region.contig(), region.start(), 0), new Region(region.contig(), region.end(), 0))) {
            bases[site.start() - region.start()] = Bases.N;
        }
        return bases;
    }
}
