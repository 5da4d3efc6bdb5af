package cliquesv.locus;

import java.util.List;

/** What there is to look at: windows to assemble, and candidate junctions between places. */
public record Targets(List<Locus> windows, List<CandidateJunction> junctions) {
    static Targets of(Locus window) {
        return new Targets(List.of(window), List.of());
    }

    public static Targets of(List<Targets> parts) {
        return new Targets(
                parts.stream().flatMap(part -> part.windows.stream()).toList(),
                parts.stream().flatMap(part -> part.junctions.stream()).toList());
    }
}
