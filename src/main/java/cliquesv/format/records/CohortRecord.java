package cliquesv.format.records;

import cliquesv.filter.Filters;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.stats.HardyWeinberg;
import cliquesv.variant.CohortPrior;
import cliquesv.variant.Variant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refines the genotypes of all samples at a site, and adds the fields by which a cohort's file is filtered. */
public final class CohortRecord {
    public static final String FILTER_KEY = "FT";
    public static final String CALL_RATE = "CR";
    public static final String EQUILIBRIUM = "HWE";

    private static final String NO_CARRIER = "NoCarrier";
    private static final String GIVEN_QUALITY = "SITEQUAL";
    private static final List<String> ADDED_KEYS = List.of(FILTER_KEY, "OGT", "OGQ");
    private static final Pattern ADDED_INFO =
            Pattern.compile("\\.|" + GIVEN_QUALITY + "|(A[CNF]|" + CALL_RATE + "|" + EQUILIBRIUM + ")=.*");
    private static final MathContext DIGITS = new MathContext(4);

    /** What the header must declare. */
    public static final List<String> DECLARATIONS = List.of(
            "##INFO=<ID=AC,Number=A,Type=Integer,Description=\"Copies of each ALT allele in the genotypes\">",
            "##INFO=<ID=AN,Number=1,Type=Integer,Description=\"Copies "
                    + "of all alleles in the genotypes that are known\">",
            "##INFO=<ID=AF,Number=A,Type=Float,Description=\"AC over AN\">",
            "##INFO=<ID=CR,Number=1,Type=Float,Description=\"Call rate: the share of the samples whose FT is PASS\">",
            "##INFO=<ID=HWE,Number=A,Type=Float,Description=\"P-value of the exact test of Hardy-Weinberg "
                    + "proportions, among the diploid genotypes\">",
            "##INFO=<ID=" + GIVEN_QUALITY
                    + ",Number=0,Type=Flag,Description=\"QUAL is that which the site came with\">",
            "##FILTER=<ID=" + NO_CARRIER + ",Description=\"No sample is known to have an ALT allele\">",
            "##FILTER=<ID=" + CohortSample.UNSURE + ",Description=\"In FT: it is not sure, by a quality of "
                    + Filters.LEAST_QUALITY + ", whether the sample has an ALT allele\">",
            "##FORMAT=<ID=FT,Number=1,Type=String,Description=\"The sample's filter: PASS, LowGQ or LowSupport\">",
            "##FORMAT=<ID=OGT,Number=1,Type=String,Description=\"GT before the cohort refined it\">",
            "##FORMAT=<ID=OGQ,Number=1,Type=Integer,Description=\"GQ before the cohort refined it\">");

    private CohortRecord() {}

    /** Whether a line of a header is the one by which a cohort's file is known. */
    public static boolean isOwnLine(String line) {
        return line.startsWith("##FORMAT=<ID=" + FILTER_KEY + ",");
    }

    public static boolean isCohort(VcfHeader header) {
        return header.meta().stream().anyMatch(CohortRecord::isOwnLine);
    }

    /** A QUAL, or a FILTER other than PASS, that the site came with is kept. */
    public static VcfLine of(VcfLine line) {
        List<String> keys = line.format();
        boolean byDepth = VcfCopyNumber.mayLackJunction(line);
        List<CohortSample> samples = line.rest().stream()
                .skip(1)
                .map(column -> new CohortSample(keys, column, byDepth))
                .toList();
        refine(samples, line.alts().size());
        boolean confirmed = samples.stream().anyMatch(CohortSample::isSupportedCarrier);
        return line.withCall(
                hasGivenQuality(line) ? line.quality() : quality(samples),
                line.passes() || line.filter().equals(NO_CARRIER)
                        ? (confirmed ? VcfLine.PASS : NO_CARRIER)
                        : line.filter(),
                info(line, samples, confirmed),
                Stream.concat(
                                Stream.of(line.rest().get(0) + ":" + String.join(":", ADDED_KEYS)),
                                samples.stream().map(sample -> sample.text(confirmed)))
                        .toList());
    }

    /** One that an earlier cohort has worked out is not kept. */
    private static boolean hasGivenQuality(VcfLine line) {
        return !line.quality().equals(VcfLine.MISSING)
                && (line.info(CALL_RATE).isEmpty() || line.info(GIVEN_QUALITY).isPresent());
    }

    private static void refine(List<CohortSample> samples, int alts) {
        CohortPrior prior = new CohortPrior(alts);
        List<CohortSample> known = new ArrayList<>();
        List<CohortPrior.Likelihoods> likelihoods = new ArrayList<>();
        for (CohortSample sample : samples) {
            int ploidy = sample.alleles().length;
            int[] phred = sample.likelihoods();
            if (ploidy > 0 && phred.length == prior.genotypes(ploidy).size()) {
                known.add(sample);
                likelihoods.add(new CohortPrior.Likelihoods(ploidy, phred));
            }
        }
        List<double[]> posteriors = prior.posteriors(likelihoods);
        for (int i = 0; i < known.size(); i++) {
            known.get(i).refine(prior.genotypes(likelihoods.get(i).ploidy()), posteriors.get(i));
        }
    }

