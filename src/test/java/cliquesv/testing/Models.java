package cliquesv.testing;

import cliquesv.assembly.Sequence;
import cliquesv.clique.Change;
import cliquesv.clique.Clique;
import cliquesv.clique.Evidence;
import cliquesv.clique.Family;
import cliquesv.clique.Statistic;
import cliquesv.genome.Bases;
import cliquesv.genome.Region;
import cliquesv.library.Coverage;
import cliquesv.library.Histogram;
import cliquesv.library.InsertModel;
import cliquesv.library.Karyotype;
import cliquesv.library.Libraries;
import cliquesv.library.Noise;
import cliquesv.library.SampleModel;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.Fragment;
import cliquesv.locus.LocalReference;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusSources;
import cliquesv.locus.Mate;
import cliquesv.locus.ReadCount;
import cliquesv.locus.WindowReads;
import cliquesv.propose.Haplotype;
import cliquesv.reads.Clipping;
import cliquesv.score.ScoredClique;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Support;
import cliquesv.variant.Variant;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.LocalDepth;
import cliquesv.weigh.Strands;
import cliquesv.weigh.SupportCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Values for the steps of calling, built in a line. */
public final class Models {
    public static final int READ_LENGTH = 100;

    /** Each side of a window of {@link #window} has this much reference. */
    public static final int FLANK = 500;

    public static final Libraries LIBRARIES = libraries(Coverage.EVEN);

    private Models() {}

    /** One library of 2 x 100 bp and 300 +- 40 bp, at 30x. */
    public static Libraries libraries(Coverage coverage) {
        return new Libraries(new SampleModel(
                "sample",
                30,
                coverage,
                new Noise(1e-4, 1e-3, 1e-3, 1e-4, 1e-4, 1e-3, Clipping.SPLITS),
                List.of(new InsertModel("library", READ_LENGTH, Histogram.normal(300, 40), 0, 0)),
                Karyotype.UNKNOWN,
                List.of()));
    }

    /** The middle of some bases as a window, between two flanks. */
    public static LocalReference window(String bases) {
        return new LocalReference(
                Bases.of(bases.substring(0, FLANK)),
                Bases.of(core(bases)),
                Bases.of(bases.substring(bases.length() - FLANK)));
    }

    public static String core(String bases) {
        return bases.substring(FLANK, bases.length() - FLANK);
    }

    public static Locus locus(String reference) {
        return new Locus(new Region(0, FLANK, reference.length() - FLANK), false, List.of(), LocusSources.NONE);
    }

    /** Flawless pairs at 15x from each haplotype. All have the flanks of the reference. */
    public static WindowReads windowReads(Random random, String reference, String... haplotypes) {
        LocalReference local = window(reference);
        List<Fragment> fragments = new ArrayList<>();
        for (String haplotype : haplotypes) {
            for (int i = 0; i < haplotype.length() * 15 / (2 * READ_LENGTH); i++) {
                int start = random.nextInt(haplotype.length());
                int end = start + Sample.normal(300, 40).applyAsInt(random);
                if (end <= haplotype.length() && end > FLANK && start < haplotype.length() - FLANK) {
                    int change = haplotype.length() - reference.length();
                    fragments.add(new Fragment(
                            random.nextLong(),
                            0,
                            Fragment.Pairing.FACING,
                            mate(haplotype, start, change, FLANK + Mate.UNIQUE_MARGIN - start),
                            mate(
                                    haplotype,
                                    end - READ_LENGTH,
                                    change,
                                    end - haplotype.length() + FLANK + Mate.UNIQUE_MARGIN)));
                }
            }
        }
        return new WindowReads(local, fragments, ReadCount.NONE, 0, 1, Map.of());
    }

    private static Mate mate(String haplotype, int start, int change, int anchor) {
        boolean inFlank = start + READ_LENGTH <= FLANK || start >= haplotype.length() - FLANK;
        int offset = start - FLANK - (2 * start > haplotype.length() ? change : 0);
        byte[] qualities = new byte[READ_LENGTH];
        Arrays.fill(qualities, (byte) 30);
        return new Mate(
                record(FLANK + offset, 60),
                offset,
                READ_LENGTH,
                Math.max(0, anchor),
                0,
                0,
                inFlank ? null : new Sequence(Bases.of(haplotype.substring(start, start + READ_LENGTH)), qualities));
    }

    /** A forward read on the first contig, whose mate is unaligned. */
    public static AlignedRead record(int start, int mapq) {
        return new AlignedRead(
                start,
                false,
                0,
                true,
                new Region(0, start, start + READ_LENGTH),
                false,
                0,
                0,
                mapq,
                new Region(-1, 0, 0),
                false,
                null);
    }

    /** A count of so many fragments for an allele, each with a well-placed read at all its ends, and nine against. */
    public static SupportCount tally(Allele allele, int fragments) {
        List<Fragment> favouring = IntStream.range(0, fragments)
                .mapToObj(i -> {
                    List<Mate> mates = allele.ends().stream()
                            .map(end -> new Mate(
                                    new AlignedRead(
                                            i,
                                            false,
                                            0,
                                            true,
                                            new Region(end.contig(), end.position() - i, end.position() + 1),
                                            false,
                                            0,
                                            0,
                                            60,
                                            end.point(),
                                            true,
                                            null),
                                    0,
                                    READ_LENGTH,
                                    0,
                                    0,
                                    0,
                                    null))
                            .toList();
                    return new Fragment(i, 0, Fragment.Pairing.DISCORDANT, mates.get(0), mates.get(mates.size() - 1));
                })
                .toList();
        return new SupportCount(
                new Support(9, fragments, 0, 0, Double.NaN), favouring, List.of(), List.of(), new Strands(0, 0, 0, 0));
    }

    /** A diploid genotyper that has the reference and these haplotypes. */
    public static Genotyper genotyper(WindowReads windowReads, Libraries libraries, String... haplotypes) {
        return genotyper(windowReads, libraries, CopyPrior.of(2, false, libraries), haplotypes);
    }

    public static Genotyper genotyper(
            WindowReads windowReads, Libraries libraries, CopyPrior prior, String... haplotypes) {
        Genotyper genotyper = new Genotyper(
                windowReads,
                libraries,
                Haplotype.of(Haplotype.Origin.REFERENCE, windowReads.reference().window()),
                prior,
                new LocalDepth(windowReads, libraries, prior.ploidy(), prior.ploidy(), prior.ploidy()));
        genotyper.add(Arrays.stream(haplotypes)
                .map(bases -> Haplotype.of(Haplotype.Origin.ASSEMBLY, Bases.of(core(bases))))
                .toList());
        return genotyper;
    }

    /** A passing heterozygous call that these fragments favour. */
    public static Variant call(Allele allele, long firstFragment, int fragments) {
        Clique clique = new Clique(
                new Family(Evidence.SPLIT, Change.DELETION),
                allele.ends().get(0).point(),
                fragments,
                0,
                (int) firstFragment,
                0,
                Statistic.ofCounts(new long[0], 0, 0, 0));
        return new Variant(
                allele,
                new Genotype(
                        2, List.of(200, 0, 100), List.of(200, 0, 100), new Support(10, fragments, 0, 0, Double.NaN)),
                200,
                Set.of(),
                List.of(new ScoredClique(clique, -9, -9)),
                LongStream.range(firstFragment, firstFragment + fragments).toArray());
    }
}
