package cliquesv.reads.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cliquesv.base.InputException;
import cliquesv.base.Sidecar;
import cliquesv.base.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The formats of alignment files, told apart by their first bytes and not by their names. */
enum ReadFormat {
    BAM(".bai", ".csi"),
    CRAM(".crai"),
    SAM;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> indexSuffixes;

    ReadFormat(String... indexSuffixes) {
        this.indexSuffixes = List.of(indexSuffixes);
    }

    static ReadFormat of(Path file) {
        InputException.requireReadable(file);
        if (!Files.isRegularFile(file)) {
            return SAM;
        }
        try (InputStream in = TextFile.unpack(file)) {
            String magic = new String(in.readNBytes(4), ISO_8859_1);
            if (magic.isEmpty()) {
                throw new InputException(file + " is empty: pass the aligned reads, as BAM, CRAM or SAM.");
            }
            return magic.equals("BAM\1") ? BAM : magic.equals("CRAM") ? CRAM : SAM;
        } catch (IOException e) {
            throw InputException.damaged(file, e);
        }
    }

    /** A file's name without its extension. */
    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Looks for x.bam.bai, x.bai and their like. The newest comes first, since an older one may be stale. */
    List<Path> findIndexes(Path file) {
        return Sidecar.findAll(file, name -> Stream.of(name, stem(Path.of(name)))
                        .flatMap(stem -> indexSuffixes.stream().map(suffix -> stem + suffix))
                        .toList())
                .stream()
                .sorted(Comparator.comparingLong(index -> -index.toFile().lastModified()))
                .toList();
    }
}
