package cliquesv.filter;

import cliquesv.assembly.KmerIndex;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.reads.FailedTail;
import cliquesv.variant.Junction;
import cliquesv.variant.Support;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads from a repeat that the reference lacks are aligned to its relatives, and seem to join them to where it is.
 *
 * @param rate how many fragments start at each base of one haplotype here
 * @param leastShare the least that an allele of the sample can have: that of one haplotype, or none in a mosaic
 */
record Mismapping(Reference reference, Libraries libraries, double rate, double leastShare) {
    /**
     * Of the fragments that count, the share that is well placed at an allele's poorer end, and that of misplaced ones.
     */
    private static final double FAIR = 0.55;

    private static final double IF_MISMAPPED = 0.05;

    /**
     * Two places are paralogs if each has this share of the words in so many bases of the other, as at 90 % identity.
     */
    private static final int PARALOG_BASES = 150;

    private static final double PARALOG_WORDS = 0.3;

    /** A segmental duplication is looked for this far to each side, so that one shared element does not make one. */
    private static final int DUPLICON_REACH = 2000;

    /** In a longer stretch, such as a chromosome's arm, depth is as likely to have changed for other reasons. */
    private static final int LONGEST_BY_DEPTH = 5_000_000;

    /** What lies within this many bases of a breakend has drawn its split reads. */
    private static final int BESIDE = 20;

    /** An amplified allele, or a repeated end, adds fragments that say no more than those of one copy. */
    Artefact artefact(Linkage linkage) {
        double oneCopy = rate * libraries.pooled().spanning(libraries.readLength());
        return new Artefact(
                Artefact.Kind.MISPLACED,
                new BinomialTrait(linkage.linking(), Math.min(oneCopy, linkage.astray())).logOdds(FAIR, IF_MISMAPPED));
    }

    /**
     * What else the fragments of a junction could be.
     *
     * @param paired whether the sample has the other half of an event too, spelled to the base
     * @param misfitting whether more reads at its ends fit nothing than fit it
     * @param byDepth whether depth has changed as it calls for. An artefact must then have two signs, not one
     */
    Stream<Artefact> artefacts(
            Junction junction, Support support, Linkage linkage, boolean paired, boolean misfitting, boolean byDepth) {
        int length = junction.first().distance(junction.second());
        if (length <= libraries.longestFragment()) {
            return Stream.of(FoldBacks.artefact(support, paired, libraries.noise(), leastShare));
        }
        boolean borneOut = byDepth && length <= Settings.MAX_LENGTH;
        Artefact misplaced = artefact(linkage);
        Stream<Artefact> signs = Stream.concat(
                Artefact.Kind.CHIMERAS.where(!isAssembled(junction)),
                Artefact.Kind.MISFITS.where(misfitting && !paired));
        return Stream.concat(
                byDepth && length <= LONGEST_BY_DEPTH
                        ? signs.map(sign -> sign.logOdds() > misplaced.logOdds() ? sign : misplaced)
                                .distinct()
                        : Stream.concat(Stream.of(misplaced), signs),
                Artefact.Kind.PARALOGS.where(
                        !borneOut && (joinsParalogs(junction) || liesInDuplicon(junction) || joinsRepeats(junction))));
    }

    /** Failed tails align to any run of G, and with them the aligner splits a read between two. */
    private boolean isAssembled(Junction junction) {
        return junction.precise()
                && junction.ends().stream().noneMatch(end -> FailedTail.isLikeOne(reference.leaving(end, BESIDE)));
    }

    /** The reads of a tandem repeat whose units differ from the reference's are split between it and its relatives. */
    private boolean joinsRepeats(Junction junction) {
        return junction.ends().stream()
                .map(end -> reference.contigs().pad(end.point(), BESIDE))
                .allMatch(end -> TandemRepeats.near(end, reference).stream()
                        .anyMatch(repeat -> repeat.overlaps(end) && 2 * repeat.length() >= libraries.readLength()));
    }

    /**
     * Where a stretch of one copy has taken on the bases of another, its reads align there, and seem to join the two.
     * The copies may differ by gaps, so each end's bases are looked for anywhere within a fragment of the other end.
     */
    private boolean joinsParalogs(Junction junction) {
        // They must not be found where they are themselves.
        int reach = Math.min(libraries.longestFragment(), junction.first().distance(junction.second()) - PARALOG_BASES);
        return junction.ends().stream().allMatch(end -> {
            byte[] around = reference.bases(reference.contigs().pad(end.point(), Math.max(0, reach)));
            return KmerIndex.of(TandemRepeats.WORD, end.keepsLeft() ? around : Bases.reverseComplement(around))
                            .shareOf(reference.leaving(junction.other(end), PARALOG_BASES))
                    >= PARALOG_WORDS;
        });
    }

    /** The same where one copy has an insertion at the very place: the stretches around both ends are still alike. */
    private boolean liesInDuplicon(Junction junction) {
        List<byte[]> around = junction.ends().stream()
                .map(end -> reference.bases(reference.contigs().pad(end.point(), DUPLICON_REACH)))
                .toList();
        return junction.first().distance(junction.second()) > 2 * DUPLICON_REACH
                && KmerIndex.of(
                                        TandemRepeats.WORD,
                                        junction.first().keepsLeft()
                                                        == junction.second().keepsLeft()
                                                ? Bases.reverseComplement(around.get(0))
                                                : around.get(0))
                                .shareOf(around.get(1))
                        >= PARALOG_WORDS;
    }
}
