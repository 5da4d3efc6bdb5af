package cliquesv.report;

import cliquesv.genome.Bases;
import cliquesv.genome.RegionSet;
import cliquesv.graph.Edge;
import cliquesv.graph.EdgeEvidence;
import cliquesv.graph.EdgeTracks;
import cliquesv.graph.Graph;
import cliquesv.graph.GraphModel;
import cliquesv.graph.WalkSearch;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.LocusReads;
import cliquesv.locus.Pileup;
import cliquesv.locus.ReadCount;
import cliquesv.locus.Surroundings;
import cliquesv.propose.Candidate;
import cliquesv.propose.HaplotypePath;
import cliquesv.propose.Spelling;
import cliquesv.variant.Indel;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Site;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.ReadLayout;
import cliquesv.weigh.Track;
import java.util.Arrays;
import java.util.List;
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

    /** Takes the edge of a junction alone. */
    public static Realignment of(Site site, Surroundings reads, LocusReader reader) {
        int reach = reader.libraries().longestFragment();
        GraphModel model = new GraphModel(
                new Graph(List.of(Edge.given(site.allele())), reach),
                reads,
                reader.reference(),
                reader.libraries(),
                new Ploidy(RegionSet.EMPTY),
                stretch -> ReadCount.NONE);
        EdgeEvidence evidence = new EdgeEvidence(new WalkSearch(model), 0);
        return new Realignment(EdgeTracks.of(model, 0), names(evidence.tally().names()), names(evidence.opposing()));
    }

    /** Takes the window of this site alone. Nothing is assembled. */
    public static Realignment of(Site site, Locus<?> locus, LocusReads reads, LocusReader reader) {
        Pileup pileup = reads.pileup();
        Candidate reference =
                Candidate.of(Candidate.Origin.REFERENCE, pileup.reference().window());
        Candidate allele;
        if (site.allele() instanceof Indel indel
                && !indel.precise()
                && indel.insertedEnd().isEmpty()
                && indel.length() > 0) {
            allele = reference.resized(indel.gained());
        } else {
            allele = new Spelling(
                            reader.reference(),
                            locus.region(),
                            pileup.reference().window())
                    .candidate(Candidate.Origin.GIVEN, site);
        }
        Genotyper genotyper = new Genotyper(pileup, reader.libraries(), reference, 2, 2);
        genotyper.add(List.of(allele));
        ReadLayout layout = new ReadLayout(pileup, reader.libraries());
        return new Realignment(
                allele.resizedBy() != 0
                        ? List.of()
                        : allele.paths().stream()
                                .map(path -> track(path, pileup, layout))
                                .toList(),
                names(genotyper.tally(List.of(allele), List.of(reference)).names()),
                names(genotyper.tally(List.of(reference), List.of(allele)).names()));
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
