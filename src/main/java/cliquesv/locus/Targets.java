package cliquesv.locus;

import java.util.List;

/** What there is to look at: windows to assemble, and leads to junctions between places. */
public record Targets<S>(List<Locus<S>> windows, List<Lead<S>> leads) {
    static <S> Targets<S> of(Locus<S> window) {
        return new Targets<>(List.of(window), List.of());
    }

    public static <S> Targets<S> of(List<Targets<S>> parts) {
        return new Targets<>(
                parts.stream().flatMap(part -> part.windows.stream()).toList(),
                parts.stream().flatMap(part -> part.leads.stream()).toList());
    }
}
