package cliquesv.format.records;

import cliquesv.format.vcf.VcfHeader;
import cliquesv.genome.Contigs;
import cliquesv.library.SampleModel;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a file of genotypes tells of a sample in its header, for the report of a cohort.
 *
 * @param sexChromosomes such as XY; empty if none was sampled
 */
public record SampleFacts(String name, double depth, String sexChromosomes) {
    public static final String KEY = "cliquesvSample";

    private static final Pattern LINE = Pattern.compile("##" + KEY + "=depth:(\\d+\\.\\d) sex:([A-Z]*) name:(.*)");

    public static SampleFacts of(SampleModel model, Contigs contigs) {
        return new SampleFacts(model.sample(), model.depth(), model.karyotype().sexChromosomes(contigs));
    }

    /** Those that a header has, by name. */
    public static Map<String, SampleFacts> of(VcfHeader header) {
        return header.meta().stream()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .map(line -> new SampleFacts(line.group(3), Double.parseDouble(line.group(1)), line.group(2)))
                .collect(Collectors.toMap(SampleFacts::name, facts -> facts, (one, other) -> one));
    }

    public String headerLine() {
        return String.format(Locale.ROOT, "##%s=depth:%.1f sex:%s name:%s", KEY, depth, sexChromosomes, name);
    }
}
