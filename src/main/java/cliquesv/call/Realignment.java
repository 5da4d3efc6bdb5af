package cliquesv.call;

import cliquesv.genome.Bases;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.LocusReads;
import cliquesv.locus.Pileup;
import cliquesv.locus.ReadCount;
import cliquesv.propose.Candidate;
import cliquesv.propose.HaplotypePath;
import cliquesv.propose.JunctionCandidates;
import cliquesv.propose.Spelling;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Site;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.LaidRead;
import cliquesv.weigh.ReadLayout;
import cliquesv.weigh.SupportCount;
import java.util.Arrays;
import java.util.LinkedHashMap;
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

    /** One path, and its reads. From one offset to the other lie the new bases, or the junction. */
    public record Track(HaplotypePath path, int from, int to, List<LaidRead> reads) {}

    /** Takes the locus of this site alone. Nothing is assembled. */
    public static Realignment of(Site site, Locus<?> wide, LocusReads reads, LocusReader reader) {
        Locus<?> locus = wide.isJunction()
                ? JunctionCandidates.narrowed(
                        wide,
                        List.of((Junction) wide.hints().get(0)),
                        reader.reference().contigs())
                : wide;
        Pileup pileup = reads.pileup(locus, ReadCount.NONE);
        JunctionCandidates forms = new JunctionCandidates(locus, pileup);
        Candidate reference = locus.isJunction()
                ? forms.reference()
                : Candidate.of(Candidate.Origin.REFERENCE, pileup.left().window());
        Candidate allele;
        if (locus.isJunction()) {
            allele = forms.with((Junction) wide.hints().get(0), Candidate.Origin.GIVEN)
                    .get(0);
        } else if (site.allele() instanceof Indel indel
                && !indel.precise()
                && indel.insertedEnd().isEmpty()
                && indel.length() > 0) {
            allele = reference.resized(indel.gained());
        } else {
            allele = new Spelling(
                            reader.reference(), locus.left(), pileup.left().window())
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
                names(genotyper.tally(List.of(allele), List.of(reference))),
                names(genotyper.tally(List.of(reference), List.of(allele))));
    }

    private static Set<Long> names(SupportCount tally) {
        return Arrays.stream(tally.names()).boxed().collect(Collectors.toSet());
    }

    private static Track track(HaplotypePath path, Pileup pileup, ReadLayout layout) {
        byte[] core = path.core();
        int leaves = path.in() == HaplotypePath.Flank.UNKNOWN
                ? 0
                : shared(core, path.in().of(pileup).window());
        int resumes = core.length
                - (path.out() == HaplotypePath.Flank.UNKNOWN
                        ? 0
                        : shared(
                                Bases.reversed(core),
                                Bases.reversed(path.out().of(pileup).window())));
        return new Track(path, Math.min(leaves, resumes), Math.max(leaves, resumes), layout.on(path));
    }

    private static int shared(byte[] one, byte[] other) {
        int mismatch = Arrays.mismatch(one, other);
        return mismatch < 0 ? one.length : mismatch;
    }

    /** With the other junction of an inversion. One window holds both in one track. */
    public Realignment plus(Realignment other) {
        Map<HaplotypePath, Track> both = new LinkedHashMap<>();
        Stream.concat(tracks.stream(), other.tracks.stream()).forEach(track -> both.putIfAbsent(track.path, track));
        return new Realignment(
                List.copyOf(both.values()), union(favouring, other.favouring), union(opposing, other.opposing));
    }

    private static Set<Long> union(Set<Long> one, Set<Long> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }
}
