package cliquesv.format.bed;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which shards of a plan a file covers, so that a missing one is noticed.
 *
 * @param plan a fingerprint of the whole plan
 * @param total how many shards the plan has; they are numbered from 1
 */
public record PlanPart(String plan, int shard, int total) {
    private static final Pattern LINE = Pattern.compile("#cliquesv-plan (\\w+) shard (\\d{1,9}) of (\\d{1,9})");

    /** The first line of a shard's BED file. */
    String line() {
        return "#cliquesv-plan " + plan + " shard " + shard + " of " + total;
    }

    static Optional<PlanPart> parse(String line) {
        Matcher match = LINE.matcher(line);
        return match.matches()
                ? Optional.of(new PlanPart(
                        match.group(1), Integer.parseInt(match.group(2)), Integer.parseInt(match.group(3))))
                : Optional.empty();
    }
}
