package cliquesv.evaluate;

import static java.util.Objects.requireNonNull;

import cliquesv.base.InputException;
import cliquesv.format.bed.Bed;
import cliquesv.format.json.Json;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.RegionSet;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Call sets measured against one truth set, under one or more rules. */
public final class Evaluation {

    private record Result(Rule rule, String name, Map<String, Measures> classes) {}

    private final List<Result> results = new ArrayList<>();

    /**
     * Reads and measures the files.
     *
     * @param confident if not null, a BED file: only records that start in it count
     * @param fasta if not null, the reference, to tell which calls are exact
     */
    public Evaluation(
            Path truthFile, List<Path> callFiles, List<Rule> rules, @Nullable Path confident, @Nullable Fasta fasta) {
        List<List<VcfLine>> sets = Stream.concat(Stream.of(truthFile), callFiles.stream())
                .map(ListedIndel::records)
                .toList();
        for (int i = 1; i < sets.size(); i++) {
            requireSharedContig(truthFile, sets.get(0), callFiles.get(i - 1), sets.get(i));
        }
        List<List<VcfLine>> inside = confident == null ? sets : inside(sets, confident);
        List<List<ListedIndel>> kept = inside.stream().map(ListedIndel::of).toList();
        List<List<JunctionMatching.Claim>> claims =
                inside.stream().map(JunctionMatching::read).toList();
        List<JunctionMatching> junctions = claims.stream()
                .skip(1)
                .map(calls -> new JunctionMatching(claims.get(0), calls))
                .toList();
        for (Rule rule : rules) {
            List<Matching> matchings = kept.stream()
                    .skip(1)
                    .map(calls -> new Matching(kept.get(0), calls, rule))
                    .map(matching -> rule == Rule.HAPLOTYPE ? matching.byHaplotypes(requireNonNull(fasta)) : matching)
                    .toList();
            for (int i = 0; i < matchings.size(); i++) {
                Map<String, Measures> classes = new LinkedHashMap<>();
                for (SizeClass size : SizeClass.ALL) {
                    classes.put(size.label(), Measures.of(size, matchings.get(i), allBut(i, matchings), fasta));
                }
                if (claims.stream().anyMatch(set -> !set.isEmpty())) {
                    classes.put("junctions", junctions.get(i).measures(allBut(i, junctions)));
                }
                results.add(new Result(rule, callFiles.get(i).toString(), classes));
            }
        }
    }

    private static <T> List<T> allBut(int index, List<T> all) {
        List<T> others = new ArrayList<>(all);
        others.remove(index);
        return others;
    }

    /** Names such as chr1 and 1 would otherwise score 0 without a word. */
    private static void requireSharedContig(Path truthFile, List<VcfLine> truth, Path file, List<VcfLine> calls) {
        Set<String> known = truth.stream().map(VcfLine::contig).collect(Collectors.toSet());
        if (!truth.isEmpty()
                && !calls.isEmpty()
                && calls.stream().map(VcfLine::contig).noneMatch(known::contains)) {
            throw new InputException(file + " has calls on contigs such as "
                    + calls.get(0).contig() + ", but " + truthFile + " has variants only on others, such as "
                    + truth.get(0).contig() + ": give both the same names.");
        }
    }

    private static List<List<VcfLine>> inside(List<List<VcfLine>> sets, Path bed) {
        List<String> names = sets.stream()
                .flatMap(List::stream)
                .map(VcfLine::contig)
                .distinct()
                .toList();
        Contigs contigs = new Contigs(
                names, names.stream().mapToInt(name -> Integer.MAX_VALUE).toArray());
        RegionSet regions = names.isEmpty()
                ? RegionSet.EMPTY
                : Bed.read(bed, contigs, withoutRecords -> {}).regions();
        return sets.stream()
                .map(set -> set.stream()
                        .filter(one -> regions.contains(contigs.indexOf(one.contig()), one.position() - 1))
                        .toList())
                .toList();
    }

    public String table() {
        StringBuilder text = new StringBuilder();
        for (Result result : results) {
            text.append(text.isEmpty() ? "" : "\n").append(result.name + " (" + result.rule + " rule)\n");
            row(text, "", result.classes.values().iterator().next().columns().keySet().stream());
            result.classes.forEach((label, measures) -> row(
                    text,
                    label,
                    measures.columns().values().stream().map(value -> Objects.toString(rounded(value), "-"))));
        }
        return text.toString();
    }

    private static void row(StringBuilder text, String label, Stream<String> cells) {
        text.append(String.format(Locale.ROOT, "%-10s", label));
        cells.forEach(cell -> text.append(String.format(Locale.ROOT, " %11s", cell)));
        text.append('\n');
    }

    /** Null for NaN. */
    private static @Nullable Number rounded(Number value) {
        if (value instanceof Double real) {
            return real.isNaN() ? null : Math.round(10 * real) / 10.0;
        }
        return value;
    }

    public JsonNode json() {
        ObjectNode root = Json.document("evaluation");
        ArrayNode all = root.putArray("results");
        for (Result result : results) {
            ObjectNode classes = all.addObject()
                    .put("calls", result.name)
                    .put("rule", result.rule.toString())
                    .putObject("classes");
            result.classes.forEach((label, measures) -> {
                ObjectNode row = classes.putObject(label);
                measures.columns().forEach((name, value) -> row.putPOJO(name, rounded(value)));
            });
        }
        return root;
    }
}
