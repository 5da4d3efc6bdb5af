package cliquesv.format.bed;

import cliquesv.base.AtomicFile;
import cliquesv.copynumber.Segment;
import cliquesv.evidence.DepthBin;
import cliquesv.genome.Contigs;
import cliquesv.stats.LogMath;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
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
        if (bed != null) {
            writeBed(bed, contigs, segments);
        }
        if (seg != null) {
            writeSeg(seg, sample, contigs, segments, usual);
        }
    }

    /** As BED, with the copies and those of the rarer haplotype. */
    private static void writeBed(Path file, Contigs contigs, List<Segment> segments) {
        write(
                file,
                "#contig\tstart\tend\tcopies\tminor_copies",
                segments.stream(),
                segment -> List.of(
                        contigs.name(segment.region().contig()),
                        segment.region().start(),
                        segment.region().end(),
                        number(segment.copies()),
                        number(segment.minor())));
    }

    /**
     * As IGV and GISTIC read them: 1-based, with a number of markers and the logarithm of the copies over the usual.
     */
    private static void writeSeg(Path file, String sample, Contigs contigs, List<Segment> segments, int usual) {
        write(
                file,
                "ID\tchrom\tloc.start\tloc.end\tnum.mark\tseg.mean",
                segments.stream().filter(Segment::isKnown),
                segment -> List.of(
                        sample,
                        contigs.name(segment.region().contig()),
                        segment.region().start() + 1,
                        segment.region().end(),
                        Math.max(1, segment.region().length() / DepthBin.LENGTH),
                        number(Math.log(Math.max(LEAST_RATIO, segment.copies() / usual)) / LogMath.LN_2)));
    }

    private static void write(
            Path file, String header, Stream<Segment> segments, Function<Segment, List<Object>> cells) {
        AtomicFile.write(
                file,
                segments.filter(segment -> segment.change() == null)
                        .map(segment -> StringUtils.join(cells.apply(segment), '\t') + "\n")
                        .collect(Collectors.joining("", header + "\n", "")));
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "." : String.format(Locale.ROOT, "%.2f", value);
    }
}
