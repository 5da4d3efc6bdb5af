package cliquesv.cli;

import cliquesv.base.AtomicFile;
import cliquesv.copynumber.GivenFit;
import cliquesv.evaluate.JunctionMatching;
import cliquesv.evaluate.ListedIndel;
import cliquesv.evaluate.Matching;
import cliquesv.evaluate.Rule;
import cliquesv.evidence.Settings;
import cliquesv.format.sites.VcfJunction;
import cliquesv.genome.RegionSet;
import cliquesv.pipeline.common.GivenPloidy;
import cliquesv.pipeline.common.Results;
import cliquesv.pipeline.run.RunRequest;
import cliquesv.pipeline.search.ControlFdr;
import cliquesv.reads.sample.ReadInput;
import cliquesv.reads.sample.SampleChoice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Call a small bundled sample, and compare the calls with its planted variants.",
        description = "The sample is a synthetic genome with repeats, in simulated reads aligned by bwa. Its files "
                + "are copied to DIR/input, to try other commands on.",
        footer = "  cliquesv demo")
final class DemoTool extends Tool {
    /** The chromosome that the tumour has a third copy of. */
    private static final String GAINED = "chrA";

    private static final List<String> FILES = List.of(
            "reads.bam",
            "reads.bam.bai",
            "normal.bam",
            "normal.bam.bai",
            "tumour.bam",
            "tumour.bam.bai",
            "ref.fa",
            "ref.fa.fai",
            "truth.vcf");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write to. Default: ${DEFAULT-VALUE}.")
    Path output = Path.of("cliquesv-demo");

    @Option(
            names = "--tumour",
            description = "Call a tumour with those variants and a third " + GAINED + ", at a purity of 0.7, "
                    + "against a normal that has four of them.")
    boolean tumour;

    @Mixin
    ThreadOptions threads;

    @Override
    public void run() {
        Path input = output.resolve("input");
        for (String name : FILES) {
            AtomicFile.write(input.resolve(name), to -> Files.write(to, IOUtils.resourceToByteArray("/demo/" + name)));
        }
        RunRequest request = new RunRequest(
                List.of(new ReadInput(input.resolve(tumour ? "tumour.bam" : "reads.bam"), null)),
                tumour ? List.of(new ReadInput(input.resolve("normal.bam"), null)) : List.of(),
                input.resolve("ref.fa"),
                SampleChoice.ONLY,
                SampleChoice.ONLY,
                null,
                null,
                new Settings(false, false, Settings.MAX_LENGTH, Settings.MIN_WEIGHT, Settings.MAX_DEPTH),
                ControlFdr.DEFAULT_RATE,
                contigs -> new RunRequest.Territory(RegionSet.whole(contigs), GivenPloidy.NONE),
                0,
                GivenFit.NONE,
                false,
                output);
        out().println(RunTool.execute(request, threads) + "\n");
        Path truth = input.resolve("truth.vcf");
        List<ListedIndel> somatic = tumour ? ListedIndel.read(output.resolve(Results.SOMATIC)) : List.of();
        List<ListedIndel> indels = Stream.concat(
                        ListedIndel.read(output.resolve(Results.CALLS)).stream(), somatic.stream())
                .toList();
        compare(
                new Matching(ListedIndel.read(truth), indels, Rule.STRICT),
                JunctionMatching.of(truth, output.resolve(tumour ? Results.SOMATIC : Results.SV)),
                somatic);
        if (tumour) {
            out().println("Its cells also have a third " + GAINED
                    + ", and are 70 % of the sample: see Purity above, and " + output.resolve(Results.SOMATIC_BED)
                    + ".");
        }
    }

    /** Whether a claim is of the chromosome that the tumour has gained, which the list of planted variants lacks. */
    private boolean isGain(JunctionMatching.Claim claim) {
        return tumour && claim.slack() > 0 && claim.junction().contig().equals(GAINED);
    }

    private void compare(Matching indels, JunctionMatching junctions, List<ListedIndel> somatic) {
        row("Planted", "", "Called");
        for (ListedIndel planted : indels.truth()) {
            row(
                    describe(planted),
                    planted.source().line().id().replace('_', ' '),
                    indels.partners(planted).stream()
                            .map(call -> describe(call)
                                    + (!tumour ? "" : somatic.contains(call) ? ", somatic" : ", inherited"))
                            .findFirst()
                            .orElse("missed"));
        }
        for (JunctionMatching.Claim planted : junctions.truth()) {
            boolean inversion =
                    planted.junction().contig().equals(planted.junction().farContig());
            row(
                    describe(planted),
                    (inversion ? "inversion" : "translocation") + ", one of two junctions",
                    junctions
                            .partner(planted)
                            .map(call -> describe(call) + (tumour ? ", somatic" : ""))
                            .orElse("missed"));
        }
        List<String> extra = Stream.concat(
                        indels.calls().stream()
                                .filter(call -> !indels.isMatched(call))
                                .map(DemoTool::describe),
                        junctions.falseCalls().stream()
                                .filter(call -> !isGain(call))
                                .map(DemoTool::describe))
                .toList();
        extra.forEach(call -> row("nothing", "", call));
        long found = indels.truth().stream().filter(indels::isMatched).count();
        out().printf("%nFound %d of %d planted variants", found, indels.truth().size());
        out().printf(
                        " and %d of %d junctions of rearrangements",
                        junctions.found(), junctions.truth().size());
        out().printf(", with %d false calls.%n", extra.size());
    }

    private void row(String planted, String kind, String called) {
        out().printf("%-30s %-36s %s%n", planted, kind, called);
    }

    private static String describe(JunctionMatching.Claim claim) {
        VcfJunction junction = claim.junction();
        return junction.contig() + ":" + junction.position() + " to " + junction.farContig() + ":"
                + junction.farPosition() + (claim.copies() == 2 ? " hom" : " het");
    }

    private static String describe(ListedIndel indel) {
        return indel.contig() + ":" + indel.position() + (indel.deletion() ? " DEL " : " INS ")
                + (indel.length() == 0 ? "?" : Integer.toString(indel.length()))
                + (indel.copies() == 2 ? " hom" : " het");
    }
}
