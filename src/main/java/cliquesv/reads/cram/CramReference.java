package cliquesv.reads.cram;

import cliquesv.base.Failures;
import cliquesv.base.InputException;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.cram.structure.AlignmentContext;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.util.StringUtil;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gives htsjdk the user's FASTA and nothing else, so that decoding never asks the network for a sequence. */
public record CramReference(Fasta fasta, Path cram, Contigs contigs, Set<List<Object>> checked)
        implements CRAMReferenceSource {
    /** The most that is held of the reference at once. One slice of a panel can reach over a whole chromosome. */
    static final int MOST_HELD = 1 << 20;

    /** Takes the contigs of the file's header, which htsjdk knows by their numbers. */
    public static CramReference of(@Nullable Fasta fasta, Path cram, Contigs contigs) {
        if (fasta == null) {
            throw new InputException(cram + " is a CRAM file, which needs its reference: pass the FASTA with -r.");
        }
        return new CramReference(fasta, cram, contigs, ConcurrentHashMap.newKeySet());
    }

    @Override
    public byte[] getReferenceBases(SAMSequenceRecord contig, boolean tryNameVariants) {
        return getReferenceBasesByRegion(contig, 0, contig.getSequenceLength());
    }

    @Override
    public byte[] getReferenceBasesByRegion(SAMSequenceRecord contig, int start, int length) {
        return letters(contig.getSequenceIndex(), start, length);
    }

    /** In upper case, up to the end of the contig. */
    byte[] letters(int contig, int start, int length) {
        String name = contigs.name(contig);
        int index = fasta.contigs().indexOf(name);
        if (index < 0) {
            throw new InputException(cram + " has reads on contig " + name + ", but " + fasta.path() + " has "
                    + fasta.contigs().firstNames() + ": pass the FASTA the reads were aligned to.");
        }
        Region region = fasta.contigs().clip(index, start, (long) start + length);
        byte[] letters = fasta.letters(name, region.start(), region.end());
        StringUtil.toUpperCase(letters);
        return letters;
    }

    /** Whether a slice lies on one contig and needs its bases. */
    static boolean isNeededWhole(Slice slice) {
        return slice.getAlignmentContext().getReferenceContext().isMappedSingleRef()
                && slice.getCompressionHeader().isReferenceRequired();
    }

    /** Refuses such a slice if it has the checksum of other bases. A long one is checked only once. */
    public void requireSameBases(Slice slice) {
        if (!isNeededWhole(slice)) {
            return;
        }
        AlignmentContext place = slice.getAlignmentContext();
        int contig = place.getReferenceContext().getReferenceContextID();
        byte[] stated = slice.getReferenceMD5();
        List<Object> key =
                List.of(contig, place.getAlignmentStart(), place.getAlignmentSpan(), Arrays.toString(stated));
        if (stated == null || Arrays.equals(stated, new byte[stated.length]) || checked.contains(key)) {
            return;
        }
        MessageDigest digest = md5();
        long end = place.getAlignmentStart() - 1L + place.getAlignmentSpan();
        for (long at = place.getAlignmentStart() - 1L; at < end; at += MOST_HELD) {
            digest.update(letters(contig, (int) at, (int) Math.min(MOST_HELD, end - at)));
        }
        if (!Arrays.equals(stated, digest.digest())) {
            throw new IllegalStateException("the MD5 sum of a slice is not that of its reference");
        }
        if (place.getAlignmentSpan() > MOST_HELD) {
            checked.add(key);
        }
    }

    private static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Words a failure to decode the file. */
    public InputException explain(Exception failure) {
        if (Failures.reason(failure).contains("MD5")) {
            return new InputException(
                    cram + " was written against other bases than those of " + fasta.path()
                            + " (their MD5 sums differ): pass the FASTA the reads were aligned to.",
                    failure);
        }
        return InputException.damaged(cram, failure);
    }
}
