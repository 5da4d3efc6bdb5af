package cliquesv.format.bed;

import cliquesv.base.InputException;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Regions that the user chose, and the planned shards that they came from, if any. */
public record Scope(RegionSet regions, List<PlanPart> parts) {
    private static final Pattern INTERVAL = Pattern.compile("(.+):([\\d,]{1,15})-([\\d,]{1,15})");

    public static Scope of(RegionSet regions) {
        return new Scope(regions, List.of());
    }

    /** The union of contigs, intervals and BED files. A name is tried as a contig first, since it may hold a colon. */
    public static Scope parse(List<String> texts, Contigs contigs) {
        List<Region> regions = new ArrayList<>();
        List<PlanPart> parts = new ArrayList<>();
        for (String text : texts) {
            Matcher interval = INTERVAL.matcher(text);
            if (contigs.indexOf(text) >= 0) {
                regions.add(contigs.whole(contigs.indexOf(text)));
            } else if (interval.matches() && contigs.indexOf(interval.group(1)) >= 0) {
                regions.add(interval(interval, contigs));
            } else if (Files.exists(Path.of(text))) {
                Scope file = Bed.read(Path.of(text), contigs);
                regions.addAll(file.regions.regions());
                parts.addAll(file.parts);
            } else {
                throw new InputException("region '" + text + "' is no contig, no contig:start-end and no BED file: "
                        + "the contigs are " + contigs.firstNames() + ".");
            }
        }
        return new Scope(RegionSet.of(regions), parts);
    }

    /** The one base that "contig:position" names. */
    public static Region position(String text, Contigs contigs) {
        Matcher interval = INTERVAL.matcher(text + "-" + text.substring(text.lastIndexOf(':') + 1));
        if (interval.matches() && contigs.indexOf(interval.group(1)) < 0) {
            throw new InputException("the reference has no contig " + interval.group(1)
                    + ": write contig:position with one of " + contigs.firstNames() + ".");
        }
        if (!interval.matches()) {
            throw new InputException("'" + text + "' is no place: write contig:position, where the contigs are "
                    + contigs.firstNames() + ".");
        }
        return interval(interval, contigs);
    }

    private static Region interval(Matcher interval, Contigs contigs) {
        int contig = contigs.indexOf(interval.group(1));
        long start = Long.parseLong("0" + interval.group(2).replace(",", ""));
        long end = Long.parseLong("0" + interval.group(3).replace(",", ""));
        if (start < 1 || end < start || start > contigs.length(contig)) {
            throw new InputException("region '" + interval.group() + "' is not on its contig: give 1 <= start <= end, "
                    + "with a start of at most " + contigs.length(contig) + ".");
        }
        return contigs.clip(contig, start - 1, end);
    }

    public Scope minus(RegionSet excluded) {
        return new Scope(regions.minus(excluded), parts);
    }
}
