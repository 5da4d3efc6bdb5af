package cliquesv.format.bed;

import cliquesv.base.AtomicFile;
import cliquesv.copynumber.Segment;
import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.stats.LogMath;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Writes the segments that tile a genome, for other tools. */
public final class CopyFiles {
    /** The ratio that stands for no copy, whose logarithm would be infinite. */
    private static final double LEAST_RATIO = 1.0 / 32;

    private CopyFiles() {}

    /** Writes each of the two files, unless it is null. */
    public static void write(
            @Nullable Path bed, @Nullable Path seg, String sample, Contigs contigs, List<Segment> segments, int usual) {
        List<Segment> tiles =
                segments.stream().filter(segment -> segment.change() == null).toList();
        if (bed != null) {
            write(
                    bed,
                    "#contig\tstart\tend\tcopies\tminor_copies",
                    tiles.stream().map(tile -> bedRow(tile, contigs)));
        }
        if (seg != null) {
            Stream<String> rows =
                    tiles.stream().filter(Segment::isKnown).map(tile -> segRow(tile, sample, contigs, usual));
            write(seg, "ID\tchrom\tloc.start\tloc.end\tnum.mark\tseg.mean", rows);
        }
    }

    /** With the copies and those of the rarer haplotype. */
    private static String bedRow(Segment tile, Contigs contigs) {
        return String.join("\t", Bed.row(contigs, tile.region()), number(tile.copies()), number(tile.minor()));
    }

    /** As IGV and GISTIC read it: 1-based, with a number of markers and the logarithm of the copies over the usual. */
    private static String segRow(Segment tile, String sample, Contigs contigs, int usual) {
        Region region = tile.region();
        int markers = Math.max(1, region.length() / DepthBin.LENGTH);
        String mean = number(Math.log(Math.max(LEAST_RATIO, tile.copies() / usual)) / LogMath.LN_2);
        return StringUtils.joinWith(
                "\t", sample, contigs.name(region.contig()), region.start() + 1, region.end(), markers, mean);
    }

    private static void write(Path file, String header, Stream<String> rows) {
        AtomicFile.write(file, rows.map(row -> row + "\n").collect(Collectors.joining("", header + "\n", "")));
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "." : String.format(Locale.ROOT, "%.2f", value);
    }
}
