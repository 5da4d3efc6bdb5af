package cliquesv.report;

import cliquesv.evidence.PairGeometry;
import cliquesv.evidence.Settings;
import cliquesv.evidence.Snapshot;
import cliquesv.format.json.Json;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.reads.Dispatcher;
import cliquesv.weigh.LaidRead;
import cliquesv.weigh.Track;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The evidence for one call: its reads on the reference at each end, and on the called allele. */
public final class Picture {
    /** So many fragments are kept on the allele of those that favour it, and of the others. */
    private static final int MOST_FRAGMENTS = 60;

    private final Reference reference;
    private final List<Breakend> ends;
    private final Realignment realignment;
    private final List<ReadStack> stacks;
    private final @Nullable Region extent;
    private final @Nullable Snapshot overview;
    private final VcfLine line;

    /** Takes the call's ends, in order, and asks the dispatcher for the reads around them. */
    public Picture(
            VcfLine line,
            List<Breakend> ends,
            Realignment realignment,
            Reference reference,
            PairGeometry geometry,
            Dispatcher dispatcher) {
        this.line = line;
        this.reference = reference;
        this.ends = ends;
        this.realignment = realignment;
        Contigs contigs = reference.contigs();
        int reach = geometry.libraries().longestFragment();

        Breakend first = ends.get(0);
        Breakend last = ends.get(ends.size() - 1);
        stacks = (first.distance(last) <= reach
                        ? Stream.of(first.point().hull(last.point()))
                        : Stream.of(first.point(), last.point()))
                .map(region -> new ReadStack(contigs.pad(region, reach), contigs, reach, realignment))
                .toList();
        stacks.forEach(stack -> dispatcher.add(stack.view(), RegionSet.EMPTY, stack::add));
        boolean collinear = line.info(VcfField.SVTYPE).orElse("").matches("DEL|INS|DUP");
        extent = collinear && first.distance(last) <= Settings.MAX_LENGTH
                ? contigs.pad(first.point().hull(last.point()), 0)
                : null;
        Snapshot snapshot = extent == null ? null : new Snapshot(extent, line.isDeletion(), contigs, geometry);
        if (snapshot != null) {
            dispatcher.add(snapshot.view(), RegionSet.EMPTY, read -> {
                if (read.isUsable()) {
                    snapshot.add(read);
                }
            });
        }
        overview = snapshot;
    }

    /** To be called once the dispatcher has scanned. */
    public ObjectNode json() {
        ObjectNode picture = extent == null || overview == null ? Json.object() : Pictures.of(extent, overview);
        Contigs contigs = reference.contigs();
        ArrayNode panels = picture.putArray("ends");
        for (ReadStack stack : stacks) {
            Region view = stack.view();
            ObjectNode panel = stack.json();
            ArrayNode marks = panel.putArray("breakpoints");
            ends.stream()
                    .filter(end -> contigs.pad(view, 1).overlaps(contigs.pad(end.point(), 1)))
                    .mapToInt(end -> end.position() - view.start())
                    .distinct()
                    .forEach(marks::add);
            ArrayNode repeats = panel.putArray("repeats");
            TandemRepeats.find(view, reference.bases(view)).forEach(repeat -> repeats.addArray()
                    .add(repeat.start() - view.start())
                    .add(repeat.end() - view.start()));
            panels.add(panel);
        }
        ArrayNode interval = picture.putArray("interval");
        Stream.of(0, 1)
                .forEach(side -> interval.add(line.number(VcfField.CIPOS, side).orElse(0)));
        ArrayNode tracks = picture.putArray("allele");
        realignment.tracks().forEach(track -> track(tracks.addObject(), track));
        return picture;
    }

    private void track(ObjectNode node, Track track) {
        node.put("length", track.length())
                .put("from", track.from())
                .put("to", track.to())
                .put("open", track.openLeft() ? "left" : track.openRight() ? "right" : "");
        Map<Boolean, Map<Long, List<LaidRead>>> groups = track.reads().stream()
                .filter(read -> !realignment.opposing().contains(read.fragment()))
                .collect(Collectors.partitioningBy(
                        read -> realignment.favouring().contains(read.fragment()),
                        Collectors.groupingBy(LaidRead::fragment, TreeMap::new, Collectors.toList())));
        ArrayNode counts = node.putArray("counts");
        ArrayNode all = node.putArray("groups");
        for (boolean favours : List.of(true, false)) {
            Collection<List<LaidRead>> fragments =
                    groups.getOrDefault(favours, Map.of()).values();
            counts.add(fragments.size());
            ArrayNode rows = all.addArray();
            fragments.stream().limit(MOST_FRAGMENTS).forEach(reads -> {
                ArrayNode fragment = rows.addArray();
                reads.forEach(read -> Arrays.stream(read.mismatches())
                        .forEach(fragment.addArray()
                                .add(read.start())
                                .add(read.start() + read.length())
                                .addArray()::add));
            });
        }
    }
}
