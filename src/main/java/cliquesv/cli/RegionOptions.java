package cliquesv.cli;

import cliquesv.format.bed.Bed;
import cliquesv.format.bed.Scope;
import cliquesv.genome.Contigs;
import cliquesv.genome.RegionSet;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where to work. */
final class RegionOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--region",
            paramLabel = "R",
            description = "Work only here: a contig, contig:start-end (1-based, both ends "
                    + "included) or a BED file. May be repeated.")
    List<String> regions = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "BED", description = "Leave these regions out.")
    @Nullable
    Path exclude;

    Scope included(Contigs contigs) {
        return regions.isEmpty() ? Scope.of(RegionSet.whole(contigs)) : Scope.parse(regions, contigs);
    }

    RegionSet excluded(Contigs contigs) {
        PrintWriter err = spec.commandLine().getErr();
        Consumer<String> warn = problem -> err.println("warning: " + problem + " Such rows exclude nothing.");
        return exclude == null
                ? RegionSet.EMPTY
                : Bed.read(exclude, contigs, warn).regions();
    }

    Scope scope(Contigs contigs) {
        return included(contigs).minus(excluded(contigs));
    }
}
