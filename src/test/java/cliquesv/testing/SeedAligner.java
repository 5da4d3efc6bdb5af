package cliquesv.testing;

import cliquesv.assembly.KmerIndex;
import cliquesv.genome.Bases;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A small local aligner: ungapped parts of a read on either strand, found by exact seeds, with an SA tag if there are
 * two.
 */
final class SeedAligner {
    private static final int SEED = 19;
    private static final int SHORTEST_PART = 30;
    private static final int MISMATCH = 4;

    private record Part(int contig, boolean reverse, int inRead, int inContig, int length, int score) {
        int from(int readLength) {
            return reverse ? readLength - inRead - length : inRead;
        }

        int overlap(Part other, int readLength) {
            return Math.min(from(readLength) + length, other.from(readLength) + other.length)
                    - Math.max(from(readLength), other.from(readLength));
        }

        String cigar(int readLength) {
            int after = readLength - inRead - length;
            return (inRead > 0 ? inRead + "S" : "") + length + "M" + (after > 0 ? after + "S" : "");
        }
    }

    private final SAMFileHeader header;
    private final List<byte[]> contigs;
    private final List<KmerIndex> indexes;

    SeedAligner(SAMFileHeader header, List<byte[]> contigs) {
        this.header = header;
        this.contigs = contigs;
        indexes = contigs.stream().map(bases -> KmerIndex.of(SEED, bases)).toList();
    }

    /** Takes the bases as they were sequenced. */
    SAMRecord align(byte[] bases) {
        Set<Part> found = new LinkedHashSet<>();
        for (int contig = 0; contig < contigs.size(); contig++) {
            addParts(bases, contig, false, found);
            addParts(Bases.reverseComplement(bases), contig, true, found);
        }
        List<Part> parts = found.stream()
                .filter(part -> part.score >= SHORTEST_PART)
                .sorted(Comparator.comparingInt(part -> -part.score))
                .toList();
        SAMRecord record = new SAMRecord(header);
        record.setReadBases(!parts.isEmpty() && parts.get(0).reverse ? Bases.reverseComplement(bases) : bases);
        record.setBaseQualityString("F".repeat(bases.length));
        record.setAttribute("RG", "group");
        record.setReadUnmappedFlag(parts.isEmpty());
        if (!parts.isEmpty()) {
            Part best = parts.get(0);
            Map<Boolean, List<Part>> others = parts.stream()
                    .skip(1)
                    .collect(Collectors.partitioningBy(part -> 2 * best.overlap(part, bases.length) > part.length));
            record.setReferenceIndex(best.contig);
            record.setAlignmentStart(best.inContig + 1);
            record.setReadNegativeStrandFlag(best.reverse);
            record.setCigarString(best.cigar(bases.length));
            record.setMappingQuality(others.get(true).stream().anyMatch(part -> part.score == best.score) ? 0 : 60);
            others.get(false).stream()
                    .findFirst()
                    .ifPresent(other -> record.setAttribute(
                            "SA",
                            header.getSequence(other.contig).getSequenceName() + "," + (other.inContig + 1)
                                    + (other.reverse ? ",-," : ",+,") + other.cigar(bases.length) + ",60,0;"));
        }
        return record;
    }

    private void addParts(byte[] bases, int contig, boolean reverse, Set<Part> parts) {
        KmerIndex index = indexes.get(contig);
        Set<Integer> shifts = new TreeSet<>();
        for (int end = SEED; end <= bases.length; end += 5) {
            long word = index.wordBefore(bases, end);
            for (int at = word < 0 ? KmerIndex.NONE : index.first(word); at != KmerIndex.NONE; at = index.next(at)) {
                shifts.add(at + 1 - end);
            }
        }
        byte[] target = contigs.get(contig);
        for (int shift : shifts) {
            Part best = new Part(contig, reverse, 0, 0, 0, 0);
            int start = Math.max(0, -shift);
            for (int i = start, score = 0; i < Math.min(bases.length, target.length - shift); i++) {
                score = Math.max(0, score + (bases[i] == target[i + shift] ? 1 : -MISMATCH));
                start = score == 0 ? i + 1 : start;
                best = score > best.score
                        ? new Part(contig, reverse, start, start + shift, i + 1 - start, score)
                        : best;
            }
            parts.add(best);
        }
    }
}
