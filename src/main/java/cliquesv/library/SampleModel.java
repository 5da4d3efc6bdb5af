package cliquesv.library;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What was learned about a sample before the search.
 *
 * @param depth the typical number of reads over a position
 * @param libraries sorted by name
 * @param checksums of a few of the sampled places
 */
public record SampleModel(
        String sample,
        double depth,
        Coverage coverage,
        Noise noise,
        List<InsertModel> libraries,
        Karyotype karyotype,
        List<Checksum> checksums) {
    /** The fragment lengths of each library, in a few words. */
    public String describeLengths() {
        return libraries.stream()
                .map(library -> String.format(
                        Locale.ROOT,
                        "%.0f +- %.0f bp",
                        library.fragments().mean(),
                        library.fragments().sd()))
                .collect(Collectors.joining(", "));
    }
}
