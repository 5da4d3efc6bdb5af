package cliquesv.cli;

import cliquesv.pipeline.common.Prepare;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Index sorted reads or a FASTA file, into a folder of your choice.",
        description = "Writes NAME.csi for BAM, NAME.crai for CRAM, and NAME.fai for FASTA, with NAME.gzi if it is "
                + "bgzipped. The indexes of samtools serve as well; this is for where there is no samtools.",
        footer = "  cliquesv index reads.bam -o .")
final class IndexTool extends Tool {
    @Parameters(paramLabel = "FILE", description = "BAM or CRAM sorted by coordinate, or FASTA.")
    Path input;

    @Mixin
    FolderOutput output;

    @Override
    public void run() {
        Prepare.index(input, output.folder);
    }
}
