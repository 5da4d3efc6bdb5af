package cliquesv.evidence;

import cliquesv.base.InputException;
import cliquesv.base.Labels;
import cliquesv.library.Coverage;
import cliquesv.library.Histogram;
import cliquesv.library.InsertModel;
import cliquesv.library.Karyotype;
import cliquesv.library.Noise;
import cliquesv.library.SampleModel;
import cliquesv.reads.sample.SampleReads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the counts of sampled tiles into a model of the sample, or says why its reads cannot be used. */
public final class Estimator {
    /** With fewer pairs, the spread of a library is not known to within 15 %. */
    private static final int FEWEST_PAIRS = 25;

    /** No paired-end instrument reads this far. */
    private static final int LONGEST_SHORT_READ = 1000;

    /** Pairs longer than this many medians are chimeras or variants, and no part of the library. */
    private static final double FAR_MEDIANS = 8;

    /** Among fewer pairs than this, those over one deletion could pass for a second hump, so the limit is nearer. */
    private static final int SMALL_SAMPLE = 10_000;

    private static final double SMALL_SAMPLE_FAR_MEDIANS = 2.5;

    /**
     * The histogram ends this share of its central 96 % beyond that part: at 5 standard deviations for a normal one,
     * and wide of a skewed tail or a second hump.
     */
    private static final double FENCE = 0.75;

    private final SampleReads reads;
    private final SampledTiles sampled;

    public Estimator(SampleReads reads) {
        this.reads = reads;
        sampled = SampledTiles.of(reads);
    }

    /**
     * Estimates every library.
     *
     * @param given the user's own fragment lengths for a read length, to use instead of those counted; or null
     */
    public SampleModel estimate(@Nullable IntFunction<Histogram> given) {
        SampledTiles.Counts pooled = new SampledTiles.Counts();
        for (int i = 0; i < sampled.libraries.size(); i++) {
            SampledTiles.Counts counts = sampled.libraries.get(i);
            requireShortForwardReverse(reads.libraries().get(i), counts);
            Arrays.stream(counts.lengths.toArray()).forEach(pooled.lengths::add);
            if (counts.lengths.size() > 0) {
                Arrays.setAll(pooled.readLengths, length -> pooled.readLengths[length] + counts.readLengths[length]);
            }
        }
        if (pooled.lengths.size() < (given == null ? FEWEST_PAIRS : 1)) {
            throw tooFewPairs(pooled.lengths.size());
        }
        List<InsertModel> models = new ArrayList<>();
        for (int i = 0; i < sampled.libraries.size(); i++) {
            // A library with next to no reads borrows the model of all the others.
            SampledTiles.Counts counts =
                    sampled.libraries.get(i).lengths.size() < FEWEST_PAIRS ? pooled : sampled.libraries.get(i);
            InsertModel counted = model(reads.libraries().get(i), counts);
            models.add(new InsertModel(
                    counted.library(),
                    counted.readLength(),
                    given == null ? counted.fragments() : given.apply(counted.readLength()),
                    given == null ? counted.pairs() : 0,
                    counted.outlierRate(),
                    sampled.fragmentRate(i)));
        }
        Noise noise = new Noise(
                sampled.rate(bin -> bin.splits),
                sampled.rate(bin -> bin.clips),
                sampled.rate(bin -> bin.discordantMates),
                sampled.rate(bin -> bin.everted),
                sampled.rate(bin -> bin.foldBacks),
                sampled.rate(bin -> bin.chimeras),
                sampled.clipping());
        Coverage coverage = sampled.coverage();
        Karyotype karyotype = KaryotypeSampler.of(
                reads, coverage, models.stream().mapToDouble(InsertModel::rate).sum());
        return new SampleModel(
                reads.sample(), sampled.depth(), coverage, noise, models, karyotype, sampled.checksums());
    }

    /** The mean length of the sampled fragments of the first library that has any. */
    public double countedMean() {
        return sampled.libraries.stream()
                .filter(counts -> counts.lengths.size() > 0)
                .mapToDouble(counts -> model("", counts).fragments().mean())
                .findFirst()
                .orElse(0);
    }

    private static int readLength(SampledTiles.Counts counts) {
        return new Histogram(0, counts.readLengths).quantile(0.5);
    }

    private static InsertModel model(String library, SampledTiles.Counts counts) {
        Histogram all = Histogram.count(counts.lengths.toArray());
        double medians = all.total() < SMALL_SAMPLE ? SMALL_SAMPLE_FAR_MEDIANS : FAR_MEDIANS;
        Histogram near = all.between(1, (int) (medians * all.quantile(0.5)));
        int low = near.quantile(0.02);
        int high = near.quantile(0.98);
        int fence = (int) (FENCE * (high - low));
        Histogram kept = near.between(low - fence, high + fence);
        return new InsertModel(library, readLength(counts), kept, (int) kept.total(), 1 - kept.total() / all.total());
    }

    private void requireShortForwardReverse(String library, SampledTiles.Counts counts) {
        if (readLength(counts) > LONGEST_SHORT_READ) {
            throw new InputException(reads.describe() + " holds long reads (half of them over " + LONGEST_SHORT_READ
                    + " bp), but cliquesv needs paired-end short reads: use a long-read caller.");
        }
        if (counts.everted >= FEWEST_PAIRS && counts.everted > counts.facing) {
            throw new InputException("library " + library + " in " + reads.describe() + " is a mate-pair (RF) library: "
                    + counts.everted + " sampled pairs face outwards and " + counts.facing
                    + " inwards. cliquesv needs forward-reverse pairs: leave this library out.");
        }
    }

    private InputException tooFewPairs(int pairs) {
        Map<String, Long> byClass = RecordClass.labelled(sampled.byClass);
        long records = byClass.values().stream().mapToLong(Long::longValue).sum();
        if (records == 0) {
            return new InputException(reads.describe() + " has no aligned reads: align them to the reference first.");
        }
        String removed = byClass.entrySet().stream()
                .filter(recordClass -> recordClass.getValue() > 0)
                .map(recordClass -> recordClass.getKey().replace('_', ' ') + " " + recordClass.getValue())
                .collect(Collectors.joining(", "));
        Predicate<RecordClass> isMost = recordClass -> 2 * byClass.getOrDefault(Labels.of(recordClass), 0L) > records;
        String remedy =
                "Pass more reads, or give the lengths to 'estimate-insert --mean --sd' and its result to --insert.";
        if (isMost.test(RecordClass.SINGLE_END)) {
            remedy = "These are single-end reads, but cliquesv needs pairs: align both mates together.";
        } else if (isMost.test(RecordClass.LOW_MAPQ)) {
            remedy = "Most reads align equally well in several places: check that the reference holds no "
                    + "sequence twice.";
        } else if (isMost.test(RecordClass.DUPLICATE)) {
            remedy = "Most reads are marked as duplicates: if they are amplicons, use them without that mark.";
        } else if (pairs == 0) {
            remedy = "cliquesv needs forward-reverse pairs whose mates share a name: check the alignment.";
        }
        return new InputException(reads.describe() + " has " + pairs + " usable pairs, too few to learn their lengths "
                + "from. Of " + records + " records: " + removed + ". " + remedy);
    }
}
