package cliquesv.graph;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.BreakendReads;
import cliquesv.locus.ReadCount;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import cliquesv.testing.Sample;
import cliquesv.variant.Junction;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Edges and reads for the tests of graphs, built in a line. */
final class Graphs {
    static final int REACH = Models.LIBRARIES.longestFragment();

    private Graphs() {}

    /** From two ends on the first contig, such as "1000]", which keeps its left, and "5000[". */
    static Edge edge(String ends) {
        List<Breakend> both = Arrays.stream(ends.split(" "))
                .map(end -> new Breakend(0, Integer.parseInt(end.substring(0, end.length() - 1)), end.endsWith("]")))
                .toList();
        return Edge.found(new Junction(both.get(0), both.get(1), "", "", true, Range.EXACT, Range.EXACT));
    }

    static BreakpointGraph graph(String... edges) {
        return new BreakpointGraph(Arrays.stream(edges).map(Graphs::edge).toList(), REACH);
    }

    static Sequence read(String bases) {
        byte[] qualities = new byte[bases.length()];
        Arrays.fill(qualities, (byte) 30);
        return new Sequence(Bases.of(bases), qualities);
    }

    /** A haplotype as the reference's positions, each of which is complemented if it is read on the other strand. */
    static int[] positions(int... stretches) {
        return IntStream.range(0, stretches.length / 2)
                .flatMap(i -> {
                    int from = stretches[2 * i];
                    int to = stretches[2 * i + 1];
                    return from < to
                            ? IntStream.range(from, to)
                            : IntStream.range(0, from - to).map(step -> ~(from - 1 - step));
                })
                .toArray();
    }

    /** Flawless pairs at 15x from each haplotype. A read is aligned where its middle is, and clipped at a junction. */
    static BreakendReads reads(Random random, String reference, int[]... haplotypes) {
        return around(records(random, reference, haplotypes), reference.length());
    }

    static BreakendReads around(List<AlignedRead> records, int length) {
        return BreakendReads.of(RegionSet.of(new Region(0, 0, length)), records, 1, Models.LIBRARIES);
    }

    /** The same, as records. The bases are those of the text that is given, whatever the reference has. */
    static List<AlignedRead> records(Random random, String reference, int[]... haplotypes) {
        List<AlignedRead> records = new ArrayList<>();
        for (int[] haplotype : haplotypes) {
            for (int i = 0; i < haplotype.length * 15 / (2 * Models.READ_LENGTH); i++) {
                int length = Math.max(Models.READ_LENGTH, Sample.normal(300, 40).applyAsInt(random));
                int start = random.nextInt(haplotype.length - length);
                int[] first = Arrays.copyOfRange(haplotype, start, start + Models.READ_LENGTH);
                int[] second = IntStream.range(0, Models.READ_LENGTH)
                        .map(at -> ~haplotype[start + length - 1 - at])
                        .toArray();
                long name = random.nextLong();
                records.add(record(name, false, first, second, reference));
                records.add(record(name, true, second, first, reference));
            }
        }
        return records;
    }

    /** Two reads that start at these positions, the second on the other strand, however far apart they lie. */
    static List<AlignedRead> pair(long name, int start, int end, String reference) {
        int[] first = positions(start, start + Models.READ_LENGTH);
        int[] second = positions(end, end - Models.READ_LENGTH);
        return List.of(record(name, false, first, second, reference), record(name, true, second, first, reference));
    }

    private static AlignedRead record(long name, boolean second, int[] read, int[] mate, String reference) {
        boolean reverse = read[read.length / 2] < 0;
        int[] own = forward(read);
        String bases = Arrays.stream(own)
                .mapToObj(at -> at < 0
                        ? Genome.reverseComplement(reference.substring(~at, ~at + 1))
                        : reference.substring(at, at + 1))
                .collect(Collectors.joining());
        IntSummaryStatistics part = aligned(own);
        int mateStart = forward(mate)[aligned(forward(mate)).getMin()];
        return new AlignedRead(
                name,
                second,
                0,
                true,
                new Region(0, own[part.getMin()], own[part.getMax()] + 1),
                reverse,
                part.getMin(),
                own.length - 1 - part.getMax(),
                60,
                new Region(0, mateStart, mateStart),
                mate[mate.length / 2] < 0,
                read(bases));
    }

    private static int[] forward(int[] read) {
        return read[read.length / 2] >= 0
                ? read
                : IntStream.range(0, read.length)
                        .map(at -> ~read[read.length - 1 - at])
                        .toArray();
    }

    private static IntSummaryStatistics aligned(int[] read) {
        int middle = read[read.length / 2] >= 0 ? read.length / 2 : read.length / 2 - 1;
        return IntStream.range(0, read.length)
                .filter(at -> read[at] - read[middle] == at - middle)
                .summaryStatistics();
    }

    static WalkSearch search(BreakpointGraph graph, BreakendReads reads, Reference reference) {
        return new WalkSearch(new GraphModel(
                graph, reads, reference, Models.LIBRARIES, new Ploidy(RegionSet.EMPTY), stretch -> ReadCount.NONE));
    }
}
