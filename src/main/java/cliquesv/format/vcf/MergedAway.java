package cliquesv.format.vcf;

import cliquesv.base.Parallel;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The header lines in which a list of sites keeps the records that better-known ones stand for. A later merge may
 * displace those, so only with these does merging in steps give what merging at once does.
 */
public final class MergedAway {
    private static final String PREFIX = "##cliquesvMergedAway=";

    /** Some tools take long over a header of many lines. */
    private static final int PER_LINE = 1000;

    private MergedAway() {}

    /** Our records hold no spaces, so those can part their columns. */
    public static List<String> headerLines(List<VcfLine> records) {
        return Parallel.batches(records, PER_LINE).stream()
                .map(some -> some.stream()
                        .map(line -> line.text().replace('\t', ' '))
                        .collect(Collectors.joining(" ", PREFIX, "")))
                .toList();
    }

    public static Stream<VcfLine> of(VcfHeader header, VcfReader parser) {
        return header.meta().stream()
                .filter(line -> line.startsWith(PREFIX))
                .flatMap(
                        line -> Parallel.batches(
                                List.of(line.substring(PREFIX.length()).split(" ", -1)), VcfReader.FIXED_COLUMNS)
                                .stream())
                .map(cells -> parser.parse(String.join("\t", cells)));
    }
}
