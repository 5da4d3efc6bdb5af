package cliquesv.overlap;

import cliquesv.assembly.VotingRules;
import cliquesv.genome.Bases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each poor base of a read the letter of the reads that overlap it best. In a repeat, the commonest word at a
 * place may be another unit's, but a long overlap is from the same one.
 */
final class ErrorCorrection {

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
        int[] poor = read.poorBases();
        double[] votes = new double[4 * poor.length];
        double[] most = new double[poor.length];
        for (int i = 0; i < overlaps.size() && poor.length > 0; i++) {
            int shift = overlaps.get(i).shift();
            MaskedRead other = reads.get(overlaps.get(i).read());
            int end = Math.min(bases.length, shift + other.length());
            double weight = Math.exp((end - Math.max(0, shift)) / VotingRules.OVERLAP_SCALE);
            for (int j = 0; j < poor.length && poor[j] < end; j++) {
                if (poor[j] >= shift && !other.isPoor(poor[j] - shift)) {
                    byte base = other.bases()[poor[j] - shift];
                    int ballot = 4 * j + Bases.code(base);
                    votes[ballot] += weight;
                    if (votes[ballot] > most[j]) {
                        most[j] = votes[ballot];
                        bases[poor[j]] = base;
                    }
                }
            }
        }
        return bases;
    }
}
