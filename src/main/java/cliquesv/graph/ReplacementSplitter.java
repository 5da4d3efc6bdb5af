package cliquesv.graph;

import cliquesv.assembly.KmerIndex;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Allele;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits a replacement that keeps a stretch of what it replaces: it is two variants that an alignment took for one. */
final class ReplacementSplitter {

    private ReplacementSplitter() {}

    /** The allele itself, or those on either side of the longest stretch that it keeps. */
    static List<Allele> of(Allele allele, Reference reference) {
        if (!(allele instanceof Indel indel) || !indel.isResolved() || !indel.isReplacement()) {
            return List.of(allele);
        }
        Region lost = indel.region();
        byte[] gained = Bases.of(indel.inserted());
        byte[] plain = reference.bases(lost);
        KmerIndex index = KmerIndex.of(KmerIndex.ANCHOR_WORD, plain);
        return IntStream.rangeClosed(KmerIndex.ANCHOR_WORD, gained.length)
                .filter(end -> index.count(index.wordBefore(gained, end)) == 1)
                .boxed()
                .collect(Collectors.groupingBy(
                        end -> index.first(index.wordBefore(gained, end)) + 1 - end,
                        TreeMap::new,
                        Collectors.summarizingInt(end -> end)))
                .entrySet()
                .stream()
                .filter(shared -> shared.getValue().getCount() + KmerIndex.ANCHOR_WORD > Settings.MIN_SV_LENGTH)
                .max(Comparator.comparingLong(shared -> shared.getValue().getCount()))
                .map(shared -> {
                    int from = shared.getValue().getMin() - KmerIndex.ANCHOR_WORD;
                    int to = shared.getValue().getMax();
                    int origin = lost.start() + shared.getKey();
                    return Stream.of(
                                    piece(
                                            new Region(lost.contig(), lost.start(), origin + from),
                                            Arrays.copyOf(gained, from),
                                            reference),
                                    piece(
                                            new Region(lost.contig(), origin + to, lost.end()),
                                            Arrays.copyOfRange(gained, to, gained.length),
                                            reference))
                            .flatMap(Optional::stream)
                            .toList();
                })
                .orElse(List.of(allele));
    }

    /** Without the bases that its two versions share at either end; empty if it is a small variant. */
    private static Optional<Allele> piece(Region lost, byte[] gained, Reference reference) {
        byte[] plain = reference.bases(lost);
        int most = Math.min(plain.length, gained.length);
        int head = (int) IntStream.range(0, most)
                .takeWhile(at -> plain[at] == gained[at])
                .count();
        int tail = (int) IntStream.range(0, most - head)
                .takeWhile(at -> plain[plain.length - 1 - at] == gained[gained.length - 1 - at])
                .count();
        return Math.max(plain.length, gained.length) - head - tail < Settings.MIN_LENGTH
                ? Optional.empty()
                : Optional.of(Indels.replacement(
                        reference,
                        new Region(lost.contig(), lost.start() + head, lost.end() - tail),
                        Arrays.copyOfRange(gained, head, gained.length - tail)));
    }
}
