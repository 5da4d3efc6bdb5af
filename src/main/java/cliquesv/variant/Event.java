package cliquesv.variant;

import cliquesv.genome.Breakend;
import java.util.List;

/** One variant with all its calls: a single one, or the two junctions that belong together. */
public record Event(Kind kind, List<Variant> parts) {
    /** What the calls of an event make together. */
    public enum Kind {
        /** A deletion, an insertion or a tandem duplication. */
        INDEL,
        /** Two junctions that turn a stretch round. */
        INVERSION,
        /** Two junctions that swap the ends of two contigs, or of two distant places. */
        TRANSLOCATION,
        /** Two junctions that put a copy of one place into another. */
        COPY,
        /** The insertion that such a copy is, for the file that has no junctions. */
        COPY_AS_INSERTION,
        /** A junction that has no partner. */
        JUNCTION,
        /** A loss or a gain that only depth shows. */
        DEPTH,
        /** A breakend whose other side is unknown. */
        SINGLE_BREAKEND
    }

    public static Event of(Kind kind, Variant variant) {
        return new Event(kind, List.of(variant));
    }

    /** A call by itself, of the kind that its allele has. */
    public static Event alone(Variant call) {
        if (call.allele() instanceof Junction) {
            return of(Kind.JUNCTION, call);
        }
        return of(call.allele() instanceof SingleBreakend ? Kind.SINGLE_BREAKEND : Kind.INDEL, call);
    }

    public Variant first() {
        return parts.get(0);
    }

    public List<Breakend> ends() {
        return parts.stream().flatMap(part -> part.allele().ends().stream()).toList();
    }
}
