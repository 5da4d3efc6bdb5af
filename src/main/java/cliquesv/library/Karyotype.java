package cliquesv.library;

import cliquesv.genome.Contigs;
import cliquesv.genome.SexChromosomes;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How deep each large contig is.
 *
 * @param level the depth of most of the genome, over that which the libraries' rates and the composition give
 * @param contigs by name; those with too few reads to tell are left out
 */
public record Karyotype(double level, Map<String, Contig> contigs) {
    public static final Karyotype UNKNOWN = new Karyotype(1, Map.of());

    /**
     * One contig.
     *
     * @param depth over that of most of the genome
     * @param haploid whether it has half that depth throughout, and no heterozygous sites
     */
    public record Contig(double depth, boolean haploid) {}

    /** The sex chromosomes, such as XY; empty if none was sampled. */
    public String sexChromosomes(Contigs all) {
        return contigs.entrySet().stream()
                .flatMap(found -> SexChromosomes.letter(all, all.indexOf(found.getKey()))
                        .map(letter -> letter.repeat((int)
                                Math.min(4, Math.round(2 * found.getValue().depth()))))
                        .stream())
                .sorted(Comparator.comparingInt(letters -> letters.isEmpty() ? 0 : "XYZW".indexOf(letters.charAt(0))))
                .collect(Collectors.joining());
    }
}
