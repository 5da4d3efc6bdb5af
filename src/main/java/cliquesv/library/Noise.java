package cliquesv.library;

import cliquesv.reads.Clipping;

/**
 * How often a read shows each sign of a variant, anywhere in the sample. Nearly all are artefacts of the library and
 * its alignment, so these rates are the null hypothesis for a pile of such reads.
 *
 * @param foldBack reads whose mate or second part lies close by in the wrong direction
 * @param chimera reads whose mate or second part lies anywhere else that no deletion or duplication explains
 *
 */
public record Noise(
        double split,
        double clip,
        double discordantMate,
        double everted,
        double foldBack,
        double chimera,
        Clipping clipping) {}
