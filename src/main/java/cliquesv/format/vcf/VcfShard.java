package cliquesv.format.vcf;

import cliquesv.base.InputException;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The header line by which a VCF file says that it is one part of a result, so that {@code gather} can tell whether it
 * has them all. A whole result has no such line.
 *
 * @param covered how much of the result this part answers for: bases for calls, sites for genotypes
 * @param planned how much there is in all
 */
public record VcfShard(RegionSet regions, long covered, long planned) {
    public static final String KEY = "cliquesvShard";

    private static final Pattern COUNTS = Pattern.compile("(\\d{1,18})/(\\d{1,18})");
    private static final Pattern REGION = Pattern.compile("(\\d{1,9}):(\\d{1,10})-(\\d{1,10})");

    /** The line, or none if this part is the whole. Contigs go by their number in the header. */
    public List<String> headerLines(Contigs contigs) {
        if (regions.equals(RegionSet.whole(contigs))) {
            return List.of();
        }
        return List.of("##" + KEY + "=" + covered + "/" + planned
                + regions.regions().stream()
                        .map(region -> " " + region.contig() + ":" + region.start() + "-" + region.end())
                        .collect(Collectors.joining()));
    }

    public static VcfShard of(Path file, VcfHeader header) {
        Optional<String> value = header.value(KEY);
        if (value.isEmpty()) {
            return new VcfShard(RegionSet.whole(header.contigs()), 0, 0);
        }
        String[] cells = value.get().split(" ", -1);
        Matcher counts = COUNTS.matcher(cells[0]);
        List<Region> regions = new ArrayList<>();
        for (int i = 1; i < cells.length; i++) {
            Matcher region = REGION.matcher(cells[i]);
            if (region.matches()
                    && Integer.parseInt(region.group(1)) < header.contigs().size()) {
                regions.add(header.contigs()
                        .clip(
                                Integer.parseInt(region.group(1)),
                                Long.parseLong(region.group(2)),
                                Long.parseLong(region.group(3))));
            }
        }
        if (!counts.matches() || regions.size() != cells.length - 1) {
            throw InputException.damaged(file, "its " + KEY + " line cannot be read");
        }
        return new VcfShard(RegionSet.of(regions), Long.parseLong(counts.group(1)), Long.parseLong(counts.group(2)));
    }
}
