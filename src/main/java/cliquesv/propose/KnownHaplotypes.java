package cliquesv.propose;

import cliquesv.evidence.Settings;
import cliquesv.variant.Site;
import java.util.List;

/** Proposes the haplotypes that other samples have in a window. */
public final class KnownHaplotypes implements Proposer {
    /** The commonest few are enough, since assembly and resizing go on from the best. */
    private static final int MOST = 16;

    /** The prior for a length that is known, over one that is not. */
    private static final double KNOWN_LENGTH = 4;

    /** Small variants make the same allele differ by up to this. */
    private static final int SAME_LENGTH = 3;

    private final List<Haplotype> candidates;
    private final int plain;

    /** Takes them as their alleles, the commonest first. */
    public KnownHaplotypes(List<List<Site>> haplotypes, HaplotypeBuilder builder) {
        plain = builder.bases().length;
        candidates = haplotypes.stream()
                .flatMap(sites -> builder.of(sites).stream())
                .limit(MOST)
                .map(core -> Haplotype.of(Haplotype.Origin.KNOWN, core))
                .toList();
    }

    @Override
    public List<Haplotype> propose(Ranking ranking) {
        return candidates;
    }

    /** An assembled haplotype is a known one with the sample's own substitutions, if it has that one's length. */
    public double favour(Haplotype candidate) {
        return candidate.isWhole()
                        && Math.abs(candidate.length() - plain) >= Settings.MIN_LENGTH
                        && candidates.stream()
                                .anyMatch(one -> Math.abs(one.length() - candidate.length()) <= SAME_LENGTH)
                ? KNOWN_LENGTH
                : 0;
    }
}
