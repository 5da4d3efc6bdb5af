package cliquesv.reads.cram;

import cliquesv.base.InputException;
import cliquesv.base.WholeInput;
import cliquesv.reads.file.Header;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.ContainerHeader;
import htsjdk.samtools.cram.structure.block.Block;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The start of a CRAM file. */
public record CramHeader(CRAMVersion version, Header header) {
    private static final int VERSION_AT = 4;

    /** Reads the header of a file, which must have its end marker too. */
    public static CramHeader read(Path path) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            CramHeader start = read(path, in);
            WholeInput.requireEnd(path);
            return start;
        } catch (IOException | RuntimeException e) {
            throw InputException.damaged(path, e);
        }
    }

    /** Reads up to the first container of records, from a stream that supports marks. */
    public static CramHeader read(Path path, InputStream in) throws IOException {
        in.mark(VERSION_AT + 2);
        byte[] magic = in.readNBytes(VERSION_AT + 2);
        in.reset();
        if (magic.length == VERSION_AT + 2 && magic[VERSION_AT] != 2 && magic[VERSION_AT] != 3) {
            throw new InputException(path + " is CRAM " + magic[VERSION_AT] + "." + magic[VERSION_AT + 1]
                    + ", and cliquesv reads versions 2.1 to 3.1: convert it with 'samtools view -O cram,version=3.0'.");
        }
        CRAMVersion version = CramIO.readCramHeader(in).getCRAMVersion();
        byte[] blocks = in.readNBytes(new ContainerHeader(version, in).getContainerBlocksByteSize());
        ByteBuffer content = ByteBuffer.wrap(Block.read(version, new ByteArrayInputStream(blocks))
                        .getUncompressedContent(new CompressorCache()))
                .order(ByteOrder.LITTLE_ENDIAN);
        return new CramHeader(
                version,
                Header.parse(
                        path, new String(content.array(), Integer.BYTES, content.getInt(), StandardCharsets.UTF_8)));
    }
}
