package cliquesv.format.records;

import cliquesv.evidence.Settings;
import cliquesv.filter.Filters;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import cliquesv.variant.Filter;
import cliquesv.variant.Genotype;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** One sample's column at a site of a cohort. It is split once, since a site may have thousands. */
final class CohortSample {

    static final String UNSURE = "LowGQ";

    private final List<String> keys;
    private final String[] values;
    private final String ownGenotype;
    private final String ownQuality;
    private final int favouring;
    private int[] alleles;

    /** The Phred-scaled odds that it is rightly told as a carrier or none. */
    private double quality;

    /** With {@code byDepth}, the site may have no junction, and a number of copies is support enough. */
    CohortSample(List<String> keys, String column, boolean byDepth) {
        this.keys = keys;
        String[] given = column.split(":", -1);
        // VCF lets a sample leave out its last fields.
        values = given.length >= keys.size()
                ? given
                : IntStream.range(0, keys.size())
                        .mapToObj(i -> i < given.length ? given[i] : VcfLine.MISSING)
                        .toArray(String[]::new);
        ownGenotype = value(VcfField.GT);
        ownQuality = value(VcfField.GQ);
        alleles = numbers(VcfField.GT);
        quality = NumberUtils.toInt(ownQuality);
        favouring = byDepth && !value(VcfField.CN).equals(VcfLine.MISSING)
                ? Settings.FEWEST_FRAGMENTS
                : favouring(VcfField.SR) + favouring(VcfField.PR);
    }

    private String value(VcfField field) {
        int index = keys.indexOf(field.name());
        return index < 0 ? VcfLine.MISSING : values[index];
    }

    private void put(VcfField field, String value) {
        if (keys.contains(field.name())) {
            values[keys.indexOf(field.name())] = value;
        }
    }

    /** None if one is missing. */
    private int[] numbers(VcfField field) {
        String[] cells = StringUtils.split(value(field), ",/|");
        int[] numbers = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            if (!StringUtils.isNumeric(cells[i])) {
                return new int[0];
            }
            numbers[i] = NumberUtils.toInt(cells[i]);
        }
        return numbers;
    }

    private int favouring(VcfField field) {
        int[] counts = numbers(field);
        int sum = 0;
        for (int i = 1; i < counts.length; i++) {
            sum += counts[i];
        }
        return sum;
    }

    /** Those of its genotype; none if that is unknown. */
    int[] alleles() {
        return alleles;
    }

    int copies(int allele) {
        int copies = 0;
        for (int own : alleles) {
            copies += own == allele ? 1 : 0;
        }
        return copies;
    }

    int[] likelihoods() {
        return numbers(VcfField.PL);
    }

    private boolean carries() {
        return copies(0) < alleles.length;
    }

    boolean isSupportedCarrier() {
        return favouring >= Settings.FEWEST_FRAGMENTS && carries();
    }

    /**
     * Takes the likeliest of some genotypes. Of two like alleles either may stand for the other, so each can be unsure
     * where one is certain: fragments for an allele are never overruled.
     */
    void refine(List<int[]> genotypes, double[] posterior) {
        int best = 0;
        for (int i = 1; i < posterior.length; i++) {
            best = posterior[i] > posterior[best] ? i : best;
        }
        double second = 0;
        for (int i = 0; i < posterior.length; i++) {
            second = i == best ? second : Math.max(second, posterior[i]);
        }
        if (best == 0 && carries() && favouring > 0) {
            quality = isSupportedCarrier() ? quality : 0;
        } else {
            long ofGenotype = Math.min(Genotype.HIGHEST_QUALITY, Math.round(10 * Math.log10(posterior[best] / second)));
            quality = best == 0 ? ofGenotype : 10 * Math.log10((1 - posterior[0]) / posterior[0]);
            alleles = genotypes.get(best);
            put(VcfField.GT, StringUtils.join(alleles, '/'));
            put(VcfField.GQ, Long.toString(ofGenotype));
        }
    }

    /** At a site that is {@code confirmed}, since some sample has enough fragments, one is enough. */
    String filter(boolean confirmed) {
        return carries() && favouring < (confirmed ? 1 : Settings.FEWEST_FRAGMENTS)
                ? Filter.LOW_SUPPORT.id()
                : quality < Filters.LEAST_QUALITY ? UNSURE : VcfLine.PASS;
    }

    /** With its filter, and then the genotype and the quality that it had by itself. */
    String text(boolean confirmed) {
        return String.join(":", values) + ":" + filter(confirmed) + ":" + ownGenotype + ":" + ownQuality;
    }
}
