package cliquesv.report;

import cliquesv.format.json.Json;
import cliquesv.format.records.CohortRecord;
import cliquesv.format.records.SampleFacts;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.text.Cells;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.format.vcf.VcfLine;
import cliquesv.stats.Medians;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.Precision;

/** Counts a cohort's sites and each sample's genotypes, record by record. */
public final class CohortSummary {
    /** The columns of calls, by SVTYPE. A junction is counted at its first record. */
    private static final List<String> TYPES = List.of("DEL", "INS", "DUP", "INV", "BND");

    private static final List<String> KINDS =
            List.of("Deletions", "Insertions", "Duplications", "Inversions", "Other junctions");

    /** Frequencies and shares are counted in so many bins. */
    private static final int BINS = 40;

    /** A site is out of equilibrium below this p-value. */
    private static final double DEPARTURE = 1e-4;

    /**
     * Among at least so many samples, one stands out by this many standard deviations, as the median deviation gives
     * them.
     */
    private static final int FEWEST_SAMPLES = 5;

    private static final double OUTLYING = 4;

    /** What is counted for one sample, at the passing sites. */
    private static final class Counts {
        final int[] kinds = new int[TYPES.size()];
        int missing;
        int homozygous;
        int alone;

        int calls() {
            return Arrays.stream(kinds).sum();
        }
    }

    private final VcfHeader header;
    private final List<Counts> samples;
    private final int[] sites = new int[TYPES.size()];
    private final int[] departing = new int[TYPES.size()];
    private final int[] frequencies = new int[BINS];
    private final int[] callRates = new int[BINS];
    private final Map<List<Integer>, Integer> heterozygosity = new LinkedHashMap<>();
    private int filtered;

    public CohortSummary(VcfHeader header) {
        this.header = header;
        samples = Stream.generate(Counts::new).limit(header.samples().size()).toList();
    }

    public void add(VcfLine line) {
        if (VcfJunction.of(line, 0).stream()
                .anyMatch(junction ->
                        line.isBreakend() && line.has(VcfField.MATEID) && !junction.equals(junction.lowerFirst()))) {
            return;
        }
        if (!line.passes()) {
            filtered++;
            return;
        }
        int kind = kind(line);
        int filter = List.of(line.rest().get(0).split(":", -1)).indexOf(CohortRecord.FILTER_KEY);
        List<Counts> carriers = new ArrayList<>();
        int mixed = 0;
        for (int i = 0; i < samples.size(); i++) {
            Counts own = samples.get(i);
            String[] values = line.rest().get(i + 1).split(":", -1);
            List<String> alleles = List.of(StringUtils.split(values[0], "/|"));
            if (filter < 0 || filter >= values.length || !values[filter].equals("PASS")) {
                own.missing++;
            } else if (Collections.frequency(alleles, "0") < alleles.size()) {
                carriers.add(own);
                own.kinds[kind]++;
                boolean alike = Collections.frequency(alleles, alleles.get(0)) == alleles.size();
                own.homozygous += alike ? 1 : 0;
                mixed += alike ? 0 : 1;
            }
        }
        if (carriers.size() == 1) {
            carriers.get(0).alone++;
        }
        sites[kind]++;
        departing[kind] += first(line, CohortRecord.EQUILIBRIUM, 1) < DEPARTURE ? 1 : 0;
        int frequency = bin(first(line, "AF", 0));
        double rate = first(line, CohortRecord.CALL_RATE, 1);
        frequencies[frequency]++;
        callRates[bin(rate)]++;
        heterozygosity.merge(List.of(frequency, bin(mixed / Math.max(1, rate * samples.size()))), 1, Integer::sum);
    }

    private static int kind(VcfLine line) {
        String type = line.info(VcfField.SVTYPE)
                .orElse(line.alt().length() < line.ref().length() ? "DEL" : "INS");
        return TYPES.indexOf(TYPES.contains(type) ? type : "BND");
    }

