package cliquesv.format.vcf;

import cliquesv.format.text.Cells;
import cliquesv.genome.Contigs;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One record of a VCF file, as text.
 *
 * @param position 1-based
 * @param rest the FORMAT column and the samples' columns, if the file has them
 */
public record VcfLine(
        String contig,
        int position,
        String id,
        String ref,
        List<String> alts,
        String quality,
        String filter,
        String info,
        List<String> rest) {
    public static final String MISSING = ".";
    public static final String PASS = "PASS";

    /** By position, and then by content, so that the order does not depend on where the records came from. */
    public static Comparator<VcfLine> order(Contigs contigs) {
        return Comparator.comparingInt((VcfLine line) -> contigs.indexOf(line.contig))
                .thenComparingInt(VcfLine::position)
                .thenComparing(VcfLine::text);
    }

    public String text() {
        String fixed = String.join("\t", contig, Integer.toString(position), id, ref, alt(), quality, filter, info);
        return rest.isEmpty() ? fixed : fixed + "\t" + String.join("\t", rest);
    }

    /** This site, with another FORMAT column and other samples. */
    public VcfLine withSamples(List<String> columns) {
        return new VcfLine(contig, position, id, ref, alts, quality, filter, info, columns);
    }

    /** This site, with other columns from QUAL on. */
    public VcfLine withCall(String newQuality, String newFilter, String newInfo, List<String> columns) {
        return new VcfLine(contig, position, id, ref, alts, newQuality, newFilter, newInfo, columns);
    }

    /** This record, with more at the end of its INFO. */
    public VcfLine withInfo(String more) {
        return new VcfLine(contig, position, id, ref, alts, quality, filter, info + ";" + more, rest);
    }

    public String alt() {
        return String.join(",", alts);
    }

    /** The numbers of a sample's alleles, as its genotype has them. */
    public List<String> called(int sample) {
        return List.of(sampleField(sample, "GT")
                .orElse(MISSING)
                .replaceFirst("^[/|]", "")
                .split("[/|]", -1));
    }

    /** The copies of an ALT allele in one sample; -1 if that has no genotype. */
    public int copies(int sample, int altIndex) {
        List<String> called = called(sample);
        return called.stream().allMatch(MISSING::equals)
                ? -1
                : Collections.frequency(called, Integer.toString(altIndex + 1));
    }

    /** Whether any sample may have an ALT allele. */
    public boolean isCarried(int altIndex) {
        return IntStream.range(0, Math.max(1, rest.size() - 1)).anyMatch(sample -> copies(sample, altIndex) != 0);
    }

    public boolean passes() {
        return filter.equals(PASS) || filter.equals(MISSING);
    }

    /** The value of an INFO field, which is empty for a flag. A field whose value is missing is not there. */
    public Optional<String> info(String key) {
        for (int at = info.indexOf(key); at >= 0; at = info.indexOf(key, at + 1)) {
            int after = at + key.length();
            if ((at == 0 || info.charAt(at - 1) == ';')
                    && (after == info.length() || info.charAt(after) == '=' || info.charAt(after) == ';')) {
                int end = info.indexOf(';', after) < 0 ? info.length() : info.indexOf(';', after);
                return Optional.of(info.substring(Math.min(end, after + 1), end))
                        .filter(value -> !value.equals(MISSING));
            }
        }
        return Optional.empty();
    }

    public Optional<String> info(VcfField field) {
        return info(field.name());
    }

    public boolean has(VcfField field) {
        return info(field).isPresent();
    }

    /** One number of an INFO field, or its last if it has fewer. */
    public Optional<Integer> number(String key, int index) {
        return info(key).flatMap(value -> {
            String[] cells = value.split(",", -1);
            return Cells.decimal(cells[Math.min(index, cells.length - 1)]).map(Double::intValue);
        });
    }

    public Optional<Integer> number(VcfField field, int index) {
        return number(field.name(), index);
    }

    /** The keys of the FORMAT column. */
    public List<String> format() {
        return Arrays.asList(rest.get(0).split(":", -1));
    }

    /** A FORMAT field of one sample. */
    public Optional<String> sampleField(int sample, String key) {
        if (rest.size() <= sample + 1) {
            return Optional.empty();
        }
        int index = format().indexOf(key);
        String[] values = rest.get(sample + 1).split(":", -1);
        return index >= 0 && index < values.length ? Optional.of(values[index]) : Optional.empty();
    }

    /** The fragments of a sample that favour an allele, by their bases or their length. The reference is allele 0. */
    public int fragments(int sample, int allele) {
        return fragments(VcfField.SR, sample, allele) + fragments(VcfField.PR, sample, allele);
    }

    /** Those that one field counts. */
    public int fragments(VcfField field, int sample, int allele) {
        return sampleField(sample, field.name()).stream()
                .flatMap(counts ->
                        Arrays.stream(counts.split(",", -1)).skip(allele).limit(1))
                .flatMap(count -> Cells.decimal(count).stream())
                .mapToInt(Double::intValue)
                .sum();
    }

    /** Whether every ALT allele is a breakend. Such a record may stand on a telomere, one base off its contig. */
    public boolean isBreakend() {
        return alts().stream()
                .allMatch(one -> one.indexOf('[') >= 0
                        || one.indexOf(']') >= 0
                        || (one.length() > 1 && (one.startsWith(".") || one.endsWith("."))));
    }

    /** The last base that the record covers, 1-based. */
    public int lastPosition() {
        return Math.max(position + ref.length() - 1, number(VcfField.END, 0).orElse(0));
    }

    /** Whether SVTYPE says so, as it does in every deletion that cliquesv calls. */
    public boolean isDeletion() {
        return info(VcfField.SVTYPE).orElse("").equals("DEL");
    }
}
