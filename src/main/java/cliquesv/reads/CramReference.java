package cliquesv.reads;

import cliquesv.base.Failures;
import cliquesv.base.InputException;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.util.StringUtil;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives htsjdk the user's FASTA and nothing else, so that decoding never asks the network for a sequence. */
record CramReference(Fasta fasta, Path cram, Contigs contigs) implements CRAMReferenceSource {
    /** Takes the contigs of the file's header, which htsjdk knows by their numbers. */
    static CramReference of(@Nullable Fasta fasta, Path cram, Contigs contigs) {
        if (fasta == null) {
            throw new InputException(cram + " is a CRAM file, which needs its reference: pass the FASTA with -r.");
        }
        return new CramReference(fasta, cram, contigs);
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

    /** Words a failure to decode the file. */
    InputException explain(Exception failure) {
        if (Failures.reason(failure).contains("MD5")) {
            return new InputException(
                    cram + " was written against other bases than those of " + fasta.path()
                            + " (their MD5 sums differ): pass the FASTA the reads were aligned to.",
                    failure);
        }
        return InputException.damaged(cram, failure);
    }
}
