package cliquesv.reads.file;

import cliquesv.base.InputException;
import cliquesv.genome.Contigs;
import java.nio.file.Path;

/** Fails at the first record that is out of coordinate order. Unplaced records, on contig -1, belong last. */
public final class SortCheck {
    private final Path file;
    private final Contigs contigs;
    private long previous;

    public SortCheck(Path file, Contigs contigs) {
        this.file = file;
        this.contigs = contigs;
    }

    public void next(int contig, int position) {
        long key = contig < 0 ? Long.MAX_VALUE : ((long) contig << Integer.SIZE) + Math.max(0, position);
        if (contig >= contigs.size()) {
            throw InputException.damaged(file, "a record is on a contig that the header lacks");
        }
        if (key < previous) {
            throw new InputException(file + " is not sorted by coordinate, whatever its header or index says (a record "
                    + "at " + contigs.name(contig) + ":" + (position + 1L) + " follows a later one): "
                    + "run 'samtools sort' and 'samtools index'.");
        }
        previous = key;
    }
}
