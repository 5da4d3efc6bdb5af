import cliquesv.format.parquet.CliqueTable;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Read;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import com.github.luben.zstd.Zstd;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.build.CramContainerIterator;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.block.Block;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;

/**
 * Measures each piece of our own code against the library that it replaces. Times are the least of three, in CPU
 * seconds of one thread.
 *
 * <p>java -cp target/cliquesv.jar bench/ReplacedLibraries.java ref.fa scored.parquet reads.bam reads.cram...
 */
public final class ReplacedLibraries {
    private static final int BLOCK = 200;

    private interface Work {
        void run() throws Exception;
    }

    private ReplacedLibraries() {}

    public static void main(String[] arguments) throws Exception {
        Path fasta = Path.of(arguments[0]);
        table(Path.of(arguments[1]));
        for (int i = 2; i < arguments.length; i++) {
            Path reads = Path.of(arguments[i]);
            records(reads, fasta);
            if (arguments[i].endsWith(".cram")) {
                codecs(reads);
            } else {
                packing(reads, fasta);
            }
        }
    }

    private static void compare(String what, Work ours, Work library) throws Exception {
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
        for (int turn = 0; turn < 6; turn++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            (turn % 2 == 0 ? ours : library).run();
            least[turn % 2] = Math.min(
                    least[turn % 2], (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
        }
        System.out.printf(
                "%s: ours %.3f s, the library %.3f s, %.1f times%n", what, least[0], least[1], least[1] / least[0]);
    }

    /** The pieces are not public. */
    private static Object create(String name, Object... arguments) throws Exception {
        for (Constructor<?> constructor : Class.forName("cliquesv." + name).getDeclaredConstructors()) {
            if (constructor.getParameterCount() == arguments.length) {
                constructor.setAccessible(true);
                return constructor.newInstance(arguments);
            }
        }
        throw new NoSuchMethodException(name);
    }

    private static Method method(Object owner, String name, Class<?>... types) throws Exception {
        Method method = owner.getClass().getDeclaredMethod(name, types);
        method.setAccessible(true);
        return method;
    }

    private static SampleReads open(Path reads, Fasta fasta) {
        return SampleReads.open(List.of(new ReadInput(reads, null)), fasta, SampleChoice.ONLY);
    }

    private static void records(Path reads, Path fastaFile) throws Exception {
        long[] sum = {0};
        compare(
                "Where the records of " + reads.getFileName() + " lie",
                () -> {
                    try (Fasta fasta = Fasta.open(fastaFile);
                            SampleReads sample = open(reads, fasta)) {
                        sample.scan(RegionSet.whole(sample.contigs()), read -> sum[0] += read.end());
                    }
                },
                () -> {
                    try (SamReader reader = SamReaderFactory.makeDefault()
                            .validationStringency(ValidationStringency.SILENT)
                            .referenceSequence(fastaFile)
                            .open(reads)) {
                        reader.forEach(read -> sum[0] -= read.getAlignmentEnd());
                    }
                });
    }

    private static void codecs(Path cram) throws Exception {
        List<Block> blocks = new ArrayList<>();
        try (CramContainerIterator containers =
                new CramContainerIterator(new BufferedInputStream(Files.newInputStream(cram)))) {
            containers.forEachRemaining(container -> container.getSlices().forEach(slice -> slice.getSliceBlocks()
                    .getExternalContentIDs()
                    .forEach(id -> blocks.add(slice.getSliceBlocks().getExternalBlock(id)))));
        }
        Object codecs = create("reads.cram.CramCodecs");
        Method unpack = method(codecs, "unpack", Block.class);
        CompressorCache library = new CompressorCache();
        compare(
                "The blocks of " + cram.getFileName(),
                () -> {
                    for (Block block : blocks) {
                        unpack.invoke(codecs, block);
                    }
                },
                () -> blocks.forEach(block -> block.getUncompressedContent(library)));
    }

    private static void table(Path scored) throws Exception {
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory((CompressionCodecFactory) create("format.parquet.ZstdCodecs"))
                .build();
        compare(
                "The p-values of " + scored.getFileName(),
                () -> CliqueTable.SCORED.readPValues(scored, (family, p) -> {}),
                () -> {
                    try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(scored), options)) {
                        var schema = reader.getFileMetaData().getSchema();
                        for (var pages = reader.readNextRowGroup(); pages != null; pages = reader.readNextRowGroup()) {
                            var rows = new ColumnIOFactory()
                                    .getColumnIO(schema)
                                    .getRecordReader(pages, new GroupRecordConverter(schema));
                            for (long row = 0; row < pages.getRowCount(); row++) {
                                rows.read();
                            }
                        }
                    }
                });
    }

    /** The reads of 200 kb, against Zstandard on the same fields, each in a column. */
    private static void packing(Path reads, Path fastaFile) throws Exception {
        try (Fasta fasta = Fasta.open(fastaFile);
                SampleReads sample = open(reads, fasta)) {
            Region first = sample.occupied().regions().get(0);
            int start = first.start() + first.length() / 4;
            Region window = sample.contigs().clip(first.contig(), start, start + 200_000L);
            Object packer = create(
                    "reads.aside.ReadPacker",
                    window,
                    fasta.numberedAs(sample.contigs()).bases(window));
            Method add = method(packer, "addWithSequence", Read.class, String.class);
            Method finish = method(packer, "finish");
            List<ByteArrayOutputStream> columns =
                    List.of(new ByteArrayOutputStream(), new ByteArrayOutputStream(), new ByteArrayOutputStream());
            long[] totals = new long[3];
            sample.scan(RegionSet.of(window), read -> {
                try {
                    add.invoke(packer, read, "");
                    columns.get(0)
                            .writeBytes(ByteBuffer.allocate(16)
                                    .putInt((int) (read.localName() >> 32))
                                    .putInt(read.start())
                                    .putInt(read.mateStart())
                                    .putInt(read.flags() << 8 | read.mapq())
                                    .array());
                    columns.get(1).writeBytes(read.bases());
                    columns.get(2).writeBytes(read.cappedQualities());
                    if (++totals[0] % BLOCK == 0) {
                        totals[1] += ((byte[]) finish.invoke(packer)).length;
                        for (ByteArrayOutputStream column : columns) {
                            totals[2] += Zstd.compress(column.toByteArray()).length;
                            column.reset();
                        }
                    }
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            });
            System.out.printf(
                    "Packed reads of %s: ours %d bytes, Zstandard %d, %.1f times%n",
                    reads.getFileName(), totals[1], totals[2], (double) totals[2] / totals[1]);
        }
    }
}
