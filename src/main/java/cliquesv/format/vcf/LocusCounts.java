package cliquesv.format.vcf;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The header line that counts a file's loci by what came of them. Those of shards add up. */
public record LocusCounts(Map<String, Long> counts) {
    public static final String KEY = "cliquesvLoci";

    /** The label of the loci that gave a record; the others have that of their reason. */
    public static final String CALLED = "called";

    private static final Pattern COUNT = Pattern.compile("(\\w+):(\\d{1,15})");

    public static LocusCounts of(VcfHeader header) {
        Map<String, Long> counts = new TreeMap<>();
        COUNT.matcher(header.value(KEY).orElse(""))
                .results()
                .forEach(count -> counts.put(count.group(1), Long.parseLong(count.group(2))));
        return new LocusCounts(counts);
    }

    public LocusCounts plus(LocusCounts other) {
        Map<String, Long> sum = new TreeMap<>(counts);
        other.counts.forEach((label, count) -> sum.merge(label, count, Long::sum));
        return new LocusCounts(sum);
    }

    /** The line, or none if there is no locus. */
    public List<String> headerLines() {
        return counts.isEmpty()
                ? List.of()
                : List.of("##" + KEY + "="
                        + new TreeMap<>(counts)
                                .entrySet().stream()
                                        .map(count -> count.getKey() + ":" + count.getValue())
                                        .collect(Collectors.joining(" ")));
    }
}