    /** The odds that any sample has an allele. */
    private static String quality(List<CohortSample> samples) {
        long sum = samples.stream()
                .map(CohortSample::likelihoods)
                .mapToLong(phred -> phred.length == 0 ? 0 : phred[0])
                .sum();
        return Long.toString(Math.min((long) Variant.HIGHEST_QUALITY, sum));
    }

    private static String info(VcfLine line, List<CohortSample> samples, boolean confirmed) {
        List<String> fields = new ArrayList<>(siteFields(line));
        int known = samples.stream().mapToInt(sample -> sample.alleles().length).sum();
        IntUnaryOperator copies = allele ->
                samples.stream().mapToInt(sample -> sample.copies(allele)).sum();
        Function<IntFunction<String>, String> each = value ->
                IntStream.rangeClosed(1, line.alts().size()).mapToObj(value).collect(Collectors.joining(","));
        boolean any = !line.alt().equals(VcfLine.MISSING);
        if (any) {
            fields.add("AC=" + each.apply(allele -> Integer.toString(copies.applyAsInt(allele))));
            fields.add("AF=" + each.apply(allele -> share(copies.applyAsInt(allele), known)));
        }
        fields.add("AN=" + known);
        if (hasGivenQuality(line)) {
            fields.add(GIVEN_QUALITY);
        }
        long passing = samples.stream()
                .filter(sample -> sample.filter(confirmed).equals(VcfLine.PASS))
                .count();
        fields.add(CALL_RATE + "=" + share(passing, samples.size()));
        if (any) {
            fields.add(EQUILIBRIUM + "=" + each.apply(allele -> equilibrium(samples, allele)));
        }
        return String.join(";", fields);
    }

    private static String share(long part, int whole) {
        return whole == 0
                ? VcfLine.MISSING
                : new BigDecimal(part).divide(new BigDecimal(whole), DIGITS).toPlainString();
    }

    /** A smaller p-value than the least that VCF can hold is given as that. */
    private static String equilibrium(List<CohortSample> samples, int allele) {
        int[] people = new int[3];
        samples.stream()
                .filter(sample -> sample.alleles().length == 2)
                .forEach(sample -> people[sample.copies(allele)]++);
        return Arrays.stream(people).sum() == 0
                ? VcfLine.MISSING
                : new BigDecimal(Math.max(Float.MIN_NORMAL, HardyWeinberg.p(people[0], people[1], people[2])), DIGITS)
                        .stripTrailingZeros()
                        .toString();
    }

    /** The counts of another cohort give way to this one's. */
    private static List<String> siteFields(VcfLine line) {
        return Arrays.stream(line.info().split(";", -1))
                .filter(field -> !ADDED_INFO.matcher(field).matches())
                .toList();
    }

    /** What tells a site from all others, whatever has been added to its INFO. */
    public static String identity(VcfLine line) {
        return String.join(
                "\t",
                line.contig(),
                Integer.toString(line.position()),
                line.id(),
                line.ref(),
                line.alt(),
                extent(line));
    }

    private static String extent(VcfLine line) {
        return Stream.of(VcfField.END, VcfField.SVLEN, VcfField.SVCLAIM)
                .map(field -> line.info(field).orElse(""))
                .collect(Collectors.joining(";"));
    }

    /** Whether two records at one position have the same {@link #identity}. */
    public static boolean areOfOneSite(VcfLine one, VcfLine other) {
        return one.alts().equals(other.alts())
                && one.id().equals(other.id())
                && one.ref().equals(other.ref())
                && (one.info().equals(other.info()) || extent(one).equals(extent(other)));
    }

    /** A record of a cohort's file, with its samples' columns as they were before {@link #of}. */
    public static VcfLine restored(VcfLine line) {
        List<String> keys = line.format();
        List<String> own =
                keys.stream().filter(key -> !ADDED_KEYS.contains(key)).toList();
        int[] from = own.stream()
                .mapToInt(key -> keys.contains("O" + key) ? keys.indexOf("O" + key) : keys.indexOf(key))
                .toArray();
        List<String> columns = line.rest().stream()
                .skip(1)
                .map(column -> column.split(":", -1))
                .map(values -> Arrays.stream(from)
                        .mapToObj(i -> i < values.length ? values[i] : VcfLine.MISSING)
                        .collect(Collectors.joining(":")))
                .toList();
        return line.withSamples(Stream.concat(Stream.of(String.join(":", own)), columns.stream())
                .toList());
    }
}