    private static double first(VcfLine line, String key, double otherwise) {
        return line.info(key)
                .flatMap(values -> Cells.decimal(StringUtils.substringBefore(values, ',')))
                .orElse(otherwise);
    }

    private static int bin(double share) {
        return (int) Math.max(0, Math.min(BINS - 1, share * BINS));
    }

    /** A row for each sample, by name. */
    public ObjectNode rows() {
        Map<String, SampleFacts> facts = SampleFacts.of(header);
        int passing = Math.max(1, Arrays.stream(sites).sum());
        Map<String, ToIntFunction<Counts>> judged = new LinkedHashMap<>();
        KINDS.forEach(kind -> judged.put(kind.toLowerCase(Locale.ROOT), own -> own.kinds[KINDS.indexOf(kind)]));
        judged.put("homozygous calls", own -> own.homozygous);
        judged.put("private calls", own -> own.alone);
        judged.put("missing genotypes", own -> own.missing);
        Map<String, int[]> signs = new LinkedHashMap<>();
        judged.forEach((name, count) ->
                signs.put(name, outliers(samples.stream().mapToInt(count).toArray())));
        ObjectNode rows = Json.object();
        for (int i = 0; i < samples.size(); i++) {
            int sample = i;
            Counts own = samples.get(i);
            ObjectNode row = rows.putObject(header.samples().get(i));
            Optional.ofNullable(facts.get(header.samples().get(i)))
                    .ifPresent(known -> row.put("Depth", known.depth()).put("Sex", known.sexChromosomes()));
            KINDS.forEach(kind -> row.put(kind, own.kinds[KINDS.indexOf(kind)]));
            StringJoiner outlier = new StringJoiner(", ");
            signs.forEach((name, sign) -> {
                if (sign[sample] != 0) {
                    outlier.add((sign[sample] > 0 ? "many " : "few ") + name);
                }
            });
            row.put("Homozygous %", Precision.round(100.0 * own.homozygous / Math.max(1, own.calls()), 1))
                    .put("Private", own.alone)
                    .put("Missing %", Precision.round(100.0 * own.missing / passing, 1))
                    .put("Outlier", outlier.toString());
        }
        return rows;
    }

    /**
     * For each count, 1 if it is far above the others, -1 if far below, and else 0. They are compared by their square
     * roots, whose standard deviation is at least a half, as that of Poisson counts is.
     */
    private static int[] outliers(int[] counts) {
        double[] roots = Arrays.stream(counts).mapToDouble(Math::sqrt).toArray();
        double median = Medians.of(roots);
        double[] distances =
                Arrays.stream(roots).map(root -> Math.abs(root - median)).toArray();
        double deviation = Math.max(0.5, Medians.of(distances) / Medians.NORMAL_DEVIATION);
        return Arrays.stream(roots)
                .mapToInt(root -> counts.length >= FEWEST_SAMPLES && Math.abs(root - median) > OUTLYING * deviation
                        ? (int) Math.signum(root - median)
                        : 0)
                .toArray();
    }

    /** All that the page shows. */
    public ObjectNode json() {
        ObjectNode data = Json.object().put("filtered", filtered).put("departure", DEPARTURE);
        ArrayNode rows = data.putArray("samples");
        rows().properties()
                .forEach(row -> rows.addObject().put("Sample", row.getKey()).setAll((ObjectNode) row.getValue()));
        ArrayNode kinds = data.putArray("kinds");
        IntStream.range(0, KINDS.size())
                .forEach(kind ->
                        kinds.addArray().add(KINDS.get(kind)).add(sites[kind]).add(departing[kind]));
        Arrays.stream(frequencies).forEach(data.putArray("frequencies")::add);
        Arrays.stream(callRates).forEach(data.putArray("rates")::add);
        ArrayNode cells = data.putArray("heterozygosity");
        heterozygosity.forEach((cell, count) ->
                cells.addArray().add(cell.get(0)).add(cell.get(1)).add(count));
        return data;
    }
}
