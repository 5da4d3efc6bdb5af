package cliquesv.evidence;

import cliquesv.base.Hashing;
import cliquesv.base.Words;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Looks up the bases that an aligner clipped and left unaligned, in the reference nearby. Some aligners never split a
 * read, and so a junction must not depend on that.
 */
final class ClippedEnds {
    /** An aligner that splits reads does so from about this many bases on. */
    static final int SHORTEST = 30;

    /** A clip is looked up by its first two long words, after a few bases that may be untemplated. */
    private static final int WORD = 24;

    private static final int SKIPPED = 4;
    private static final int WORDS = 2;

    /**
     * Hardly any word of the reference is a clip's. So only every eighth place is looked at, by holding its next 16
     * bases against a set of bits for all such parts of the clips' words.
     */
    private static final int SIEVE_BITS = 23;

    /** Receives the junction that a fragment's read crosses. */
    interface Visitor {
        void junction(long fragment, Breakend own, Breakend other);
    }

    private record Clip(long fragment, Breakend end, List<Set<Breakend>> hits) {}

    /** One word of a clip, as it would lie on the reference's own strand. */
    private record Word(Clip clip, int number, boolean turned) {}

    private final Reference reference;
    private final int reach;
    private final List<Clip> clips = new ArrayList<>();
    private final Map<Long, List<Word>> words = new HashMap<>();
    private final BitSet sieve = new BitSet();

    /** The other end is sought within this reach. */
    ClippedEnds(Reference reference, int reach) {
        this.reference = reference;
        this.reach = reach;
    }

    /** Takes the bases that follow a breakend, read away from the side that it keeps. */
    void add(long fragment, Breakend end, byte[] bases) {
        Clip clip = new Clip(fragment, end, new ArrayList<>());
        clips.add(clip);
        for (int number = 0; number < WORDS && SKIPPED + (number + 1) * WORD <= bases.length; number++) {
            byte[] own = Arrays.copyOfRange(bases, SKIPPED + number * WORD, SKIPPED + (number + 1) * WORD);
            clip.hits.add(new HashSet<>());
            for (boolean turned : new boolean[] {false, true}) {
                byte[] letters = turned ? Bases.reverseComplement(own) : own;
                long word = Bases.wordBefore(letters, WORD, WORD);
                if (word >= 0) {
                    words.computeIfAbsent(word, key -> new ArrayList<>(1)).add(new Word(clip, number, turned));
                    for (int at = 0; at < Long.BYTES; at++) {
                        sieve.set(bit(letters, at));
                    }
                }
            }
        }
    }

    /** Visits the clips that have a word in just one place. */
    void resolve(Visitor visitor) {
        RegionSet.of(clips.stream()
                        .map(clip -> reference.contigs().pad(clip.end.point(), reach))
                        .toList())
                .regions()
                .forEach(this::scan);
        for (Clip clip : clips) {
            clip.hits.stream()
                    .filter(hits -> hits.size() == 1)
                    .findFirst()
                    .ifPresent(hits -> visitor.junction(
                            clip.fragment, clip.end, hits.iterator().next()));
        }
    }

    private static int bit(byte[] bases, int at) {
        return (int) (Hashing.mix(Hashing.mix(Words.at(bases, at)) + Words.at(bases, at + Long.BYTES))
                >>> (Long.SIZE - SIEVE_BITS));
    }

    private void scan(Region stretch) {
        byte[] bases = reference.bases(stretch);
        for (int at = 0; at + 2 * Long.BYTES <= bases.length; at += Long.BYTES) {
            if (sieve.get(bit(bases, at))) {
                for (int end = Math.max(WORD, at + WORD + 1 - Long.BYTES);
                        end <= Math.min(bases.length, at + WORD);
                        end++) {
                    for (Word one : words.getOrDefault(Bases.wordBefore(bases, end, WORD), List.of())) {
                        hit(one, stretch.contig(), stretch.start() + end);
                    }
                }
            }
        }
    }

    private void hit(Word word, int contig, int end) {
        Set<Breakend> hits = word.clip.hits.get(word.number);
        int before = SKIPPED + word.number * WORD;
        Breakend other = new Breakend(contig, word.turned ? end + before : end - WORD - before, word.turned);
        if (hits.size() < 2
                && other.distance(word.clip.end) + WORDS * WORD + SKIPPED <= reach
                && other.position() >= 0
                && other.position() <= reference.contigs().length(contig)) {
            hits.add(other);
        }
    }
}
