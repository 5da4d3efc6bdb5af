package cliquesv.evaluate;

import static java.util.Objects.requireNonNull;

import cliquesv.format.sites.VcfJunction;
import cliquesv.format.vcf.VcfLine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings the records of breakends, which come in pairs, into the form in which they are compared. */
final class BreakendRecords {
    private BreakendRecords() {}

    /** The records, without those that an earlier one names as its mate. */
    static List<VcfLine> once(List<VcfLine> lines) {
        Set<String> mates = new HashSet<>();
        List<VcfLine> kept = new ArrayList<>();
        for (VcfLine line : lines) {
            if (!mates.contains(line.id())) {
                line.info("MATEID").ifPresent(ids -> mates.addAll(List.of(ids.split(",", -1))));
                mates.remove(".");
                kept.add(line);
            }
        }
        return kept;
    }

    /** The records, with one symbolic allele in place of the two breakends of each deletion or tandem duplication. */
    static List<VcfLine> withIndelsSymbolic(List<VcfLine> lines) {
        Map<Boolean, List<VcfLine>> byKind = lines.stream()
                .collect(Collectors.partitioningBy(line -> collinear(line).isPresent()));
        Map<VcfJunction, VcfLine> symbolic = new LinkedHashMap<>();
        for (VcfLine line : once(requireNonNull(byKind.get(true)))) {
            collinear(line).ifPresent(junction -> symbolic.putIfAbsent(junction, symbolic(junction, line)));
        }
        return Stream.concat(requireNonNull(byKind.get(false)).stream(), symbolic.values().stream())
                .toList();
    }

    /** Half of a copy has the orientation of a deletion, and is none. */
    private static Optional<VcfJunction> collinear(VcfLine line) {
        if (line.alts().size() != 1
                || !line.isBreakend()
                || VcfJunction.eventKind(line).isPresent()) {
            return Optional.empty();
        }
        return VcfJunction.of(line, 0).stream()
                .filter(VcfJunction::isCollinear)
                .map(VcfJunction::lowerFirst)
                .filter(junction -> junction.position() < junction.farPosition())
                .findFirst();
    }

    private static VcfLine symbolic(VcfJunction junction, VcfLine line) {
        return new VcfLine(
                junction.contig(),
                junction.position(),
                line.id(),
                "N",
                List.of(junction.keepsLeft() ? "<DEL>" : "<DUP>"),
                line.quality(),
                line.filter(),
                "END=" + junction.farPosition() + (line.info("IMPRECISE").isPresent() ? ";IMPRECISE" : ""),
                line.rest());
    }
}
