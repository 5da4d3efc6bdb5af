package cliquesv.reads.sample;

import cliquesv.base.InputException;
import cliquesv.reads.file.AlignmentFile;
import cliquesv.reads.file.Header;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which reads make up the sample, and what it is called.
 *
 * @param wanted the sample to take from files that hold several; null if each holds one
 * @param name the name for the outputs, which also makes one sample of files that name different ones; null to use the
 *     header's or, failing that, the first file's
 */
public record SampleChoice(
        @Nullable String wanted, @Nullable String name) {
    public static final SampleChoice ONLY = new SampleChoice(null, null);

    boolean takes(Header.Group group) {
        return wanted == null || group.sample().equals(wanted);
    }

    /** Checks that the files hold one sample, or the wanted one, and returns its name. */
    String resolve(List<AlignmentFile> files) {
        for (List<AlignmentFile> together : name == null && wanted == null
                ? List.of(files)
                : files.stream().map(List::of).toList()) {
            Set<String> named = samples(together);
            String found = "the reads in " + SampleReads.describe(together) + " belong to ";
            if (wanted == null && named.size() > 1) {
                throw new InputException(
                        found + "several samples (" + String.join(", ", named) + "): choose one with --sample"
                                + (together.size() > 1 ? ", or make them one with --name." : "."));
            }
            if (wanted != null && !named.contains(wanted)) {
                throw new InputException(found + (named.isEmpty() ? "no named sample" : String.join(", ", named))
                        + ", not to " + wanted + ": give --sample a name from the header, or use --name to rename.");
            }
        }
        Stream<String> stems =
                files.stream().map(file -> ReadFormat.stem(file.path())).sorted();
        return Stream.of(Stream.ofNullable(name), Stream.ofNullable(wanted), samples(files).stream(), stems)
                .flatMap(names -> names)
                .findFirst()
                .orElseThrow();
    }

    private static Set<String> samples(List<AlignmentFile> files) {
        return files.stream()
                .flatMap(file -> file.header().groups().stream())
                .map(Header.Group::sample)
                .filter(sample -> !sample.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
