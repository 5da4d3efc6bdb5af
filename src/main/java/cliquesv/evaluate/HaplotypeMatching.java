package cliquesv.evaluate;

import cliquesv.assembly.Edit;
import cliquesv.assembly.Edits;
import cliquesv.assembly.GapAligner;
import cliquesv.evidence.Settings;
import cliquesv.format.sites.VcfAllele;
import cliquesv.genome.Bases;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the calls that make the true haplotypes of a locus, though they are written differently: as one record for two,
 * or at another end of a repeat.
 */
record HaplotypeMatching(Fasta fasta) {
    /** Records this close together are one locus. */
    private static final int NEAR = 1000;

    /** A locus with more records than this on either side is left to the strict rule, as is a longer one. */
    private static final int MOST_RECORDS = 8;

    private static final int LONGEST = 20_000;

    /**
     * Two haplotypes agree if the gaps between them add up to at most this share of the bases that the true one
     * changes.
     */
    private static final double MOST_DIFFERENCE = 0.3;

    private static final int FLANK = 50;

    /**
     * Gives the true and the called records of each two haplotypes that agree, at the loci where some record is
     * unmatched.
     */
    void match(
            List<ListedIndel> truth,
            List<ListedIndel> calls,
            Predicate<ListedIndel> isMatched,
            BiConsumer<List<ListedIndel>, List<ListedIndel>> sink) {
        Set<ListedIndel> isTrue = Collections.newSetFromMap(new IdentityHashMap<>());
        isTrue.addAll(truth);
        List<ListedIndel> all = Stream.concat(truth.stream(), calls.stream())
                .sorted(Comparator.comparing(ListedIndel::contig).thenComparingInt(ListedIndel::position))
                .toList();
        int end = 0;
        for (int first = 0, next = 1; next <= all.size(); next++) {
            ListedIndel last = all.get(next - 1);
            end = Math.max(next - 1 == first ? 0 : end, end(last));
            if (next == all.size()
                    || !all.get(next).contig().equals(last.contig())
                    || all.get(next).position() - end > NEAR) {
                List<ListedIndel> locus = all.subList(first, next);
                int start = locus.get(0).position();
                if (!locus.stream().allMatch(isMatched) && end - start <= LONGEST) {
                    int contig = SameHaplotype.contig(fasta, last);
                    compare(
                            locus.stream().filter(isTrue::contains).toList(),
                            locus.stream().filter(one -> !isTrue.contains(one)).toList(),
                            fasta.contigs().clip(contig, start - (long) FLANK, (long) end + FLANK),
                            sink);
                }
                first = next;
            }
        }
    }

    private static int end(ListedIndel indel) {
        return indel.position() + (indel.deletion() ? indel.length() : 0);
    }

    private void compare(
            List<ListedIndel> truth,
            List<ListedIndel> calls,
            Region region,
            BiConsumer<List<ListedIndel>, List<ListedIndel>> sink) {
        byte[] reference =
                Bases.canonical(fasta.letters(fasta.contigs().name(region.contig()), region.start(), region.end()));
        Set<ListedIndel> used = Collections.newSetFromMap(new IdentityHashMap<>());
        for (List<ListedIndel> real : haplotypes(truth)) {
            int changed = real.stream().mapToInt(ListedIndel::length).sum();
            spell(real, region, reference).ifPresent(bases -> haplotypes(calls).stream()
                    .filter(called -> called.stream().noneMatch(one -> one.copies() == 1 && used.contains(one)))
                    .filter(called -> Math.abs(gained(called) - gained(real)) <= MOST_DIFFERENCE * changed)
                    .flatMap(called ->
                            spell(called, region, reference)
                                    .map(own -> Map.entry(called, difference(own, bases)))
                                    .stream())
                    .filter(called -> called.getValue() <= MOST_DIFFERENCE * changed)
                    .min(Map.Entry.comparingByValue())
                    .ifPresent(best -> {
                        used.addAll(best.getKey());
                        sink.accept(real, best.getKey());
                    }));
        }
    }

    private static int gained(List<ListedIndel> haplotype) {
        return haplotype.stream()
                .mapToInt(one -> one.deletion() ? -one.length() : one.length())
                .sum();
    }

    private static int difference(byte[] called, byte[] real) {
        return Edits.of(new GapAligner(called), real, Settings.MIN_LENGTH).stream()
                .mapToInt(Edit::length)
                .sum();
    }

    /** The two haplotypes of phased records; else every set of them that one haplotype could have. */
    private static List<List<ListedIndel>> haplotypes(List<ListedIndel> records) {
        Stream<List<ListedIndel>> sets = records.stream().allMatch(HaplotypeMatching::isPhased)
                ? Stream.of(onSide(records, 0), onSide(records, 1))
                : IntStream.range(0, records.size() > MOST_RECORDS ? 0 : 1 << records.size())
                        .mapToObj(bits -> subset(records, bits))
                        .distinct();
        return sets.filter(set -> !set.isEmpty()).toList();
    }

    private static boolean isPhased(ListedIndel indel) {
        return indel.source().line().sampleField(0, "GT").orElse("").matches("\\d+\\|\\d+");
    }

    private static List<ListedIndel> onSide(List<ListedIndel> records, int side) {
        return records.stream()
                .filter(one -> one.source()
                        .line()
                        .called(0)
                        .get(side)
                        .equals(Integer.toString(one.source().index() + 1)))
                .toList();
    }

    /** The records that some bits choose, and the homozygous ones. */
    private static List<ListedIndel> subset(List<ListedIndel> records, int bits) {
        return IntStream.range(0, records.size())
                .filter(i -> (bits >> i & 1) == 1 || records.get(i).copies() > 1)
                .mapToObj(records::get)
                .toList();
    }

    /** Inserted bases that a record does not give are N, which matches anything. Empty if two records overlap. */
    private static Optional<byte[]> spell(List<ListedIndel> haplotype, Region region, byte[] reference) {
        ByteArrayOutputStream bases = new ByteArrayOutputStream();
        int done = 0;
        for (ListedIndel one : haplotype) {
            VcfAllele allele = one.source();
            int start = one.position() - region.start();
            int lost = allele.isSymbolic()
                    ? end(one) - one.position()
                    : allele.line().ref().length() - 1;
            if (start < done || start + lost > reference.length) {
                return Optional.empty();
            }
            bases.write(reference, done, start - done);
            bases.writeBytes(
                    allele.isSymbolic()
                            ? Bases.unknown(one.deletion() ? 0 : one.length())
                            : Bases.of(allele.alt().substring(1)));
            done = start + lost;
        }
        bases.write(reference, done, reference.length - done);
        return Optional.of(bases.toByteArray());
    }
}
