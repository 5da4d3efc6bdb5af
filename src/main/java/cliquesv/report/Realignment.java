package cliquesv.report;

import cliquesv.call.AlleleAlone;
import cliquesv.genome.Bases;
import cliquesv.graph.EdgeEvidence;
import cliquesv.graph.EdgeTracks;
import cliquesv.graph.WalkSearch;
import cliquesv.library.Libraries;
import cliquesv.locus.LocusReader;
import cliquesv.locus.Pileup;
import cliquesv.propose.Candidate;
import cliquesv.propose.HaplotypePath;
import cliquesv.variant.Site;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.ReadLayout;
import cliquesv.weigh.Track;
import java.util.Arrays;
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
        return AlleleAlone.weigh(sites, reader, window -> of(window, reader.libraries()), Realignment::of);
    }

    private static Realignment of(WalkSearch search) {
        EdgeEvidence evidence = new EdgeEvidence(search, 0);
        return new Realignment(
                EdgeTracks.of(search.model(), 0), names(evidence.tally().names()), names(evidence.opposing()));
    }

    private static Realignment of(AlleleAlone.InWindow window, Libraries libraries) {
        Pileup pileup = window.pileup();
        Genotyper genotyper = window.genotyper();
        Candidate allele = window.allele();
        ReadLayout layout = new ReadLayout(pileup, libraries);
        return new Realignment(
                allele.resizedBy() != 0
                        ? List.of()
                        : allele.paths().stream()
                                .map(path -> track(path, pileup, layout))
                                .toList(),
                names(window.tally().names()),
                names(genotyper
                        .mixtures()
                        .tally(List.of(genotyper.reference()), List.of(allele))
                        .names()));
    }

    private static Set<Long> names(long[] names) {
        return Arrays.stream(names).boxed().collect(Collectors.toSet());
    }

    private static Track track(HaplotypePath path, Pileup pileup, ReadLayout layout) {
        byte[] core = path.core();
        int leaves = path.openLeft() ? 0 : shared(core, pileup.reference().window());
        int resumes = core.length
                - (path.openRight()
                        ? 0
                        : shared(
                                Bases.reversed(core),
                                Bases.reversed(pileup.reference().window())));
        return new Track(
                core.length,
                Math.min(leaves, resumes),
                Math.max(leaves, resumes),
                path.openLeft(),
                path.openRight(),
                layout.on(path));
    }

    private static int shared(byte[] one, byte[] other) {
        int mismatch = Arrays.mismatch(one, other);
        return mismatch < 0 ? one.length : mismatch;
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
