package cliquesv.filter;

import cliquesv.stats.LogMath;
import cliquesv.weigh.Contrast;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Whether a tumour's allele is its own. Each hypothesis is a share of the tumour's copies and one of the normal's.
 *
 * @param fraction the share that the tumour's record gives
 * @param gain the copies of its place over the tumour's usual ones
 */
public record SomaticModel(Contrast tumour, Contrast normal, double fraction, double gain) {
    /** The shares of tumour in a normal that are allowed for, with their probabilities. The first stands for errors. */
    private static final double[] TAINTS = {0.005, 0.05, 0.1, 0.2};

    private static final double[] TAINT_PRIORS = {0.55, 0.15, 0.2, 0.1};

    /**
     * A person has far more inherited variants than a tumour has new ones, and fewer places where both samples err
     * alike.
     */
    private static final double INHERITED_COST = -3;

    private static final double SHARED_COST = 4;

    /** The share that both samples have alike is sought in so many steps between their own. */
    private static final int STEPS = 8;

    /** That the normal inherited it, and that both samples have it alike, as they would an artefact of the place. */
    public List<Artefact> artefacts() {
        DoubleUnaryOperator inNormal = normal.logLikelihood();
        double own = tumour.fraction();
        double somatic = IntStream.range(0, TAINTS.length)
                .mapToDouble(i -> Math.log(TAINT_PRIORS[i]) + inNormal.applyAsDouble(TAINTS[i] * own))
                .reduce(LogMath::add)
                .orElseThrow();
        // Where a record tells its reads badly, the tumour shows how many of a carrier's fragments still fit it.
        double fitting = fraction > own ? own / fraction : 1;
        double inherited = Math.max(inNormal.applyAsDouble(fitting / 2), inNormal.applyAsDouble(fitting));
        double[] shares = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> own + (normal.fraction() - own) * step / STEPS)
                .toArray();
        double shared = Arrays.stream(shares)
                .map(tumour.and(normal).logLikelihood())
                .max()
                .orElseThrow();
        // The tumour may have any of them too. In an amplicon, a share that is a little off costs more than the normal
        // can say.
        double alone = Arrays.stream(shares).map(tumour.logLikelihood()).max().orElseThrow();
        // Each copy that a place has gained is one more chance for a new allele that only few of them have.
        double chances = Math.log(Math.max(1, Math.min(gain, 0.5 / own)));
        return List.of(
                new Artefact(Artefact.Kind.INHERITED, somatic - inherited + INHERITED_COST + chances),
                new Artefact(Artefact.Kind.SHARED, somatic + alone - shared + SHARED_COST + chances));
    }

    /** Whether the normal's reads, and not the priors alone, make one of those two the likelier. */
    public static boolean isShown(Artefact artefact) {
        return artefact.logOdds() < (artefact.kind() == Artefact.Kind.INHERITED ? INHERITED_COST : 0);
    }
}
