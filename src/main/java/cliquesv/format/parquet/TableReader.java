package cliquesv.format.parquet;

import cliquesv.base.InputException;
import cliquesv.base.OutputException;
import cliquesv.base.TextFile;
import cliquesv.genome.Contigs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.jspecify.annotations.Nullable;

/** Reads a Parquet table one row group at a time, checking its checksums. */
record TableReader(Stage stage, Path file) {

    /** Reads the footer and, if there is a visitor, the rows. */
    Footer read(@Nullable BiConsumer<RowCursor, Contigs> visitor) {
        InputException.requireReadable(file);
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new ZstdCodecs())
                .usePageChecksumVerification(true)
                .build();
        requireParquet();
        try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file), options)) {
            Footer footer = footer(reader);
            if (visitor != null) {
                readRows(reader, footer.contigs(), visitor);
            }
            return footer;
        } catch (OutputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw InputException.damaged(file, e);
        }
    }

    private void requireParquet() {
        try (InputStream in = TextFile.unpack(file)) {
            if (!TextFile.startsWith(in, "PAR1")) {
                throw foreign("is not a Parquet file");
            }
        } catch (IOException e) {
            throw InputException.damaged(file, e);
        }
    }

    private InputException foreign(String cause) {
        return new InputException(file + " " + cause + ": pass the file that '" + stage.command() + "' wrote.");
    }

    private Footer footer(ParquetFileReader reader) {
        Map<String, String> metadata = reader.getFileMetaData().getKeyValueMetaData();
        String text = metadata.get(TableWriter.FOOTER_KEY);
        if (text == null) {
            throw foreign("lacks the footer that cliquesv writes");
        }
        Footer footer = Footer.parse(file, text, stage);
        if (!TableWriter.checksum(text, reader.getRecordCount()).equals(metadata.get(TableWriter.CHECKSUM_KEY))) {
            throw InputException.damaged(file, "its footer fails its checksum");
        }
        return footer;
    }

    private static void readRows(ParquetFileReader reader, Contigs contigs, BiConsumer<RowCursor, Contigs> visitor)
            throws IOException {
        for (PageReadStore pages = reader.readNextRowGroup(); pages != null; pages = reader.readNextRowGroup()) {
            for (RowCursor row = new RowCursor(reader.getFileMetaData().getSchema(), pages); row.next(); ) {
                visitor.accept(row, contigs);
            }
        }
    }
}
