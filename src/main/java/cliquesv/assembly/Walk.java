package cliquesv.assembly;

import cliquesv.base.Hashing;
import cliquesv.genome.Bases;
import java.util.Arrays;

/**
 * A path through the graph, with the reads that lie on its end. At a fork those reads vote, each by how long and how
 * well it has matched. That resolves repeats up to the length of a read, and keeps nearby variants in phase. A read
 * counts for less if the path has used it before, or if its mate is not where it should be.
 */
final class Walk {
    /** A read that mismatches the path by this much, about two good bases, is from elsewhere. */
    private static final float MOST_MISMATCH_COST = 12;

    /** A read lies on the path if it mismatches by less than one good base. */
    private static final float FITS = 5;

    /** What a vote is worth if its read lies elsewhere on the path, if its mate does not, and if that is not known. */
    private static final double USED_WEIGHT = 0.2;

    private static final double MATE_MISSING_WEIGHT = 0.05;
    private static final double MATE_UNKNOWN_WEIGHT = 0.5;

    /** Small indels move a read this far from where it was aligned; farther off, its vote may count only this much. */
    private static final int ALIGNED_WITHIN = 15;

    private static final double ELSEWHERE_WEIGHT = 0.002;

    /** A vote is full if a mismatch of its own base would cost this much, as at quality 13. */
    private static final float SURE_BASE = 4;

    /** The fields of a placement: the read, where it starts on the path, how far it is compared, its cost's bits. */
    private static final int FIELDS = 4;

    private final VotingRules rules;
    private final int flankLength;
    private byte[] path;
    private int length;
    private long word;
    private int slot;
    private int[] placements;
    private int size;

    /** For each read, where it last lay on the path from end to end, plus 1; else 0. */
    private final int[] placedAt;

    /** Starts at the end of a flank, whose last word has no N. */
    Walk(VotingRules rules, byte[] flank) {
        this.rules = rules;
        flankLength = flank.length;
        path = new byte[2 * flank.length];
        placements = new int[64 * FIELDS];
        placedAt = new int[rules.graph.reads.size()];
        for (byte base : flank) {
            append(Bases.code(base) & 3);
        }
    }

    Walk(Walk other) {
        rules = other.rules;
        flankLength = other.flankLength;
        path = Arrays.copyOf(other.path, other.length + 256);
        length = other.length;
        word = other.word;
        slot = other.slot;
        placements = Arrays.copyOf(other.placements, other.size + 16 * FIELDS);
        size = other.size;
        placedAt = other.placedAt.clone();
    }

    int length() {
        return length;
    }

    /** Where the last word is in the graph's table. */
    int slot() {
        return slot;
    }

    /** The bases after the flank, up to an offset of the path. */
    byte[] bases(int end) {
        return Arrays.copyOfRange(path, flankLength, end);
    }

    /** A hash of the last bases. */
    long context(int bases) {
        return Hashing.of(path, Math.max(0, length - bases), Math.min(length, bases));
    }

    /** Adds a base, and takes on the reads whose first word ends with it. */
    void append(int code) {
        ReadGraph graph = rules.graph;
        path = length < path.length ? path : Arrays.copyOf(path, 2 * length);
        path[length++] = Bases.letter(code);
        word = KmerTable.extend(word, code);
        slot = graph.words.slot(word);
        rules.work++;
        for (int read = graph.firstWithHead(slot); read >= 0; read = graph.nextWithHead[read]) {
            placements = size < placements.length ? placements : Arrays.copyOf(placements, 2 * size);
            placements[size++] = read;
            placements[size++] = length - graph.headEnds[read];
            placements[size++] = graph.headEnds[read];
            placements[size++] = 0;
        }
    }

    /** The votes for each base that could come next. Each read votes once for a base. */
    double[] vote() {
        catchUp();
        double[] ballots = rules.ballots;
        for (int i = 0; i < size; i += FIELDS) {
            int read = placements[i];
            int overlap = placements[i + 2];
            Sequence sequence = rules.graph.sequences[read];
            int code = Bases.code(sequence.bases()[overlap]);
            if (code < 0 || rules.overlapWeights[overlap] <= ballots[4 * read + code]) {
                continue;
            }
            double doubt =
                    Float.intBitsToFloat(placements[i + 3]) + Math.max(0, SURE_BASE - sequence.mismatchCost(overlap));
            double vote = rules.overlapWeights[overlap]
                    * mateWeight(rules.graph.reads.get(read), placements[i + 1])
                    * VotingRules.weightOfDoubt(doubt);
            if (rules.asAligned
                    && Math.abs((long) rules.graph.reads.get(read).start() + flankLength - placements[i + 1])
                            > ALIGNED_WITHIN) {
                vote *= ELSEWHERE_WEIGHT;
            }
            if (ballots[4 * read + code] == 0) {
                rules.cast.add(4 * read + code);
            }
            ballots[4 * read + code] = Math.max(ballots[4 * read + code], vote);
        }
        double[] votes = new double[4];
        for (int i = 0; i < rules.cast.size(); i++) {
            int ballot = rules.cast.get(i);
            votes[ballot & 3] +=
                    ballots[ballot] * rules.readWeights[ballot >> 2] * (placedAt[ballot >> 2] == 0 ? 1 : USED_WEIGHT);
            ballots[ballot] = 0;
        }
        rules.cast.clear();
        return votes;
    }

    private double mateWeight(LocalRead read, int start) {
        if (read.mate() < 0 && read.mateStart() == LocalRead.UNKNOWN) {
            return MATE_UNKNOWN_WEIGHT;
        }
        if (read.mate() >= 0 && placedAt[read.mate()] == 0) {
            return MATE_MISSING_WEIGHT;
        }
        int mateStart = read.mate() >= 0 ? placedAt[read.mate()] - 1 : flankLength + read.mateStart();
        int fragment = start + read.sequence().length() - mateStart;
        return fragment >= rules.shortestFragment && fragment <= rules.longestFragment ? 1 : MATE_MISSING_WEIGHT;
    }

    /** Compares each read with the bases added since the last fork, and drops those that have ended or do not fit. */
    private void catchUp() {
        int kept = 0;
        rules.work += size / FIELDS;
        for (int i = 0; i < size; i += FIELDS) {
            int read = placements[i];
            int start = placements[i + 1];
            Sequence sequence = rules.graph.sequences[read];
            int end = Math.min(sequence.length(), length - start);
            float cost = Float.intBitsToFloat(placements[i + 3]);
            cost += sequence.mismatchCost(placements[i + 2], end, path, start, MOST_MISMATCH_COST - cost);
            if (end == sequence.length() && cost < FITS) {

                placedAt[read] = Math.max(1, start + 1);
            } else if (end < sequence.length() && cost < MOST_MISMATCH_COST) {
                placements[kept++] = read;
                placements[kept++] = start;
                placements[kept++] = end;
                placements[kept++] = Float.floatToRawIntBits(cost);
            }
        }
        size = kept;
    }
}
