package cliquesv;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Data flows down this list. */
    private static final List<String> PACKAGES = List.of(
            "base",
            "genome",
            "stats",
            "reads",
            "reads.bits",
            "reads.file",
            "reads.bam",
            "reads.cram",
            "reads.sample",
            "reads.aside",
            "library",
            "clique",
            "score",
            "evidence",
            "assembly",
            "overlap",
            "variant",
            "locus",
            "copynumber",
            "propose",
            "weigh",
            "graph",
            "describe",
            "filter",
            "call",
            "format.text",
            "format.bed",
            "format.json",
            "format.parquet",
            "format.bgzf",
            "format.vcf",
            "format.sites",
            "format.records",
            "evaluate",
            "report",
            "pipeline.common",
            "pipeline.search",
            "pipeline.calling",
            "pipeline.cohort",
            "pipeline.summary",
            "pipeline.run",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cliquesv");

    private static String[] named(List<String> packages) {
        return packages.stream().map(name -> "cliquesv." + name).toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsPlaceInTheFlow() {
        noClasses().should().resideOutsideOfPackages(named(PACKAGES)).check(CLASSES);
    }

    @Test
    void noPackageUsesOneBelowIt() {
        for (int i = 1; i < PACKAGES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(named(PACKAGES.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(named(PACKAGES.subList(i, PACKAGES.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void theMethodSeesNoFileAndNoLibraryOfFormats() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        named(PACKAGES.subList(PACKAGES.indexOf("library"), PACKAGES.indexOf("format.text"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "htsjdk..", "org.apache.parquet..", "com.fasterxml..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineKnowsPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("cliquesv.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }
}
