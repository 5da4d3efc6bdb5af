package cliquesv.overlap;

import cliquesv.assembly.Sequence;
import cliquesv.library.FragmentLengths;
import org.jspecify.annotations.Nullable;

/**
 * A fragment to assemble. Each read is on the window's strand, and null if it is missing or lies in a flank.
 *
 * @param before how far before the window it starts, if its forward read lies in the flank; else 0
 * @param beyond how far beyond the window it ends, if its reverse read lies in the flank; else 0
 */
public record LocalPair(
        @Nullable Sequence forward, @Nullable Sequence reverse, int before, int beyond, FragmentLengths lengths) {}
