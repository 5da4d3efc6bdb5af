package cliquesv.overlap;

import cliquesv.genome.Bases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each poor base of a read the letter of the reads that overlap it best. In a repeat, the commonest word at a
 * place may be another unit's, but a long overlap is from the same one.
 */
final class ErrorCorrection {
    /** A vote gains a factor of e for this many bases of overlap: about the distance between reads at 30x. */
    private static final double OVERLAP_SCALE = 12;

    private ErrorCorrection() {}

    /** The bases of each read. One that no other covers in good quality stays as it is. */
    static List<byte[]> of(List<MaskedRead> reads) {
        List<List<Overlap>> after = Overlaps.of(reads);
        List<List<Overlap>> around =
                after.stream().<List<Overlap>>map(ArrayList::new).toList();
        for (int read = 0; read < reads.size(); read++) {
            for (Overlap overlap : after.get(read)) {
                around.get(overlap.read()).add(new Overlap(read, -overlap.shift()));
            }
        }
        return IntStream.range(0, reads.size())
                .mapToObj(read -> correct(reads.get(read), around.get(read), reads))
                .toList();
    }

    private static byte[] correct(MaskedRead read, List<Overlap> overlaps, List<MaskedRead> reads) {
        byte[] bases = read.bases().clone();
        double[] weights = new double[overlaps.size()];
        double[] votes = new double[4];
        for (int at = 0; at < bases.length; at++) {
            if (!read.isPoor(at)) {
                continue;
            }
            Arrays.fill(votes, 0);
            double most = 0;
            for (int i = 0; i < weights.length; i++) {
                int shift = overlaps.get(i).shift();
                MaskedRead other = reads.get(overlaps.get(i).read());
                if (at >= shift && at - shift < other.length() && !other.isPoor(at - shift)) {
                    int shared = Math.min(bases.length, shift + other.length()) - Math.max(0, shift);
                    weights[i] = weights[i] > 0 ? weights[i] : Math.exp(shared / OVERLAP_SCALE);
                    int code = Bases.code(other.bases()[at - shift]);
                    votes[code] += weights[i];
                    bases[at] = votes[code] > most ? Bases.letter(code) : bases[at];
                    most = Math.max(most, votes[code]);
                }
            }
        }
        return bases;
    }
}
