package cliquesv.cli;

import picocli.CommandLine.Option;

/** The option that chooses how junctions are written. */
final class BreakendsOption {
    @Option(
            names = "--breakends",
            description = "In the structural and the somatic calls, write every junction as two "
                    + "breakends, as PURPLE and LINX want them.")
    boolean wanted;
}
