package cliquesv.graph;

import cliquesv.assembly.Sequence;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.locus.AlignedRead;
import cliquesv.locus.Molecule;
import cliquesv.locus.Surroundings;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.LooseEnd;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Proposes an insertion where clipped reads face each other. A window assembles only one way out of each flank, so
 * it takes the outer ends of two insertions for one replacement.
 */
public final class InsertionFinder {
    private static final int SHORTEST_CLIP = 12;
    private static final int FEWEST_FRAGMENTS = 2;

    /** An end must be known this far, and two that overlap by this much are joined. */
    private static final int SHORTEST_END = 25;

    private InsertionFinder() {}

    /** Those in a stretch. */
    public static List<Indel> in(Region window, Surroundings reads, Reference reference) {
        Map<Breakend, Map<Set<Breakend>, String>> clips = new TreeMap<>();
        for (Molecule fragment : reads.fragments()) {
            fragment.reads().stream()
                    .flatMap(read -> clips(read).stream())
                    .filter(clip -> clip.end().contig() == window.contig()
                            && window.contains(clip.end().position()))
                    .forEach(clip -> clips.computeIfAbsent(clip.end(), key -> new LinkedHashMap<>())
                            .put(fragment.outerEnds(), clip.bases()));
        }
        List<LooseEnd> ends = clips.entrySet().stream()
                .filter(pile -> pile.getValue().size() >= FEWEST_FRAGMENTS)
                .sorted(Comparator.comparingInt(pile -> -pile.getValue().size()))
                .map(pile ->
                        new LooseEnd(pile.getKey(), consensus(pile.getValue().values())))
                .filter(end -> end.bases().length() >= SHORTEST_END)
                .toList();
        List<Indel> found = new ArrayList<>();
        for (LooseEnd left : ends) {
            if (left.end().keepsLeft()
                    && found.stream()
                            .noneMatch(other -> other.ends().get(0).distance(left.end()) <= Indels.LONGEST_TARGET)) {
                ends.stream()
                        .filter(right ->
                                !right.end().keepsLeft() && right.end().distance(left.end()) <= Indels.LONGEST_TARGET)
                        .findFirst()
                        .ifPresent(right -> found.add(closed(Indels.between(reference, left, right), reference)));
            }
        }
        return found;
    }

    private static List<LooseEnd> clips(Molecule.End end) {
        AlignedRead read = end.record();
        Sequence whole = read.sequence();
        Sequence trimmed = end.sequence();
        List<LooseEnd> clips = new ArrayList<>();
        if (whole != null
                && trimmed != null
                && read.mapq() > 0
                && whole.length() > read.leftClip() + read.rightClip()) {
            int tail = whole.length() - trimmed.length();
            int first = read.reverse() ? tail : 0;
            int last = whole.length() - (read.reverse() ? 0 : tail);
            Region at = read.aligned();
            if (read.leftClip() - first >= SHORTEST_CLIP) {
                clips.add(new LooseEnd(
                        new Breakend(at.contig(), at.start(), false),
                        Bases.reverseComplement(Bases.text(whole.bases(), first, read.leftClip()))));
            }
            if (last - whole.length() + read.rightClip() >= SHORTEST_CLIP) {
                clips.add(new LooseEnd(
                        new Breakend(at.contig(), at.end(), true),
                        Bases.text(whole.bases(), whole.length() - read.rightClip(), last)));
            }
        }
        return clips;
    }

    /** The commonest base at each offset. */
    static String consensus(Collection<String> clips) {
        StringBuilder bases = new StringBuilder();
        for (int at = 0; at < clips.stream().mapToInt(String::length).max().orElse(0); at++) {
            int[] votes = new int[Byte.MAX_VALUE];
            char best = 'N';
            for (String clip : clips) {
                if (at < clip.length() && ++votes[clip.charAt(at)] > votes[best]) {
                    best = clip.charAt(at);
                }
            }
            bases.append(best);
        }
        return bases.toString();
    }

    /** The insertion with all its bases, if its two ends overlap. */
    private static Indel closed(Indel open, Reference reference) {
        String first = open.inserted();
        String last = open.insertedEnd();
        int overlap = first.indexOf(last.substring(0, SHORTEST_END));
        return overlap < 0
                        || overlap + last.length() < Settings.MIN_SV_LENGTH
                        || !last.startsWith(first.substring(overlap))
                ? open
                : Indels.replacement(reference, open.region(), Bases.of(first.substring(0, overlap) + last));
    }
}
