package cliquesv.graph;

import cliquesv.evidence.Settings;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.library.Libraries;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.ReadCount;
import cliquesv.reads.Read;
import cliquesv.stats.Overdispersion;
import cliquesv.weigh.LocalDepth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The depth of each segment of a graph, weighed once against the copies that all its edges leave it. */
final class SegmentDepths {

    /** Over a long stretch, the sample's spread in depth falls to this share of it. */
    private static final double LEAST_SPREAD = 0.5;

    /**
     * A stretch between two nodes, or beside one.
     *
     * @param all its fragments
     * @param unique those of them whose MAPQ is above 0; the others may or may not be from here
     * @param ambiguity the share of its reads that may as well come from elsewhere
     * @param oneCopy the fragments that each copy of it gives
     */
    record Segment(Region region, int left, int right, double all, double unique, double ambiguity, double oneCopy) {}

    private record Copies(int segment, double fewer, double more) {}

    private final BreakpointGraph graph;
    private final BreakendReads reads;
    private final Reference reference;
    private final Libraries libraries;
    private final double rate;

    private final List<Segment> segments = new ArrayList<>();
    /** A search comes back to the same copies of a segment. */
    private final Map<Copies, Double> scores = new HashMap<>();

    /**
     * Counts the reads.
     *
     * @param rate how many fragments start at each base of one haplotype, before any are left out
     * @param counter counts the reads of a long stretch between two places
     */
    SegmentDepths(
            BreakpointGraph graph,
            BreakendReads reads,
            Reference reference,
            Libraries libraries,
            double rate,
            Function<Region, ReadCount> counter) {
        this.graph = graph;
        this.reads = reads;
        this.reference = reference;
        this.libraries = libraries;
        this.rate = rate;

        for (int node = 0; node < 2 * graph.cuts().size(); node++) {
            int across = graph.across(node);
            if (across == BreakpointGraph.NONE) {
                addFlank(node, counter);
            } else if (node < across) {
                add(count(
                        graph.breakend(node).point().hull(graph.breakend(across).point()), node, across));
            }
        }
    }

    /** The reads of a segment that is shorter than they are may be aligned anywhere beside it. */
    private void add(Segment segment) {
        if (segment.region.length() >= libraries.readLength() && segment.oneCopy > 0) {
            segments.add(segment);
        }
    }

    /** Two places that lie close share the stretch between them. One that an edge spans is counted whole. */
    private void addFlank(int node, Function<Region, ReadCount> counter) {
        int place = graph.place(node);
        Breakend end = graph.breakend(node);
        int neighbour = end.keepsLeft() ? node - 1 : node + 1;
        int gap = graph.follows(end.keepsLeft() ? place : place + 1)
                ? end.distance(graph.breakend(neighbour))
                : Integer.MAX_VALUE;
        int length = Math.min(gap / 2, libraries.meanFragment());
        Segment flank = count(end.point().hull(end.extended(-length).point()), node, node);

        boolean spanned = gap < Integer.MAX_VALUE && graph.isSpanned(Math.min(node, neighbour));
        if (!spanned || gap > Settings.MAX_LENGTH) {
            add(flank);
        }
        if (spanned && !end.keepsLeft()) {
            Region between = end.point().hull(graph.breakend(neighbour).point());
            if (reads.regions().covers(between)) {
                add(count(between, node, neighbour));
            } else {
                ReadCount count = counter.apply(
                        new Region(between.contig(), between.start(), between.end() - libraries.readLength()));
                // A short stretch may be a repeat with the reads of a thousand others. A long one has few copies, and
                // its share of their reads.
                int own = gap > Settings.MAX_LENGTH ? count.reads() : count.confident();
                add(new Segment(between, node, neighbour, count.reads() / 2.0, own / 2.0, 0, rate * count.bases()));
            }
        }
    }

    /** A read belongs to the segment that has the middle of its aligned part. */
    private Segment count(Region wanted, int left, int right) {
        Region region = reference.contigs().pad(wanted, 0);
        int all = 0;
        int unique = 0;
        int confident = 0;
        for (AlignedRead read : reads.records()) {
            Region aligned = read.aligned();
            if (read.mapped()
                    && aligned.contig() == region.contig()
                    && region.contains(aligned.start() + aligned.length() / 2)) {
                all++;
                unique += read.mapq() > 0 ? 1 : 0;
                confident += read.mapq() >= Read.CONFIDENT_MAPQ ? 1 : 0;
            }
        }
        return new Segment(
                region,
                left,
                right,
                all / 2.0,
                unique / 2.0,
                (all - confident) / (all + 1.0),
                rate * reads.kept() * ReadCount.weightedBases(region, reference, libraries));
    }

    /** The reference that a breakend keeps, as far as a fragment usually reaches. */
    Segment beside(int node) {
        Breakend end = graph.breakend(node);
        return count(end.point().hull(end.extended(-libraries.meanFragment()).point()), node, node);
    }

    /** The depth beside the deepest breakend, over that which its ploidy would give. */
    double deepestFlank(int[] ploidies) {
        return IntStream.range(0, 2 * graph.cuts().size())
                .mapToObj(this::beside)
                .filter(flank -> flank.oneCopy > 0 && flank.all > 0)
                .mapToDouble(flank -> flank.all / flank.oneCopy / ploidies[graph.place(flank.left)])
                .max()
                .orElse(1);
    }

    /**
     * The natural logarithm of the likelihood of all counts, given what the walks add at each node, and the copies of
     * each place.
     */
    double logLikelihood(double[] gained, double[] backgrounds) {
        double sum = 0;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double left = gained[segment.left];
            double right = gained[segment.right];
            double around = (1 + LocalDepth.MISPLACED)
                    * (backgrounds[graph.place(segment.left)] + backgrounds[graph.place(segment.right)])
                    / 2;
            double least = LocalDepth.MISPLACED * around;
            double fewer = Math.max(least, around + Math.min(left, right));
            double more = Math.max(least, around + Math.max(left, right));
            sum += scores.computeIfAbsent(new Copies(i, fewer, more), key -> logLikelihood(segment, fewer, more));
        }
        return sum;
    }

    /** Where the copies change along a segment, any depth between the two fits. */
    private double logLikelihood(Segment segment, double fewer, double more) {
        double expected = Math.max(segment.oneCopy * fewer, Math.min(segment.oneCopy * more, segment.all));
        double count = Math.max(segment.unique, Math.min(segment.all, expected));
        double spread = libraries.coverage().spread()
                * Math.max(LEAST_SPREAD, Math.sqrt((double) libraries.meanFragment() / segment.region.length()));
        return Overdispersion.logProbability(count, expected, spread)
                - Overdispersion.logProbability(count, Math.max(count, 1), spread);
    }

    /** The segments between the two breakends of an edge. */
    List<Segment> under(int edge) {
        int first = graph.node(edge, 0) / 2;
        int last = graph.node(edge, 1) / 2;
        return segments.stream()
                .filter(segment -> segment.left > 2 * first && segment.right <= 2 * last)
                .toList();
    }
}
