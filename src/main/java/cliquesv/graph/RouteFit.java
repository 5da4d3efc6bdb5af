package cliquesv.graph;

import cliquesv.weigh.Column;
import cliquesv.weigh.FlankedPath;
import cliquesv.weigh.ReadFit;
import java.util.BitSet;
import java.util.List;

/**
 * How one route explains each fragment.
 *
 * @param paths one, or one more for each unknown middle
 * @param turned the fragments that lie on it the other way round than they were sequenced
 */
record RouteFit(List<Routes.Step> steps, List<FlankedPath> paths, ReadFit fit, BitSet turned) {
    Column column() {
        return new Column(fit.likelihoods(), fit.effectiveLength());
    }

    boolean takes(int edge) {
        return steps.stream().anyMatch(step -> step.edge() == edge);
    }
}
