package cliquesv.pipeline.common;

import cliquesv.base.InputException;
import cliquesv.format.json.InsertJson;
import cliquesv.format.parquet.CliqueTable;
import cliquesv.format.parquet.Footer;
import cliquesv.format.vcf.VcfHeader;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.PagedReference;
import cliquesv.genome.Reference;
import cliquesv.genome.UnknownReference;
import cliquesv.library.Checksum;
import cliquesv.library.InsertModel;
import cliquesv.library.SampleModel;
import cliquesv.reads.ReadSource;
import cliquesv.reads.aside.SetAsideReads;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import cliquesv.reads.sample.SampleReads;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sample's reads and the reference that they were aligned to, open and checked against each other. */
public final class Inputs implements AutoCloseable {
    private final @Nullable Fasta fasta;
    private final SampleReads reads;
    private final Reference reference;

    private @Nullable SetAsideReads setAside;

    private Inputs(@Nullable Fasta fasta, SampleReads reads) {
        this.fasta = fasta;
        this.reads = reads;
        VcfHeader.requireNameable(reads.contigs(), reads.describe());
        reference = fasta == null
                ? new UnknownReference(reads.contigs())
                : new PagedReference(fasta.numberedAs(reads.contigs()));
    }

    /** The FASTA may be null for a stage that needs none, unless the reads are CRAM. */
    public static Inputs open(List<ReadInput> files, @Nullable Path fastaFile, SampleChoice sample) {
        SampleReads.requireDistinct(files);
        Fasta fasta = fastaFile == null ? null : Fasta.open(fastaFile);
        return new Inputs(fasta, SampleReads.open(files, fasta, sample));
    }

    public SampleReads reads() {
        return reads;
    }

    /** From now on, takes what it can from the reads that were set aside in the search for these cliques. */
    public void useSetAside(List<Path> files, Path significant) {
        SampleModel model =
                CliqueTable.SIGNIFICANT.footer(significant).requireSearch().model();
        setAside = new SetAsideReads(reads, files, SetAside.identity(model, contigs()));
    }

    /** Where the reads of loci come from. */
    public ReadSource source() {
        return setAside == null ? reads : setAside;
    }

    public Contigs contigs() {
        return reads.contigs();
    }

    public boolean hasReference() {
        return fasta != null;
    }

    /** Without a FASTA, every base is N. */
    public Reference reference() {
        return reference;
    }

    /** The model in a file, which must have been made from these reads. */
    public SampleModel readModel(Path file) {
        SampleModel model = InsertJson.read(file);
        requireOwn(file, model);
        return model;
    }

    /** The footer of a table of significant cliques, which must have been made from these reads. */
    public Footer readFooter(Path significant) {
        Footer footer = CliqueTable.SIGNIFICANT.footer(significant);
        requireOwn(significant, footer);
        return footer;
    }

    /** Refuses a model that was made from other reads. */
    private void requireOwn(Path file, SampleModel model) {
        requireSample(file, model.sample());
        List<String> libraries =
                model.libraries().stream().map(InsertModel::library).toList();
        if (!libraries.equals(reads.libraries())) {
            throw new InputException(file + " was made from the libraries " + libraries + ", but " + reads.describe()
                    + " has " + reads.libraries() + ": give every stage the same files of reads.");
        }
        if (model.checksums().stream().filter(this::differs).count()
                > model.checksums().size() / 2) {
            throw new InputException(file + " was made from other reads than " + reads.describe()
                    + " holds now: give every stage the same files, or begin again with 'cliquesv estimate-insert'.");
        }
    }

    /** A slice of the sample has the same reads at a place, or none, unless its edge lies there. */
    private boolean differs(Checksum checksum) {
        int contig = contigs().indexOf(checksum.contig());
        long found = contig < 0 ? 0 : reads.checksum(contigs().clip(contig, checksum.start(), checksum.end()));
        return found != 0 && found != checksum.value();
    }

    /** Refuses a table that was made from other reads. */
    public void requireOwn(Path file, Footer footer) {
        requireSample(file, footer.sample());
        if (!footer.contigs().equals(contigs())) {
            throw new InputException(
                    file + " was made on other contigs (" + footer.contigs().firstNames() + ") than those of "
                            + reads.describe() + " (" + contigs().firstNames() + "): give every stage the same reads.");
        }
        if (footer.search() != null) {
            requireOwn(file, footer.requireSearch().model());
        }
    }

    private void requireSample(Path file, String sample) {
        if (!sample.equals(reads.sample())) {
            throw new InputException(
                    file + " is of sample " + sample + ", but " + reads.describe() + " is read as sample "
                            + reads.sample() + ": give every stage the same reads, --sample and --name.");
        }
    }

    @Override
    public void close() {
        reads.close();
        if (setAside != null) {
            setAside.close();
        }
        if (fasta != null) {
            fasta.close();
        }
    }
}
