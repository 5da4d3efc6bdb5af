package cliquesv.overlap;

import cliquesv.assembly.Sequence;
import cliquesv.genome.Bases;
import cliquesv.testing.Genome;
import cliquesv.testing.Models;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Repeats and their reads, for the tests of this package. */
final class Reads {
    static final int LENGTH = Models.READ_LENGTH;

    private Reads() {}

    /** So many units of 30 bp, each of which has substitutions of its own. */
    static String minisatellite(Genome genome, String unit, int units) {
        return Stream.generate(() -> genome.mutate(unit, 0.06)).limit(units).collect(Collectors.joining());
    }

    /** A read whose bases in lower case are poor. */
    static Sequence of(String bases) {
        byte[] qualities = new byte[bases.length()];
        for (int at = 0; at < qualities.length; at++) {
            qualities[at] = (byte) (Character.isLowerCase(bases.charAt(at)) ? 5 : 30);
        }
        return new Sequence(Bases.of(bases.toUpperCase(Locale.ROOT)), qualities);
    }

    /** The reads that start at every so many bases. */
    static List<String> tiling(String bases, int step) {
        return IntStream.rangeClosed(0, (bases.length() - LENGTH) / step)
                .mapToObj(i -> bases.substring(i * step, i * step + LENGTH))
                .toList();
    }

    /** The graph of some reads. The window is the middle, between two flanks of a read's length. */
    static Unitigs unitigs(String left, String right, List<String> reads) {
        return new Unitigs(new StringGraph(reads.stream().map(Bases::of).toList(), Bases.of(left), Bases.of(right)));
    }
}
