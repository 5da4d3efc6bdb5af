package cliquesv.copynumber;

import cliquesv.genome.Region;

/** A range of a series' bins that has one depth. */
record Piece(DepthSeries series, int from, int to) {
    int size() {
        return to - from;
    }

    double ratio() {
        return series.ratio(from, to);
    }

    /** Without the bin at either end, which may hold its step, unless little would be left. */
    Piece inner() {
        return size() > 4 ? series.piece(from + 1, to - 1) : this;
    }

    /** From its start to the end of a later one. */
    Piece through(Piece last) {
        return series.piece(from, last.to);
    }

    Piece shifted(int bins) {
        return series.piece(from + bins, to + bins);
    }

    /** The position of its middle bin. */
    int middle() {
        return series.start(from + size() / 2);
    }

    /** The reference from its first bin to its last. */
    Region span() {
        return new Region(series.contig(), series.start(from), series.end(to - 1));
    }

    /** The same, grown so that the pieces of a series tile its scope. */
    Region region() {
        return new Region(series.contig(), series.position(from), series.position(to));
    }
}
