package cliquesv.cli;

import cliquesv.pipeline.common.Inputs;
import picocli.CommandLine.Mixin;

/** A command that works through some regions of one sample's reads. */
abstract class SampleTool extends Tool {
    @Mixin
    ReadOptions reads;

    @Mixin
    ReferenceOption reference;

    @Mixin
    RegionOptions regions;

    @Mixin
    ThreadOptions threads;

    Inputs open() {
        return reads.open(reference.fasta);
    }
}
