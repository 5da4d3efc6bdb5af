package cliquesv.weigh;

import cliquesv.genome.Bases;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.locus.WindowReads;
import cliquesv.propose.Haplotype;
import cliquesv.propose.HaplotypePath;
import cliquesv.variant.Allele;
import cliquesv.variant.Support;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * What one sample's reads say of one allele beside the reference, with nothing assembled and no neighbour.
 *
 * @param fraction the likeliest share of the copies that have it
 * @param rate how many of its fragments start at a base of ordinary composition
 * @param logLikelihood that of the reads at any share
 * @param tracks the reads on the allele's bases, for a picture; none if only its length is known
 */
public record Contrast(
        SupportCount tally,
        double fraction,
        double rate,
        DoubleUnaryOperator logLikelihood,
        Supplier<List<Track>> tracks) {
    /** That of no reads. */
    public static final Contrast NONE = new Contrast(
            new SupportCount(Support.NONE, List.of(), List.of(), List.of(), new Strands(0, 0, 0, 0)),
            0,
            0,
            share -> 0,
            List::of);

    /** That of a window, whose genotyper has the allele's candidate. */
    public static Contrast of(Genotyper genotyper, Allele allele, Haplotype own, Libraries libraries) {
        Mixtures mixtures = genotyper.mixtures();
        Haplotype plain = genotyper.reference();
        int ploidy = genotyper.prior().ploidy();
        double[] copies = mixtures.likeliest(List.of(own, plain));
        return new Contrast(
                mixtures.tally(allele, List.of(own), List.of(plain)),
                copies[0] / (copies[0] + copies[1]),
                copies[0] * genotyper.depth().rate() / genotyper.windowReads().kept(),
                share -> mixtures.weigh(
                                List.of(
                                        new Hypothesis.Part<>(own, ploidy * share),
                                        new Hypothesis.Part<>(plain, ploidy * (1 - share))),
                                0)
                        .logLikelihood(),
                () -> own.resizedBy() != 0
                        ? List.of()
                        : own.paths().stream()
                                .map(path -> track(path, genotyper.windowReads(), libraries))
                                .toList());
    }

    private static Track track(HaplotypePath path, WindowReads windowReads, Libraries libraries) {
        byte[] core = path.core();
        byte[] window = windowReads.reference().window();
        int leaves = path.openLeft() ? 0 : shared(core, window);
        int resumes = core.length - (path.openRight() ? 0 : shared(Bases.reversed(core), Bases.reversed(window)));
        return new ReadLayout(new PathFitter(windowReads, libraries), libraries)
                .track(
                        FlankedPath.of(windowReads.reference(), path),
                        new FlankedPath.Step(Math.min(leaves, resumes), Math.max(leaves, resumes), false),
                        Locus.PAD);
    }

    private static int shared(byte[] one, byte[] other) {
        int mismatch = Arrays.mismatch(one, other);
        return mismatch < 0 ? one.length : mismatch;
    }

    /** With the other junction of an event, which is in as many copies. */
    public Contrast and(Contrast other) {
        return new Contrast(
                tally,
                (fraction + other.fraction) / 2,
                (rate + other.rate) / 2,
                share -> logLikelihood.applyAsDouble(share) + other.logLikelihood.applyAsDouble(share),
                tracks);
    }
}
