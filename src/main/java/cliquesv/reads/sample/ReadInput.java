package cliquesv.reads.sample;

import cliquesv.base.InputException;
import cliquesv.genome.Fasta;
import cliquesv.reads.bam.BamFile;
import cliquesv.reads.cram.CramFile;
import cliquesv.reads.file.AlignmentFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An alignment file as the user named it.
 *
 * @param index its index, or null to look for one beside it
 */
public record ReadInput(Path path, @Nullable Path index) {
    /** Whether the file can be scanned as it is: BAM or CRAM with an index. */
    public boolean isIndexed() {
        ReadFormat format = ReadFormat.of(path);
        return format != ReadFormat.SAM && !findIndexes(format).isEmpty();
    }

    public AlignmentFile open(@Nullable Fasta fasta) {
        ReadFormat format = ReadFormat.of(path);
        InputException.requireSeekable(path);
        if (format == ReadFormat.SAM) {
            throw new InputException(path + " is neither BAM nor CRAM. If it is SAM, run 'samtools sort --write-index "
                    + "-o sorted.bam' on it, or use 'cliquesv run', which does that itself.");
        }
        InputException failure = null;
        for (Path indexPath : findIndexes(format)) {
            try {
                InputException.requireSeekable(indexPath);
                return format == ReadFormat.BAM ? new BamFile(path, indexPath) : new CramFile(path, indexPath, fasta);
            } catch (InputException e) {
                // Times of files get lost in copying, so another index may still fit.
                failure = failure == null ? e : failure;
            }
        }
        throw failure != null
                ? failure
                : new InputException(path + " has no index: run 'samtools index' on it (after "
                        + "'samtools sort' if need be), name the index with --index, or use 'cliquesv run', "
                        + "which prepares its input itself.");
    }

    private List<Path> findIndexes(ReadFormat format) {
        return index != null ? List.of(index) : format.findIndexes(path);
    }
}
