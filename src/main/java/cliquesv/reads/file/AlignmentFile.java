package cliquesv.reads.file;

import cliquesv.base.InputException;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A sorted, indexed file of alignments. Several threads may scan it at once. */
public interface AlignmentFile extends AutoCloseable {
    Path path();

    Header header();

    /** Visits each record that overlaps the regions once, in file order. */
    void scan(RegionSet regions, Consumer<Read> visitor);

    /** Visits the records that have no position, which come last. */
    void scanUnplaced(Consumer<Read> visitor);

    /** Where the index says that there may be records; nowhere else has any. */
    RegionSet occupied();

    /** Roughly how many records start in a region, going by the index. */
    double load(Region region);

    @Override
    void close();

    static InputException foreignIndex(Path file, Path index, String cause) {
        return new InputException(index + " is not the index of " + file + " as it is now (" + cause
                + "): make it again with 'samtools index'.");
    }
}
