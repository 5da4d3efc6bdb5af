package cliquesv.format.bgzf;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens bgzipped output. */
public final class Bgzf {

    private Bgzf() {}

    public static BlockCompressedOutputStream create(Path file) throws IOException {
        return new BlockCompressedOutputStream(Files.newOutputStream(file), (Path) null);
    }
}
