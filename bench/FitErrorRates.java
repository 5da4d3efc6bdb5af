import cliquesv.evaluate.ListedIndel;
import cliquesv.evaluate.Matching;
import cliquesv.evaluate.Rule;
import cliquesv.format.bed.Scope;
import cliquesv.format.json.InsertJson;
import cliquesv.format.records.ErrorRates;
import cliquesv.format.vcf.VcfLine;
import cliquesv.format.vcf.VcfReader;
import cliquesv.genome.Contigs;
import cliquesv.genome.Fasta;
import cliquesv.genome.RegionSet;
import cliquesv.library.Libraries;
import cliquesv.variant.Filter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Fits the weights of {@link ErrorRates} and prints them: SAMPLE RESULTS [SAMPLE RESULTS ...]. A sample's folder has
 * ref.fa, truth.vcf.gz and perhaps confident.bed; its results are those of run.
 */
final class FitErrorRates {
    /** A normal prior on each weight, with a variance of one over this. */
    private static final double RIDGE = 0.5;

    private static final int ITERATIONS = 25;

    private record Example(RealVector signs, boolean wrong) {}

    private FitErrorRates() {}

    public static void main(String[] args) throws IOException {
        List<Example> byHaplotype = new ArrayList<>();
        List<Example> asWritten = new ArrayList<>();
        for (int i = 0; i < args.length; i += 2) {
            byHaplotype.addAll(examples(Path.of(args[i]), Path.of(args[i + 1]), Rule.HAPLOTYPE));
            asWritten.addAll(examples(Path.of(args[i]), Path.of(args[i + 1]), Rule.STRICT));
        }
        RealVector first = fit(byHaplotype);
        RealVector second = fit(asWritten);
        for (ErrorRates.Sign sign : ErrorRates.Sign.values()) {
            System.out.printf(
                    Locale.ROOT,
                    "%s(%.2f, %.2f),%n",
                    sign,
                    first.getEntry(sign.ordinal()),
                    second.getEntry(sign.ordinal()));
        }
    }

    private static List<Example> examples(Path sample, Path results, Rule rule) throws IOException {
        Path file = undoubted(results.resolve("calls.vcf.gz"));
        List<VcfLine> calls = new ArrayList<>();
        VcfReader.read(file, calls::add);
        try (Fasta fasta = Fasta.open(sample.resolve("ref.fa"))) {
            Matching records =
                    new Matching(ListedIndel.read(sample.resolve("truth.vcf.gz")), ListedIndel.read(file), rule);
            Matching matching = rule == Rule.HAPLOTYPE ? records.byHaplotypes(fasta) : records;
            Contigs contigs = fasta.contigs();
            Path bed = sample.resolve("confident.bed");
            RegionSet confident = Files.exists(bed)
                    ? Scope.parse(List.of(bed.toString()), contigs).regions()
                    : RegionSet.whole(contigs);
            ErrorRates rates = new ErrorRates(
                    fasta.numberedAs(contigs),
                    new Libraries(InsertJson.read(results.resolve("insert.json"))).meanFragment(),
                    calls);
            return matching.calls().stream()
                    .filter(call -> confident.contains(contigs.indexOf(call.contig()), call.position() - 1))
                    .map(call -> new Example(
                            new ArrayRealVector(rates.signs(call.source().line())), !matching.isMatched(call)))
                    .toList();
        }
    }

    /** A copy of some calls in which those pass that only the present weights have filtered. */
    private static Path undoubted(Path calls) throws IOException {
        Path copy = Files.createTempFile("calls", ".vcf");
        copy.toFile().deleteOnExit();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(calls))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Files.writeString(copy, text.replace("\t" + Filter.DOUBTFUL.id() + "\t", "\tPASS\t"));
        }
    }

    /** Logistic regression, by Newton's method. */
    private static RealVector fit(List<Example> examples) {
        int size = ErrorRates.Sign.values().length;
        RealVector weights = new ArrayRealVector(size);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            RealVector gradient = weights.mapMultiply(-RIDGE);
            RealMatrix information = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(RIDGE);
            for (Example example : examples) {
                double rate = 1 / (1 + Math.exp(-weights.dotProduct(example.signs)));
                gradient = gradient.add(example.signs.mapMultiply((example.wrong ? 1 : 0) - rate));
                information = information.add(
                        example.signs.outerProduct(example.signs).scalarMultiply(rate * (1 - rate)));
            }
            weights = weights.add(new LUDecomposition(information).getSolver().solve(gradient));
        }
        return weights;
    }
}
