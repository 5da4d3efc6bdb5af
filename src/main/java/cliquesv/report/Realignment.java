package cliquesv.report;

import cliquesv.call.AlleleAlone;
import cliquesv.locus.Fragment;
import cliquesv.locus.LocusReader;
import cliquesv.variant.Site;
import cliquesv.weigh.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The reads of a call, aligned again to the allele that its record spells.
 *
 * @param tracks the paths of that allele; none if only its length is known
 * @param favouring the hashed names of the fragments that fit the allele better than the reference
 * @param opposing those of the fragments that fit the reference better
 */
public record Realignment(List<Track> tracks, Set<Long> favouring, Set<Long> opposing) {
    public static final Realignment NONE = new Realignment(List.of(), Set.of(), Set.of());

    /** That of each site, unless its window is too long. */
    public static Map<Site, Realignment> of(List<Site> sites, LocusReader reader) {
        Map<Site, Realignment> all = new HashMap<>();
        AlleleAlone.weigh(sites, reader)
                .forEach((site, own) -> all.put(
                        site,
                        new Realignment(
                                own.tracks().get(),
                                names(own.tally().favouring()),
                                names(own.tally().opposing()))));
        return all;
    }

    private static Set<Long> names(List<Fragment> fragments) {
        return fragments.stream().map(Fragment::name).collect(Collectors.toSet());
    }

    /** With the other junction of an inversion. */
    public Realignment plus(Realignment other) {
        return new Realignment(
                Stream.concat(tracks.stream(), other.tracks.stream()).toList(),
                union(favouring, other.favouring),
                union(opposing, other.opposing));
    }

    private static Set<Long> union(Set<Long> one, Set<Long> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }
}
