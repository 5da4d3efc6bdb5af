package cliquesv.reads;

import java.util.List;

/** What every kind of record must agree on, as text to compare. */
public final class ReadText {
    private ReadText() {}

    public static String placement(Read read) {
        return List.of(
                        read.contig(),
                        read.start(),
                        read.end(),
                        read.flags(),
                        read.mapq(),
                        read.mateContig(),
                        read.mateStart())
                .toString();
    }
}
