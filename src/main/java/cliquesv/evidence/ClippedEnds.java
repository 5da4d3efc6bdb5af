package cliquesv.evidence;

import cliquesv.base.Hashing;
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

    /** The words of the reference are first held against a set of bits, as most are none of the clips'. */
    private static final int SIEVE_BITS = 22;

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
                long word = Bases.wordBefore(turned ? Bases.reverseComplement(own) : own, WORD, WORD);
                words.computeIfAbsent(word, key -> new ArrayList<>()).add(new Word(clip, number, turned));
                sieve.set(bit(word));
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

    private static int bit(long word) {
        return (int) (Hashing.mix(word) >>> (Long.SIZE - SIEVE_BITS));
    }

    private void scan(Region stretch) {
        Bases.forEachWord(reference.bases(stretch), WORD, (word, end) -> {
            if (sieve.get(bit(word))) {
                for (Word one : words.getOrDefault(word, List.of())) {
                    int before = SKIPPED + one.number * WORD;
                    Breakend other = new Breakend(
                            stretch.contig(),
                            stretch.start() + (one.turned ? end + before : end - WORD - before),
                            one.turned);
                    Set<Breakend> hits = one.clip.hits.get(one.number);
                    if (hits.size() < 2
                            && other.distance(one.clip.end) + WORDS * WORD + SKIPPED <= reach
                            && other.position() >= 0
                            && other.position() <= reference.contigs().length(stretch.contig())) {
                        hits.add(other);
                    }
                }
            }
        });
    }
}
