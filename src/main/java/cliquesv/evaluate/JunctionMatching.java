package cliquesv.evaluate;

import cliquesv.clique.Change;
import cliquesv.evidence.Settings;
import cliquesv.format.sites.VcfAllele;
import cliquesv.format.sites.VcfCopyNumber;
import cliquesv.format.sites.VcfJunction;
import cliquesv.format.vcf.VcfField;
import cliquesv.format.vcf.VcfLine;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares files by their junctions: breakends with a mate, inversions, and deletions and duplications over 50 kb. */
public final class JunctionMatching {

    /** A junction whose lower end comes first, and how far off its ends may be if only depth shows it. */
    public record Claim(VcfJunction junction, int copies, int slack) {
        List<Object> sides() {
            return List.of(junction.contig(), junction.keepsLeft(), junction.farContig(), junction.farKeepsLeft());
        }

        int distance(Claim other) {
            return Math.max(
                    Math.abs(junction.position() - other.junction.position()),
                    Math.abs(junction.farPosition() - other.junction.farPosition()));
        }
    }

    private record Pair(Claim truth, Claim call) {}

    private final List<Claim> truth;
    private final List<Claim> calls;
    private final Map<Claim, Claim> found = new HashMap<>();

    /** Both ends of a call must lie near the true ones, with the same sides. The nearest match first, and each once. */
    JunctionMatching(List<Claim> truth, List<Claim> calls) {
        this.truth = truth;
        this.calls = calls;
        Map<List<Object>, List<Claim>> bySides = truth.stream().collect(Collectors.groupingBy(Claim::sides));
        Set<Claim> used = new HashSet<>();
        calls.stream()
                .flatMap(call -> bySides.getOrDefault(call.sides(), List.of()).stream()
                        .filter(one -> one.distance(call) <= Rule.STRICT_DISTANCE + call.slack)
                        .map(one -> new Pair(one, call)))
                .sorted(Comparator.comparingInt(pair -> pair.truth.distance(pair.call)))
                .forEachOrdered(pair -> {
                    if (!found.containsKey(pair.truth) && used.add(pair.call)) {
                        found.put(pair.truth, pair.call);
                    }
                });
    }

    /** Compares two files. */
    public static JunctionMatching of(Path truth, Path calls) {
        return new JunctionMatching(read(ListedIndel.records(truth)), read(ListedIndel.records(calls)));
    }

    public List<Claim> truth() {
        return truth;
    }

    /** The call that matches a true junction. */
    public Optional<Claim> partner(Claim real) {
        return Optional.ofNullable(found.get(real));
    }

    /** How many true junctions have a call. */
    public int found() {
        return found.size();
    }

    public List<Claim> falseCalls() {
        return calls.stream().filter(call -> !found.containsValue(call)).toList();
    }

    /** The junctions of a record that passes and is not absent from its first sample. */
    private static Stream<Claim> claims(VcfLine line) {
        return IntStream.range(0, line.passes() ? line.alts().size() : 0)
                .filter(alt -> line.copies(0, alt) != 0)
                .boxed()
                .flatMap(alt -> Stream.concat(
                                VcfJunction.of(line, alt).stream(),
                                VcfAllele.of(line, alt).stream()
                                        .filter(allele -> allele.change() != Change.INSERTION
                                                && allele.length() > Settings.MAX_LENGTH)
                                        .map(VcfJunction::of))
                        .map(junction -> new Claim(
                                junction.lowerFirst(),
                                Math.abs(line.copies(0, alt)),
                                Math.max(
                                        VcfCopyNumber.slack(line, VcfField.CIPOS),
                                        VcfCopyNumber.slack(line, VcfField.CIEND)))));
    }

    /** The claims of a file. A breakend and its mate are one. */
    static List<Claim> read(List<VcfLine> lines) {
        return BreakendRecords.once(lines).stream()
                .flatMap(JunctionMatching::claims)
                .distinct()
                .toList();
    }

    /** Takes the matchings of the other call sets. */
    Measures measures(List<JunctionMatching> others) {
        Predicate<Claim> isFound = found::containsKey;
        return new Measures(
                truth.size(),
                calls.size(),
                100.0 * found.size() / calls.size(),
                Measures.percent(truth, isFound),
                Measures.percent(
                        truth, isFound.and(one -> others.stream().noneMatch(set -> set.found.containsKey(one)))),
                Measures.percent(found.entrySet(), pair -> pair.getKey().copies == pair.getValue().copies),
                Double.NaN,
                Measures.mean(found.entrySet(), pair -> pair.getKey().distance(pair.getValue())),
                Double.NaN);
    }
}
