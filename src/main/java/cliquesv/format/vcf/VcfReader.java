package cliquesv.format.vcf;

import cliquesv.base.InputException;
import cliquesv.base.IntList;
import cliquesv.base.Sidecar;
import cliquesv.base.TextFile;
import cliquesv.base.WholeInput;
import cliquesv.format.text.Cells;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import htsjdk.tribble.readers.TabixReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads VCF 4.1 to 4.4 as lines of text, from plain or gzipped text or from BCF. htsjdk's reader is not used, since it
 * refuses version 4.4 by default and any allele with an IUPAC code, and other tools write both.
 */
public final class VcfReader implements AutoCloseable {
    static final int FIXED_COLUMNS = 8;
    private static final Pattern CONTIG_NAME = Pattern.compile("[<,]ID=([^,>]+)");
    private static final Pattern CONTIG_LENGTH = Pattern.compile("[<,]length=(\\d{1,10})[,>]");

    private final Path file;
    private final InputStream in;

    /** Gives the next line, or null at the end. */
    private final IOSupplier<@Nullable String> lines;

    private int lineNumber;

    public VcfReader(Path file) {
        this.file = file;
        try {
            if (Files.isRegularFile(file)) {
                WholeInput.requireEnd(file);
            }
            in = TextFile.unpack(file);
            lines = TextFile.startsWith(in, BcfLines.MAGIC) ? new BcfLines(in)::next : TextFile.decode(in)::readLine;
        } catch (IOException e) {
            throw InputException.damaged(file, e);
        }
    }

    /** Visits every record of a file, and returns its header. */
    public static VcfHeader read(Path file, Consumer<VcfLine> visitor) {
        try (VcfReader reader = new VcfReader(file)) {
            VcfHeader header = reader.readHeader();
            for (VcfLine line = reader.next(); line != null; line = reader.next()) {
                visitor.accept(line);
            }
            return header;
        }
    }

    /** Visits once each record that overlaps some regions. With a tabix index, only their part of the file is read. */
    public static void read(Path file, Contigs contigs, RegionSet regions, Consumer<VcfLine> visitor) {
        Optional<Path> index = Sidecar.find(file, ".tbi");
        if (index.isEmpty()) {
            read(file, line -> {
                if (regions.overlaps(
                        new Region(contigs.indexOf(line.contig()), line.position() - 1, line.lastPosition()))) {
                    visitor.accept(line);
                }
            });
            return;
        }
        try (VcfReader parser = new VcfReader(file);
                TabixReader tabix = new TabixReader(file.toString(), index.get().toString())) {
            Region previous = new Region(-1, 0, 0);
            for (Region region : regions.regions()) {
                TabixReader.Iterator lines = tabix.query(contigs.name(region.contig()), region.start(), region.end());
                for (String text = lines.next(); text != null; text = lines.next()) {
                    VcfLine line = parser.parse(text);
                    if (previous.contig() != region.contig() || line.position() > previous.end()) {
                        visitor.accept(line);
                    }
                }
                previous = region;
            }
        } catch (IOException | RuntimeException e) {
            throw InputException.damaged(index.get(), e);
        }
    }

    /** Must be called first. */
    public VcfHeader readHeader() {
        List<String> meta = new ArrayList<>();
        List<String> names = new ArrayList<>();
        IntList lengths = new IntList();
        String line = nextLine();
        for (; line != null && line.startsWith("#") && !line.startsWith("#CHROM"); line = nextLine()) {
            Matcher name = CONTIG_NAME.matcher(line);
            Matcher length = CONTIG_LENGTH.matcher(line);
            if (line.startsWith("##contig=") && name.find()) {
                names.add(name.group(1));
                lengths.add(length.find() ? (int) Math.min(Integer.MAX_VALUE, Long.parseLong(length.group(1))) : 0);
            } else if (line.startsWith("##")) {
                meta.add(line);
            }
        }
        if (line == null || !line.startsWith("#CHROM\t")) {
            throw new InputException(
                    file + " is not VCF, since no tab-separated '#CHROM' line comes before its records: "
                            + "pass a .vcf, .vcf.gz or .bcf file.");
        }
        List<String> columns = List.of(line.split("\t", -1));
        List<String> samples = columns.subList(Math.min(columns.size(), FIXED_COLUMNS + 1), columns.size());
        return new VcfHeader(meta, new Contigs(names, lengths.toArray()), samples);
    }

    /** The next record, or null at the end. */
    public @Nullable VcfLine next() {
        String line = nextText();
        return line == null ? null : parse(line);
    }

    /** The same, not yet parsed. */
    public @Nullable String nextText() {
        String line = nextLine();
        while (line != null && line.startsWith("#")) {
            line = nextLine();
        }
        return line;
    }

    public VcfLine parse(String line) {
        List<String> cells = Arrays.asList(line.split("\t", -1));
        cells.replaceAll(String::strip);
        if (cells.size() < FIXED_COLUMNS || cells.subList(0, FIXED_COLUMNS).contains("")) {
            throw problem("a record needs " + FIXED_COLUMNS + " tab-separated columns, with '.' for an empty one: "
                    + "check that the file is whole and has its tabs.");
        }
        if (!StringUtils.isNumeric(cells.get(1))
                || cells.get(1).length() > 10
                || Long.parseLong(cells.get(1)) > Integer.MAX_VALUE) {
            throw problem("POS is '" + cells.get(1) + "': write it as plain digits.");
        }
        return new VcfLine(
                cells.get(0),
                Integer.parseInt(cells.get(1)),
                cells.get(2),
                cells.get(3),
                List.of(cells.get(4).split(",", -1)),
                cells.get(5),
                cells.get(6),
                cells.get(7),
                cells.subList(FIXED_COLUMNS, cells.size()));
    }

    /** An error about the line that was read last. */
    public InputException problem(String cause) {
        return Cells.problem(file, lineNumber, cause);
    }

    private @Nullable String nextLine() {
        String line;
        do {
            line = InputException.reading(file, lines);
            lineNumber++;
        } while (line != null && line.isBlank());
        return line == null ? null : line.strip();
    }

    @Override
    public void close() {
        InputException.closing(file, in::close);
    }
}
