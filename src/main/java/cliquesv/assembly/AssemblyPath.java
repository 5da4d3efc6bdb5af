package cliquesv.assembly;

import cliquesv.base.Hashing;
import cliquesv.base.Words;
import cliquesv.genome.Bases;
import java.util.Arrays;

/**
 * A path through the graph, with the reads that lie on its end. At a fork those reads vote, each by how long and how
 * well it has matched. That resolves repeats up to the length of a read, and keeps nearby variants in phase. A read
 * counts for less if the path has used it before, or if its mate is not where it should be.
 */
final class AssemblyPath {
    /** A read that mismatches the path by this much, about two good bases, is from elsewhere. */
    private static final float MOST_MISMATCH_COST = 12;

    /** A read lies on the path if it mismatches by less than one good base. */
    private static final float FITS = 5;

    /** What a vote is worth if its read lies elsewhere on the path. */
    private static final double USED_WEIGHT = 0.2;

    /** Small indels move a read this far from where it was aligned; farther off, its vote may count only this much. */
    private static final int ALIGNED_WITHIN = 15;

    private static final double ELSEWHERE_WEIGHT = 0.002;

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

    /** For each read, where it last lay on the path from end to end, or FAR. A last entry is for no read. */
    private final int[] placedAt;

    /** Starts at the end of a flank, whose last word has no N. */
    AssemblyPath(VotingRules rules, byte[] flank) {
        this.rules = rules;
        flankLength = flank.length;
        path = new byte[2 * flank.length + Long.BYTES];
        placements = new int[64 * FIELDS];
        placedAt = new int[rules.graph.reads.size() + 1];
        Arrays.fill(placedAt, ReadColumns.FAR);
        for (byte base : flank) {
            append(Bases.code(base) & 3);
        }
    }

    AssemblyPath(AssemblyPath other) {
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

    /** How many placements of reads lie on its end. */
    int placements() {
        return size / FIELDS;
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
        if (length + Long.BYTES >= path.length) {
            path = Arrays.copyOf(path, 2 * path.length);
        }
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
        double[] votes = new double[4];
        for (int i = 0, cast = castBallots(); i < cast; i++) {
            int ballot = rules.cast[i];
            votes[ballot & 3] += ballots[ballot]
                    * rules.readWeights[ballot >> 2]
                    * (placedAt[ballot >> 2] == ReadColumns.FAR ? 1 : USED_WEIGHT);
            ballots[ballot] = 0;
        }
        return votes;
    }

    /** Returns the number of ballots. */
    private int castBallots() {
        ReadColumns reads = rules.graph.reads;
        double[] ballots = rules.ballots;
        int cast = 0;
        for (int i = 0; i < size; i += FIELDS) {
            int read = placements[i];
            int overlap = placements[i + 2];
            int next = reads.offsets[read] + overlap;
            int code = Bases.code(reads.bases[next]);
            int ballot = 4 * read + code;
            if (code < 0 || rules.overlapWeights[overlap] <= ballots[ballot]) {
                continue;
            }
            int start = placements[i + 1];
            int mateStart = Math.min(placedAt[reads.mates[read]], flankLength + reads.mateStarts[read]);
            double doubt = Float.intBitsToFloat(placements[i + 3])
                    + Math.max(0, Sequence.SURE_BASE - Sequence.costAt(reads.qualities[next]));
            double vote = rules.overlapWeights[overlap]
                    * rules.mateWeight(read, start + reads.length(read) - mateStart)
                    * VotingRules.weightOfDoubt(doubt);
            if (rules.asAligned && Math.abs(reads.starts[read] + flankLength - start) > ALIGNED_WITHIN) {
                vote *= ELSEWHERE_WEIGHT;
            }
            rules.cast[cast] = ballot;
            cast += Double.doubleToRawLongBits(ballots[ballot]) == 0 ? 1 : 0;
            ballots[ballot] = Math.max(ballots[ballot], vote);
        }
        return cast;
    }

    /** Compares each read with the bases added since the last fork, and drops those that have ended or do not fit. */
    private void catchUp() {
        ReadColumns reads = rules.graph.reads;
        int kept = 0;

        for (int i = 0; i < size; i += FIELDS) {
            int read = placements[i];
            int start = placements[i + 1];
            int offset = reads.offsets[read];
            int readLength = reads.offsets[read + 1] - offset;
            int end = Math.min(readLength, length - start);
            float cost = Float.intBitsToFloat(placements[i + 3]);
            for (int at = placements[i + 2]; at < end && cost < MOST_MISMATCH_COST; at += Long.BYTES) {
                long difference = (Words.at(reads.bases, offset + at) ^ Words.at(path, start + at))
                        & -1L >>> (Byte.SIZE * Math.max(0, at + Long.BYTES - end));
                cost += difference == 0 ? 0 : mismatchCost(reads, offset + at, difference);
            }
            if (end == readLength) {
                placedAt[read] = cost < FITS ? Math.max(0, start) : placedAt[read];
            } else if (cost < MOST_MISMATCH_COST) {
                placements[kept++] = read;
                placements[kept++] = start;
                placements[kept++] = end;
                placements[kept++] = Float.floatToRawIntBits(cost);
            }
        }
        size = kept;
    }

    /** The cost of the bases from an offset on whose bytes in a word are not 0. */
    private static float mismatchCost(ReadColumns reads, int offset, long difference) {
        float cost = 0;
        for (long rest = difference; rest != 0; ) {
            int place = Long.numberOfTrailingZeros(rest) >> 3;
            rest &= ~(0xffL << (Byte.SIZE * place));
            cost += reads.bases[offset + place] == Bases.N ? 0 : Sequence.costAt(reads.qualities[offset + place]);
        }
        return cost;
    }
}
