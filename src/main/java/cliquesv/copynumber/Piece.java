package cliquesv.copynumber;

import java.util.List;
import java.util.stream.IntStream;

/** A range of a series' bins that has one depth. */
record Piece(int from, int to) {
    int size() {
        return to - from;
    }

    /** Without the bin at either end, which may hold its step, unless little would be left. */
    Piece inner() {
        return size() > 4 ? new Piece(from + 1, to - 1) : this;
    }

    /** The pieces between some cuts, which are in order and include both ends. */
    static List<Piece> between(int[] cuts) {
        return IntStream.range(1, cuts.length)
                .mapToObj(i -> new Piece(cuts[i - 1], cuts[i]))
                .toList();
    }
}
