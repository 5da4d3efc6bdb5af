package cliquesv.evaluate;

import cliquesv.evidence.Settings;
import java.util.List;

/** One row of an evaluation: the variants of some types and lengths. */
record SizeClass(String label, boolean deletions, boolean insertions, int shortest, int longest) {

    /** The paper's classes, and two totals. */
    static final List<SizeClass> ALL = List.of(
            new SizeClass("DEL 20-49", true, false, 20, 49),
            new SizeClass("DEL 50-99", true, false, 50, 99),
            new SizeClass("DEL 100+", true, false, 100, Settings.MAX_LENGTH),
            new SizeClass("INS 20-49", false, true, 20, 49),
            new SizeClass("INS 50-99", false, true, 50, 99),
            new SizeClass("INS 100+", false, true, 100, Settings.MAX_LENGTH),
            new SizeClass("all 50+", true, true, 50, Settings.MAX_LENGTH),
            new SizeClass("all", true, true, 20, Settings.MAX_LENGTH));

    boolean contains(ListedIndel indel) {
        return (indel.deletion() ? deletions : insertions)
                && indel.classedLength() >= shortest
                && indel.classedLength() <= longest;
    }
}
