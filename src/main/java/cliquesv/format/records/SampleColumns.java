package cliquesv.format.records;

import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfLine;
import cliquesv.variant.Genotype;
import cliquesv.variant.Support;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes genotypes. Every record has the same fields, so that samples can be put side by side. */
public final class SampleColumns {

    private SampleColumns() {}

    /** The FORMAT column and one sample's, for a record that has no ALT allele. */
    public static List<String> withoutAlleles(int ploidy) {
        return List.of(VcfField.GT.name(), String.join("/", Collections.nCopies(ploidy, VcfLine.MISSING)));
    }

    /** The FORMAT column and one sample's, from the genotype of each ALT allele of a record. */
    public static List<String> of(VcfFlavour flavour, List<Genotype> alleles) {
        return columns(fields(flavour, alleles));
    }

    static Map<VcfField, String> fields(VcfFlavour flavour, List<Genotype> alleles) {
        int ploidy = alleles.get(0).ploidy();
        List<int[]> genotypes = Genotype.all(ploidy, alleles.size()).toList();
        List<Integer> posteriors = Genotype.normalised(
                genotypes.stream().mapToInt(genotype -> cost(genotype, alleles, Genotype::posteriors)));
        List<Integer> likelihoods = Genotype.normalised(
                genotypes.stream().mapToInt(genotype -> cost(genotype, alleles, Genotype::likelihoods)));
        Map<VcfField, String> fields = new EnumMap<>(VcfField.class);
        boolean known = alleles.stream().anyMatch(Genotype::isKnown);
        fields.put(
                VcfField.GT,
                Arrays.stream(genotypes.get(posteriors.indexOf(0)))
                        .mapToObj(allele -> known ? Integer.toString(allele) : VcfLine.MISSING)
                        .collect(Collectors.joining("/")));
        fields.put(VcfField.GQ, known ? Integer.toString(Genotype.quality(posteriors)) : VcfLine.MISSING);
        fields.put(VcfField.PL, known ? join(likelihoods.stream()) : VcfLine.MISSING);
        fields.put(VcfField.SR, counts(alleles, Support::refReads, Support::altReads));
        fields.put(VcfField.PR, counts(alleles, Support::refPairs, Support::altPairs));
        fields.put(
                flavour == VcfFlavour.INDELS ? VcfField.DR : VcfField.RDR,
                decimal(alleles.get(0).support().depthRatio()));
        fields.put(
                VcfField.AF,
                alleles.stream()
                        .map(own -> decimal(own.isKnown() ? own.support().fraction() : Double.NaN))
                        .collect(Collectors.joining(",")));
        fields.put(VcfField.CN, decimal(alleles.get(0).support().copies()));
        return fields;
    }

    static List<String> columns(Map<VcfField, String> fields) {
        return List.of(
                fields.keySet().stream().map(VcfField::name).collect(Collectors.joining(":")),
                String.join(":", fields.values()));
    }

    /** The sum over the alleles of the Phred-scaled cost of their copies. One that is unknown is never chosen. */
    private static int cost(int[] genotype, List<Genotype> alleles, Function<Genotype, List<Integer>> costs) {
        int cost = 0;
        for (int alt = 0; alt < alleles.size(); alt++) {
            int number = alt + 1;
            int copies = (int)
                    Arrays.stream(genotype).filter(allele -> allele == number).count();
            Genotype own = alleles.get(alt);
            cost += own.isKnown()
                    ? costs.apply(own).get(Math.min(copies, own.ploidy()))
                    : copies * Genotype.HIGHEST_LIKELIHOOD;
        }
        return cost;
    }

    private static String counts(List<Genotype> alleles, ToIntFunction<Support> ref, ToIntFunction<Support> alt) {
        int forReference =
                alleles.stream().map(Genotype::support).mapToInt(ref).max().orElseThrow();
        return forReference + "," + join(alleles.stream().map(Genotype::support).map(alt::applyAsInt));
    }

    private static String join(Stream<Integer> numbers) {
        return numbers.map(String::valueOf).collect(Collectors.joining(","));
    }

    private static String decimal(double value) {
        return Double.isNaN(value) ? VcfLine.MISSING : VcfRecords.decimal(value);
    }
}
