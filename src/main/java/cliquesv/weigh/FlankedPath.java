package cliquesv.weigh;

import cliquesv.locus.LocalReference;
import cliquesv.propose.HaplotypePath;
import java.util.List;

/**
 * A path of a haplotype, between the reference that leads into it and out of it.
 *
 * @param steps where it may differ from other paths, in order; only the fragments that reach these are weighed
 */
public record FlankedPath(LocalReference flanks, HaplotypePath path, List<Step> steps) {
    /** From one offset of the core to another lie new bases; or none, at a junction or where it goes straight on. */
    public record Step(int from, int to, boolean straight) {}

    /** A path through a window may differ anywhere. */
    public static FlankedPath of(LocalReference window, HaplotypePath path) {
        return new FlankedPath(window, path, List.of(new Step(0, path.core().length, false)));
    }

    /** Up to so many bases before the core; none if it comes out of unknown ones. */
    byte[] before(int length) {
        return path.openLeft() ? new byte[0] : flanks.before(length);
    }

    byte[] after(int length) {
        return path.openRight() ? new byte[0] : flanks.after(length);
    }

    boolean isReached(int start, int end) {
        for (Step step : steps) {
            if (start < step.to && end >= step.from) {
                return true;
            }
        }
        return false;
    }
}
