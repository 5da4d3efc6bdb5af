package cliquesv.format.vcf;

import cliquesv.base.InputException;
import cliquesv.base.Version;
import cliquesv.genome.Contigs;
import cliquesv.variant.Filter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The header of a VCF file.
 *
 * @param meta its lines that start with ##, except those of contigs
 */
public record VcfHeader(List<String> meta, Contigs contigs, List<String> samples) {
    /** The key of the line that tells the normal which a tumour was called against. */
    public static final String NORMAL_KEY = "cliquesvNormal";

    private static final String FILE_FORMAT = "##fileformat=VCFv4.2";

    /** The header of a file that cliquesv writes, with every field that its records may have. */
    public static VcfHeader of(VcfFlavour flavour, Contigs contigs, List<String> samples, List<String> ownLines) {
        List<String> meta = new ArrayList<>(List.of(FILE_FORMAT, "##source=cliquesv " + Version.get()));
        meta.addAll(ownLines);
        meta.add("##ALT=<ID=DEL,Description=\"Deletion\">");
        meta.add("##ALT=<ID=INS,Description=\"Insertion\">");
        if (flavour == VcfFlavour.STRUCTURAL) {
            meta.add("##ALT=<ID=DUP,Description=\"Tandem duplication\">");
            meta.add("##ALT=<ID=INV,Description=\"Inversion\">");
        }
        meta.add("##FILTER=<ID=PASS,Description=\"All filters passed\">");
        for (Filter filter : Filter.values()) {
            meta.add("##FILTER=<ID=" + filter.id() + ",Description=\"" + filter.description() + "\">");
        }
        Arrays.stream(VcfField.values())
                .filter(field -> field.isIn(flavour) && (!samples.isEmpty() || !field.isPerSample()))
                .forEach(field -> meta.add(field.headerLine(flavour)));
        return new VcfHeader(meta, contigs, samples);
    }

    /**
     * This header, with the declarations that another file's first eight columns need in place of its own. That
     * includes a later version of the format, in which the same text may mean something else.
     */
    public VcfHeader withSiteFieldsOf(VcfHeader sites) {
        String version = sites.meta.stream()
                .filter(line -> line.matches("##fileformat=VCFv4\\.[3-9]"))
                .findFirst()
                .orElse(FILE_FORMAT);
        return new VcfHeader(
                        meta.stream()
                                .map(line -> line.equals(FILE_FORMAT) ? version : line)
                                .toList(),
                        contigs,
                        samples)
                .declaring(sites.meta.stream()
                        .filter(line -> line.matches("##(INFO|FILTER|ALT)=<.*"))
                        .toList());
    }

    /** This header, with these declarations in place of any that it has of the same names. */
    public VcfHeader declaring(List<String> declarations) {
        Map<String, String> lines = new LinkedHashMap<>();
        Stream.concat(meta.stream(), declarations.stream())
                .forEach(line -> lines.put(line.replaceFirst("(ID=[^,>]*).*", "$1"), line));
        return new VcfHeader(List.copyOf(lines.values()), contigs, samples);
    }

    /** This header, with more lines at its end. */
    public VcfHeader with(List<String> lines) {
        return new VcfHeader(Stream.concat(meta.stream(), lines.stream()).toList(), contigs, samples);
    }

    /** Whether its samples are a normal and its tumour. */
    public boolean isSomatic() {
        return value(NORMAL_KEY).isPresent();
    }

    public boolean isOurs() {
        return value("source").orElse("").startsWith("cliquesv");
    }

    /** The value of the first line "##key=value". */
    public Optional<String> value(String key) {
        return meta.stream()
                .filter(line -> hasKey(line, key))
                .map(line -> line.substring(key.length() + 3))
                .findFirst();
    }

    public VcfHeader without(String key) {
        return without(line -> hasKey(line, key));
    }

    public VcfHeader without(Predicate<String> unwanted) {
        return new VcfHeader(meta.stream().filter(unwanted.negate()).toList(), contigs, samples);
    }

    private static boolean hasKey(String line, String key) {
        return line.startsWith("##" + key + "=");
    }

    String text() {
        StringBuilder text = new StringBuilder();
        meta.forEach(line -> text.append(line).append('\n'));
        for (int contig = 0; contig < contigs.size(); contig++) {
            text.append("##contig=<ID=" + contigs.name(contig) + ",length=" + contigs.length(contig) + ">\n");
        }
        text.append("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO");
        if (!samples.isEmpty()) {
            text.append("\tFORMAT\t").append(String.join("\t", samples));
        }
        return text.append('\n').toString();
    }

    /** Refuses the contigs of a file if a header could not name one of them. */
    public static void requireNameable(Contigs contigs, String file) {
        IntStream.range(0, contigs.size())
                .mapToObj(contigs::name)
                .filter(name -> name.matches(".*[,<>].*"))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            file + " has a contig named " + name + ", but VCF allows no , < or > in a name: "
                                    + "rename it in the FASTA, and in the reads with 'samtools reheader'.");
                });
    }
}
