package cliquesv.report;

import cliquesv.format.json.Json;
import cliquesv.genome.Bases;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.reads.Cigar;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The reads at one end of a call as the aligner placed them, sorted by what they say. Each group is a bounded sample.
 */
final class ReadStack {
    /** The reads that are kept of those that favour the call, that oppose it, and that say nothing. */
    private static final int[] MOST_READS = {100, 60, 120};

    private static final int DEPTH_BINS = 100;

    /** So much of a clip is kept, which shows whether the clips agree. */
    private static final int CLIP_SHOWN = 30;

    private final Region view;
    private final Contigs contigs;
    private final int farthestMate;
    private final Realignment realignment;
    private final int[] depth = new int[DEPTH_BINS];
    private final int[] counts = new int[MOST_READS.length];
    private final List<NavigableMap<Long, ArrayNode>> groups = Stream.<NavigableMap<Long, ArrayNode>>generate(
                    TreeMap::new)
            .limit(MOST_READS.length)
            .toList();

    ReadStack(Region view, Contigs contigs, int farthestMate, Realignment realignment) {
        this.view = view;
        this.contigs = contigs;
        this.farthestMate = farthestMate;
        this.realignment = realignment;
    }

    Region view() {
        return view;
    }

    /** Takes a record that overlaps the view. */
    void add(Read read) {
        if (!read.isUsable() || read.isUnmapped()) {
            return;
        }
        for (int bin = 0; bin < DEPTH_BINS; bin++) {
            long at = view.start() + (2L * bin + 1) * view.length() / (2 * DEPTH_BINS);
            depth[bin] += read.start() <= at && at < read.end() ? 1 : 0;
        }
        long name = read.localName();
        int group = realignment.favouring().contains(name)
                ? 0
                : realignment.opposing().contains(name) ? 1 : 2;
        counts[group]++;
        NavigableMap<Long, ArrayNode> kept = groups.get(group);
        // Mates have neighbouring keys, so they are kept together.
        long key = name << 1 | (read.isSecondOfPair() ? 1 : 0);
        if (kept.size() < MOST_READS[group] || key < kept.lastKey()) {
            kept.put(key, row(read, group == 0));
        }
        if (kept.size() > MOST_READS[group]) {
            kept.pollLastEntry();
        }
    }

    /** Start, end, strand, MAPQ, the two clips, the gaps, and where the mate is if it is not where it should be. */
    private ArrayNode row(Read read, boolean withBases) {
        Cigar cigar = read.cigar();
        ArrayNode row = Json.array()
                .add(read.start() - view.start())
                .add(read.end() - view.start())
                .add(read.isReverse() ? 1 : 0)
                .add(read.mapq())
                .add(cigar.leftClip())
                .add(cigar.rightClip());
        ArrayNode gaps = row.addArray();
        for (int i = 0, at = read.start() - view.start(); i < cigar.size(); i++) {
            int kind = cigar.kind(i);
            if (kind == Cigar.DELETION || kind == Cigar.INSERTION) {
                gaps.add(at).add(kind == Cigar.DELETION ? -cigar.length(i) : cigar.length(i));
            }
            at += kind == Cigar.MATCH || kind == Cigar.DELETION || kind == Cigar.SKIP ? cigar.length(i) : 0;
        }
        row.add(mate(read));
        byte[] bases = withBases && Math.max(cigar.leftClip(), cigar.rightClip()) >= ReadSource.LONG_CLIP
                ? read.bases()
                : new byte[0];
        if (bases.length > 0 && bases.length == cigar.readLength()) {
            int right = bases.length - cigar.rightClip();
            row.add(Bases.text(bases, Math.max(0, cigar.leftClip() - CLIP_SHOWN), cigar.leftClip()))
                    .add(Bases.text(bases, right, Math.min(bases.length, right + CLIP_SHOWN)));
        }
        return row;
    }

    private String mate(Read read) {
        if (!read.isPaired() || (read.hasMateWithin(farthestMate) && read.isReverse() != read.isMateReverse())) {
            return "";
        }
        return read.isMateUnmapped() || read.mateContig() < 0 || read.mateContig() >= contigs.size()
                ? "unaligned"
                : contigs.name(read.mateContig()) + ":" + (read.mateStart() + 1L)
                        + (read.isMateReverse() ? " (-)" : " (+)");
    }

    /**
     * Positions count from the start of the view. Each group is a list of fragments, and each of those a list of reads.
     */
    ObjectNode json() {
        ObjectNode node = Json.object()
                .put("contig", contigs.name(view.contig()))
                .put("origin", view.start())
                .put("width", view.length());
        Arrays.stream(depth).forEach(node.putArray("depth")::add);
        Arrays.stream(counts).forEach(node.putArray("counts")::add);
        ArrayNode all = node.putArray("groups");
        for (NavigableMap<Long, ArrayNode> kept : groups) {
            ArrayNode fragments = all.addArray();
            Map<Long, ArrayNode> byName = new HashMap<>();
            kept.forEach((key, row) -> byName.computeIfAbsent(key >> 1, name -> fragments.addArray())
                    .add(row));
        }
        return node;
    }
}
