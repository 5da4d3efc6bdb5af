package cliquesv.pipeline.common;

import cliquesv.base.AtomicFile;
import cliquesv.base.InputException;
import cliquesv.format.bgzf.BinningIndex;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.reads.sample.RawReads;
import cliquesv.reads.sample.ReadInput;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the indexes, and the sorted copies, that inputs lack. */
public final class Prepare {
    private Prepare() {}

    /** Reads that can be scanned. Whatever is missing is made in the folder, unless it is there already. */
    public static ReadInput of(ReadInput input, Path fastaFile, Path folder, Progress progress) {
        if (input.isIndexed()) {
            return input;
        }
        RawReads raw = new RawReads(input.path());
        if (raw.isSorted()) {
            progress.note(input.path() + " has no index: keeping one in " + folder);
        } else {
            // A sample that the header does not name is named after its file, so the copy keeps that name.
            Path sorted = folder.resolve(raw.stem() + ".bam");
            progress.note(input.path() + " is not a sorted BAM or CRAM file: keeping a sorted copy in " + folder);
            if (!Files.exists(sorted)) {
                try (Fasta fasta = Fasta.open(fastaFile)) {
                    AtomicFile.write(sorted, partial -> new RawReads(input.path()).sort(partial, folder, fasta));
                }
            }
            raw = new RawReads(sorted);
        }
        Path index = indexOf(raw, folder);
        if (!Files.exists(index)) {
            writeIndex(raw, index);
        }
        return new ReadInput(raw.path(), index);
    }

    /** Indexes sorted reads, or a FASTA file. */
    public static void index(Path file, Path folder) {
        RawReads raw = new RawReads(file);
        if (!raw.isBinary()) {
            Fasta.writeIndexes(file, folder);
        } else if (raw.isSorted()) {
            writeIndex(raw, indexOf(raw, folder));
        } else {
            throw new InputException(file + " is not sorted by coordinate, says its header: run 'samtools sort' on it, "
                    + "or use 'cliquesv run', which does that itself.");
        }
    }

    private static Path indexOf(RawReads raw, Path folder) {
        return folder.resolve(raw.path().getFileName() + (raw.isCram() ? ".crai" : ".csi"));
    }

    private static void writeIndex(RawReads raw, Path file) {
        if (raw.isCram()) {
            byte[] index = raw.cramIndex();
            AtomicFile.write(file, partial -> Files.write(partial, index));
            return;
        }
        Contigs contigs = raw.contigs();
        BinningIndex index = new BinningIndex(contigs);
        raw.index(index::add);
        AtomicFile.write(file, partial -> index.writeForBam(partial, contigs));
    }
}
