package cliquesv.format.records;

import cliquesv.evidence.Settings;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.TandemRepeats;
import cliquesv.variant.Site;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The probability that a call is wrong: a logistic model of what its record, its neighbours and the reference show.
 * {@code bench/FitErrorRates.java} fits the weights.
 */
public final class ErrorRates {
    /** A call with a higher rate is filtered. */
    static final double DOUBTFUL = 0.5;

    private static final int MOST_NEIGHBOURS = 4;

    /** More fragments than this only mean a longer allele or a deeper sample. */
    static final int ENOUGH_FRAGMENTS = 30;

    /**
     * What bears on a call's being wrong, each with its weights in the natural logarithm of the odds: that its
     * haplotype is wrong, and that it is wrong as it is written.
     */
    public enum Sign {
        ALWAYS(0.89, -0.31),
        /** The logarithm of QUAL. */
        QUALITY(-1.14, -0.37),
        IMPRECISE(1.32, 0.30),
        /** The logarithm of an insertion's length, in fragments. An unknown one counts as two. */
        NEW_BASES(1.73, 0.77),
        /** The logarithm of the length of the tandem repeat that it lies in, in fragments. */
        REPEAT_LENGTH(0.84, 1.44),
        /** The number of calls at other positions nearby. */
        NEIGHBOURS(0.32, 0.52),
        /** Whether one of those is an insertion beside a deletion, or the other way round. */
        OPPOSITE(0.43, 0.16),
        /** The logarithm of the number of fragments that favour it. */
        FRAGMENTS(0.03, -0.56),
        /** The share of it that is an exact copy of the bases beside it, as whole units of a repeat are. */
        EXACT_UNITS(-0.17, -0.97);

        private final double ofHaplotype;
        private final double asWritten;

        Sign(double ofHaplotype, double asWritten) {
            this.ofHaplotype = ofHaplotype;
            this.asWritten = asWritten;
        }
    }

    private final Reference reference;
    private final double fragment;
    private final Map<String, NavigableMap<Integer, List<VcfLine>>> indels;

    /** Takes the mean length of the sample's fragments, and the records of its deletions and insertions. */
    public ErrorRates(Reference reference, double fragment, List<VcfLine> indels) {
        this.reference = reference;
        this.fragment = fragment;
        this.indels = indels.stream()
                .collect(Collectors.groupingBy(
                        VcfLine::contig, Collectors.groupingBy(VcfLine::position, TreeMap::new, Collectors.toList())));
    }

    /** That its haplotype is wrong, however that is cut into records. A record that is right makes it right. */
    public double of(VcfLine line) {
        double[] values = signs(line);
        return Math.min(rate(line, values, sign -> sign.asWritten), rate(line, values, sign -> sign.ofHaplotype));
    }

    /**
     * That the sample has no change of about its length and place. In a long repeat, a haplotype can be right in sum
     * and wrong in each piece.
     */
    double asWritten(VcfLine line) {
        return rate(line, signs(line), sign -> sign.asWritten);
    }

    private static double rate(VcfLine line, double[] values, ToDoubleFunction<Sign> weight) {
        Sign[] signs = Sign.values();
        double logOdds = IntStream.range(0, signs.length)
                .mapToDouble(i -> weight.applyAsDouble(signs[i]) * values[i])
                .sum();
        // The weights are those of passing calls. Of the others, about half are wrong in simulated reads, and more in
        // real ones.
        return 1 / (1 + Math.exp(line.passes() ? -logOdds : Math.min(0, -logOdds)));
    }

    /** The value of each sign, in their order. */
    public double[] signs(VcfLine line) {
        Region at = reference
                .contigs()
                .clip(reference.contigs().indexOf(line.contig()), line.position() - 1L, line.position() + 1L);
        int repeat = TandemRepeats.near(at, reference).stream()
                .filter(one -> reference.contigs().pad(one, Settings.MIN_LENGTH).overlaps(at))
                .mapToInt(Region::length)
                .max()
                .orElse(0);

        List<VcfLine> neighbours = indels
                .getOrDefault(line.contig(), Collections.emptyNavigableMap())
                .subMap(line.position() - Site.SHIFT, (int)
                        Math.min(Integer.MAX_VALUE, (long) line.position() + Site.SHIFT))
                .values()
                .stream()
                .flatMap(List::stream)
                .filter(other -> other.position() != line.position())
                .toList();
        double length = Math.abs(line.number(VcfField.SVLEN, 0).orElse(0));
        return Arrays.stream(Sign.values())
                .mapToDouble(sign -> switch (sign) {
                    case ALWAYS -> 1;
                    case QUALITY -> Math.log1p(Double.parseDouble(line.quality()));

                    case IMPRECISE -> line.has(VcfField.IMPRECISE) ? 1 : 0;

                    case NEW_BASES ->
                        line.info(VcfField.SVTYPE).orElse("").equals("INS") && !line.has(VcfField.TANDEMDUP)
                                ? Math.log1p(length == 0 ? 2 : length / fragment)
                                : 0;
                    case REPEAT_LENGTH -> Math.log1p(repeat / fragment);
                    case NEIGHBOURS -> Math.min(MOST_NEIGHBOURS, neighbours.size());
                    case OPPOSITE ->
                        neighbours.stream().anyMatch(other -> other.isDeletion() != line.isDeletion()) ? 1 : 0;
                    case FRAGMENTS ->
                        Math.log1p(Math.min(
                                ENOUGH_FRAGMENTS, line.fragments(line.rest().size() - 2, 1)));
                    case EXACT_UNITS ->
                        length == 0
                                ? 0
                                : Math.min(1, line.number(VcfField.HOMLEN, 0).orElse(0) / length);
                })
                .toArray();
    }
}
