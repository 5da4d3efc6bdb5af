package cliquesv.report;

import cliquesv.call.CopyNumberCaller;
import cliquesv.copynumber.CopyChange;
import cliquesv.copynumber.Segment;
import java.util.List;

/** Puts segments into words, for {@code explain}. */
public record SegmentText(LocusText words) {
    /** What a segment's depth and sites say, and for a loss or a gain what depth alone makes of it. */
    public List<String> lines(Segment segment) {
        String place = words.place(segment.region());
        if (!segment.isKnown()) {
            return List.of(place + " is not covered evenly enough for its depth to tell.");
        }
        String copies = LocusText.format(
                        "%s has %.2f +- %.2f copies by its depth",
                        place,
                        segment.estimate().copies(),
                        2
                                * Math.sqrt(segment.estimate().copies())
                                * segment.estimate().error())
                + (Double.isNaN(segment.minor())
                        ? ""
                        : LocusText.format(", and %.1f of the rarer haplotype", segment.minor()));
        CopyChange change = segment.change();
        return change == null
                ? List.of(copies + ".")
                : List.of(
                        copies + LocusText.format(", against %.1f around it.", change.background()),
                        "By depth alone: " + words.call(CopyNumberCaller.call(segment)),
                        change.plausible()
                                ? "It is long, or lies between repeats that would hide its junction."
                                : "It is short, has a near copy elsewhere, or lies on a contig with its own depth. "
                                        + "So it needs a junction.");
    }
}
