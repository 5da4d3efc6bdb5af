package cliquesv.pipeline.common;

import cliquesv.format.vcf.VcfReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Several VCF files that are open at once. */
public final class VcfReaders implements AutoCloseable {
    private final List<VcfReader> readers = new ArrayList<>();

    public VcfReader open(Path file) {
        readers.add(new VcfReader(file));
        return readers.get(readers.size() - 1);
    }

    public List<VcfReader> all() {
        return readers;
    }

    @Override
    public void close() {
        readers.forEach(VcfReader::close);
    }
}
