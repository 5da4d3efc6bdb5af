package cliquesv.cli;

import cliquesv.base.TextFile;
import cliquesv.format.text.Cells;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Any number of VCF files, which are named on the command line or in a list. */
final class VcfInputs {
    @Parameters(arity = "0..*", paramLabel = "VCF", description = "The files, in any order.")
    List<Path> named = new ArrayList<>();

    @Option(
            names = {"-l", "--file-list"},
            paramLabel = "FILE",
            description = "A text file that names more of them, one on each line.")
    @Nullable
    Path list;

    /** All of them. None may be the output. */
    List<Path> files(Path output) {
        List<Path> files = new ArrayList<>(named);
        Path listing = list;
        if (listing != null) {
            TextFile.forEachLine(listing, (number, line) -> {
                if (!Cells.isComment(line)) {
                    files.add(listed(listing, number, line));
                }
            });
        }
        Tool.require(
                !files.isEmpty(), "No input is given: name the VCF files, or list them in the file of --file-list.");
        Tool.require(
                files.stream().noneMatch(file -> Tool.isSame(file, output)),
                output + " is an input too: write to another file.");
        return files;
    }

    /** A relative path is looked for beside the list, and then in the working folder. */
    private static Path listed(Path list, int number, String line) {
        String name = StringUtils.unwrap(line, '"');
        return Stream.of(list.resolveSibling(name), Path.of(name))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> Cells.problem(
                        list,
                        number,
                        "there is no file '" + name + "': give one path on each line, and nothing else."));
    }
}
