package cliquesv.copynumber;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import cliquesv.variant.Junction;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** The places at which a tumour's copies step. A junction that makes one keeps the side with more copies. */
public final class CopySteps {
    /** A junction may lie this far outside a step's interval, since short pieces beside a step are left out. */
    private static final int MARGIN = 1500;

    /** A step, as the breakend that would make it, and where that may lie. */
    private record Step(Breakend end, Region within) {
        Breakend nearer(Breakend one, Breakend other) {
            return end.distance(other) < end.distance(one) ? other : one;
        }
    }

    private final NavigableMap<Region, Double> tiles = new TreeMap<>();
    private final NavigableMap<Region, Step> steps = new TreeMap<>();

    public CopySteps(List<Segment> segments) {
        segments.stream()
                .filter(one -> one.change() == null && one.isKnown())
                .forEach(one -> tiles.put(one.region(), one.copies()));
        segments.stream().filter(one -> one.change() != null).forEach(one -> {
            add(one.region().contig(), one.region().start(), one.requireChange().start());
            add(one.region().contig(), one.region().end(), one.requireChange().end());
        });
    }

    private void add(int contig, int position, Range range) {
        double fall = copiesAt(contig, position - 1) - copiesAt(contig, position);
        if (!Double.isNaN(fall)) {
            Breakend end = new Breakend(contig, position, fall > 0);
            steps.put(
                    end.point(),
                    new Step(
                            end,
                            new Region(contig, position + range.low() - MARGIN, position + range.high() + MARGIN)));
        }
    }

    /** NaN if they are not known. */
    public double copiesAt(int contig, int position) {
        return Ploidy.copiesIn(new Region(contig, position, position + 1), tiles)
                .orElse(Double.NaN);
    }

    /** That on either side of a breakend which it could have made. */
    private Optional<Step> madeBy(Breakend end) {
        return Stream.of(steps.floorEntry(end.point()), steps.ceilingEntry(end.point()))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .filter(step -> step.end.keepsLeft() == end.keepsLeft()
                        && step.end.contig() == end.contig()
                        && step.within.contains(end.position()))
                .min(Comparator.comparingInt(step -> step.end.distance(end)));
    }

    /** Whether copies step at both ends of a junction, as it calls for. */
    public boolean bearOut(Junction junction) {
        return junction.ends().stream().allMatch(end -> madeBy(end).isPresent());
    }

    /** The tiles among some segments, with each step moved to the nearest of some breakends that could have made it. */
    public List<Segment> placed(List<Segment> segments, List<Breakend> ends) {
        Map<Region, Breakend> moved = new HashMap<>();
        ends.stream().sorted().forEach(end -> madeBy(end)
                .ifPresent(step -> moved.merge(step.end.point(), end, step::nearer)));
        IntBinaryOperator place =
                (contig, position) -> Optional.ofNullable(moved.get(new Region(contig, position, position)))
                        .map(Breakend::position)
                        .orElse(position);
        List<Segment> placed = new ArrayList<>();
        for (Segment tile :
                segments.stream().filter(one -> one.change() == null).toList()) {
            Region own = tile.region();
            Region last = placed.isEmpty() ? own : placed.get(placed.size() - 1).region();
            int start = placed.isEmpty() || last.contig() != own.contig() ? own.start() : last.end();
            int end = place.applyAsInt(own.contig(), own.end());
            if (end > start) {
                placed.add(new Segment(
                        new Region(own.contig(), start, end), tile.estimate(), tile.minor(), null, tile.profile()));
            }
        }
        return placed;
    }
}
