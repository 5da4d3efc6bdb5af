package cliquesv.locus;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pair at a locus. Either read may be missing. */
public record Fragment(
        long name,
        int library,
        Pairing pairing,
        @Nullable Mate forward,
        @Nullable Mate reverse) {
    /** How the aligner placed the two reads. */
    public enum Pairing {
        /** Facing each other at the locus. */
        FACING,
        /** Facing away from each other at the locus. */
        OUTWARD,
        /** One is unaligned, far away or on the wrong strand. */
        STRAY
    }

    /** The two reads, of which at least one is there. */
    public Stream<Mate> mates() {
        return Stream.concat(Stream.ofNullable(forward), Stream.ofNullable(reverse));
    }

    /** How far before the window's unique margin ends it starts; 0 if it is not anchored there. */
    public int lead() {
        return forward == null ? 0 : forward.anchor();
    }

    public int trail() {
        return reverse == null ? 0 : reverse.anchor();
    }
}
