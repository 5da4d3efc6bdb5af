package cliquesv.propose;

import cliquesv.assembly.Sequence;
import cliquesv.library.Libraries;
import cliquesv.locus.Fragment;
import cliquesv.locus.Mate;
import cliquesv.locus.WindowReads;
import cliquesv.overlap.LocalPair;
import cliquesv.overlap.OverlapAssembler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proposes the haplotypes that the overlaps of a repeat's reads give, if those so far leave some reads unexplained. */
record OverlapPaths(WindowReads windowReads, Libraries libraries, LocalAssembly assembly) implements Proposer {
    @Override
    public List<Haplotype> propose(Ranking ranking) {
        if (assembly.isSettled(ranking.bestAmong(Haplotype::isWhole).stream()
                .map(ranking::readCosts)
                .toList())) {
            return List.of();
        }
        OverlapAssembler assembler = new OverlapAssembler(
                windowReads.fragments().stream().map(this::pair).toList(),
                windowReads.reference().before(),
                windowReads.reference().after(),
                ranking.rate(),
                ranking.ploidy());
        List<byte[]> found = assembler.haplotypes();
        return found.stream()
                .map(core ->
                        Haplotype.of(assembler.wasLimited() ? Haplotype.Origin.DRAFT : Haplotype.Origin.ASSEMBLY, core))
                .toList();
    }

    private LocalPair pair(Fragment fragment) {
        Sequence forward = sequence(fragment.forward());
        Sequence reverse = sequence(fragment.reverse());
        return new LocalPair(
                forward,
                reverse,
                forward == null ? Math.max(0, fragment.leftAnchor() - Mate.UNIQUE_MARGIN) : 0,
                reverse == null ? Math.max(0, fragment.rightAnchor() - Mate.UNIQUE_MARGIN) : 0,
                libraries.get(fragment.library()));
    }

    private static @Nullable Sequence sequence(@Nullable Mate mate) {
        return mate == null ? null : mate.sequence();
    }
}
