package cliquesv.format.vcf;

import static java.nio.charset.StandardCharsets.UTF_8;

import cliquesv.base.AtomicFile;
import cliquesv.base.OutputException;
import cliquesv.format.bgzf.BinningIndex;
import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a bgzipped VCF file and its index, which appear only once they are finished. Records must come sorted. */
public final class VcfWriter implements AutoCloseable {
    private final Path file;
    private final Contigs contigs;
    private final AtomicFile output;
    private final BlockCompressedOutputStream out;
    private final BinningIndex index;

    public VcfWriter(Path file, VcfHeader header) {
        this.file = file;
        contigs = header.contigs();
        index = new BinningIndex(contigs);
        output = new AtomicFile(file);
        try {
            out = new BlockCompressedOutputStream(Files.newOutputStream(output.path()), (Path) null);
            out.write(header.text().getBytes(UTF_8));
        } catch (IOException | SAMException e) {
            output.close();
            throw new OutputException(file, e);
        }
    }

    public void add(VcfLine line) {
        try {
            long from = out.getFilePointer();
            out.write((line.text() + "\n").getBytes(UTF_8));
            int start = Math.max(0, line.position() - 1);
            index.add(
                    new Region(contigs.indexOf(line.contig()), start, line.lastPosition()),
                    true,
                    from,
                    out.getFilePointer());
        } catch (IOException | SAMException e) {
            throw new OutputException(file, e);
        }
    }

    public void finish() {
        Path tabix = file.resolveSibling(file.getFileName() + ".tbi");
        Path csi = file.resolveSibling(file.getFileName() + ".csi");
        try (AtomicFile indexOutput = new AtomicFile(index.needsCsi() ? csi : tabix)) {
            out.close();
            index.writeForVcf(indexOutput.path(), contigs);
            // An older index must never stand beside the new records.
            Files.deleteIfExists(tabix);
            Files.deleteIfExists(csi);
            output.commit();
            indexOutput.commit();
        } catch (IOException | SAMException e) {
            throw new OutputException(file, e);
        }
    }

    @Override
    public void close() {
        output.close();
    }
}
