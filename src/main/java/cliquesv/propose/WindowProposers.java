package cliquesv.propose;

import cliquesv.genome.Reference;
import cliquesv.library.Libraries;
import cliquesv.locus.Locus;
import cliquesv.locus.WindowReads;
import cliquesv.reads.Clipping;
import java.util.List;
import java.util.stream.Stream;

/** The proposers for a locus of one window. The later ones give nothing where the reads are explained by then. */
public record WindowProposers(
        Locus locus,
        WindowReads windowReads,
        Libraries libraries,
        LocalAssembly assembly,
        Alignments alignments,
        KnownHaplotypes known,
        Reference reference) {
    private static final int ASSEMBLY_ROUNDS = 4;
    private static final int AS_ALIGNED_ROUNDS = 3;
    private static final int UNIT_ROUNDS = 3;

    /** In the order in which they are to be asked. */
    public List<Proposer> all() {
        AssemblyRounds asAligned = new AssemblyRounds(assembly, Haplotype.Origin.AS_ALIGNED, AS_ALIGNED_ROUNDS);
        Proposer rounds = new AssemblyRounds(assembly, Haplotype.Origin.ASSEMBLY, ASSEMBLY_ROUNDS);
        Proposer ends = Proposer.atMost(
                1, new OpenEnds(windowReads, assembly, libraries.noise().clipping() == Clipping.END_TO_END));
        Proposer expansions = Proposer.atMost(1, new Expansions(windowReads, libraries));
        Proposer elements =
                Proposer.atMost(1, new TerminalRepeats(windowReads, libraries, alignments, reference, assembly));
        RepeatUnits units = new RepeatUnits(windowReads, libraries);
        if (!locus.repeat()) {
            return List.of(
                    rounds,
                    Proposer.atMost(1, known),
                    expansions,
                    Proposer.atMost(UNIT_ROUNDS, units),
                    Proposer.atMost(1, this::undone),
                    ends,
                    elements);
        }
        return List.of(
                rounds,
                Proposer.atMost(1, known),
                expansions,
                Proposer.atMost(UNIT_ROUNDS, units),
                // A poor path through the repeat would explain the reads of an insertion beside it, and so hide its
                // ends.
                ends,
                Proposer.atMost(1, new OverlapPaths(windowReads, libraries, assembly)),
                // In a repeat that is dense in substitutions, a wrong path with a gap can beat the bare reference.
                ranking -> ranking.best().stream()
                                .anyMatch(one ->
                                        one.isDraft() || !alignments.large(one).isEmpty())
                        ? asAligned.propose(ranking)
                        : List.of(),
                Proposer.atMost(UNIT_ROUNDS, units),
                Proposer.atMost(1, this::undone),
                Proposer.atMost(1, ranking -> alone(ranking, asAligned)),
                elements,
                Proposer.atMost(1, new RepeatLengths(windowReads, libraries)));
    }

    /** Each edit must earn its place: the same haplotype without it competes too. */
    private List<Haplotype> undone(Ranking ranking) {
        return ranking.best().stream()
                .flatMap(one -> alignments.large(one).stream().map(edit -> alignments.without(one, edit)))
                .toList();
    }

    /**
     * An assembly that goes wrong in a repeat would leave its reads to the reference, and so make a variant beside it
     * heterozygous, or hide it among substitutions.
     */
    private List<Haplotype> alone(Ranking ranking, AssemblyRounds asAligned) {
        return ranking.best().stream().anyMatch(one -> one.origin() == Haplotype.Origin.REFERENCE)
                ? Stream.concat(ranking.best().stream(), asAligned.found())
                        .flatMap(one -> alignments.large(one).stream().map(edit -> alignments.alone(one, edit)))
                        .toList()
                : List.of();
    }
}
