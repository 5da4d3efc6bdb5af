package cliquesv.graph;

import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.variant.Junction;
import cliquesv.variant.JunctionPair;
import java.util.Optional;

/**
 * A short piece of a distant place between two junctions. Pairs jump over it, so the places on either side of it are
 * joined too, with its bases between them.
 *
 * @param in the end of the first junction at which a haplotype enters it
 * @param out that of the second, at which it leaves
 */
public record TemplatedInsertion(Junction first, Breakend in, Breakend out, Junction second) {
    /** That between two edges, if they have one and are not the halves of one event. */
    public static Optional<TemplatedInsertion> between(Edge first, Edge second) {
        if (!first.isFar() || !second.isFar() || !first.isSpelled() || !second.isSpelled() || first.goesWith(second)) {
            return Optional.empty();
        }
        return first.junction().flatMap(one -> second.junction().flatMap(other -> one.ends().stream()
                .flatMap(in -> other.ends().stream()
                        .filter(out -> in.keepsLeft() != out.keepsLeft()
                                && in.distance(out) < JunctionPair.SHORTEST_COPY
                                && (in.position() > out.position()) == in.keepsLeft())
                        .map(out -> new TemplatedInsertion(one, in, out, other)))
                .findFirst()));
    }

    /** The junction across it. */
    public Junction across(Reference reference) {
        return Junction.of(
                reference,
                first.other(in),
                second.other(out),
                Bases.join(
                        Bases.of(first.insertedFrom(first.other(in))),
                        reference.leaving(in, in.distance(out)),
                        Bases.of(second.insertedFrom(out))));
    }
}
