package cliquesv.call;

import cliquesv.describe.CarriedAllele;
import cliquesv.describe.WindowAlleles;
import cliquesv.filter.Filters;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.LocusReads;
import cliquesv.locus.Pileup;
import cliquesv.locus.ReadCount;
import cliquesv.propose.Alignments;
import cliquesv.propose.AssembledJunction;
import cliquesv.propose.Candidate;
import cliquesv.propose.JunctionCandidates;
import cliquesv.propose.LocalAssembly;
import cliquesv.propose.Proposer;
import cliquesv.propose.Spelling;
import cliquesv.propose.WindowProposers;
import cliquesv.variant.Junction;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Site;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.LocalDepth;
import cliquesv.weigh.Posterior;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The first two steps at any locus, for {@code call} and {@code genotype} alike: propose, and weigh. */
public record LocusWeigher(LocusReader reader, Ploidy ploidy, int usualPloidy) {
    /** The best-supported junctions of one locus come first, and these few are enough. */
    private static final int MOST_JUNCTIONS = 4;

    public LocusWeigher(LocusReader reader, Ploidy ploidy) {
        this(reader, ploidy, ploidy.usual(reader.reference().contigs()));
    }

    public WeighedLocus weigh(Locus<?> locus, LocusReads reads, List<Site> given) {
        return locus.isJunction() ? weighJunction(locus, reads, given) : weighWindow(locus, reads, given);
    }

    private Genotyper genotyper(Locus<?> locus, Pileup pileup, Candidate reference) {
        // A junction from a haploid contig to a diploid one can only be heterozygous, which two copies allow for.
        int copies = locus.regions().stream()
                .mapToInt(window -> ploidy.at(window.contig(), Math.min(window.start() + Locus.PAD, window.end() - 1)))
                .max()
                .orElseThrow();
        return new Genotyper(pileup, reader.libraries(), reference, copies, usualPloidy);
    }

    private WeighedLocus weighWindow(Locus<?> locus, LocusReads reads, List<Site> given) {
        Pileup pileup = reads.pileup(locus, ReadCount.NONE);
        byte[] bases = pileup.left().window();
        LocalAssembly assembly = new LocalAssembly(pileup, reader.libraries());
        Alignments alignments = new Alignments(bases);
        Spelling spelling = new Spelling(reader.reference(), locus.left(), bases);
        Genotyper genotyper = genotyper(locus, pileup, Candidate.of(Candidate.Origin.REFERENCE, bases));
        List<Candidate> own = genotyper.add(given.stream()
                .map(site -> spelling.candidate(Candidate.Origin.GIVEN, site))
                .toList());
        genotyper.ask(new WindowProposers(locus, pileup, reader.libraries(), assembly, alignments, spelling).all());
        return new WeighedLocus(
                locus,
                pileup,
                genotyper,
                genotyper.conclude(alignments::complexity),
                new WindowAlleles(spelling, pileup.left(), alignments, genotyper.reference()),
                own,
                assembly.wasExhausted());
    }

    /** Assembly finds the junctions in wide windows; they are then weighed in windows that just hold them. */
    private WeighedLocus weighJunction(Locus<?> wide, LocusReads reads, List<Site> given) {
        Pileup around = reads.pileup(wide, ReadCount.NONE);
        LocalAssembly assembly = new LocalAssembly(around, reader.libraries());
        Map<Junction, Candidate.Origin> junctions = new LinkedHashMap<>();
        if (!given.isEmpty()) {
            junctions.put((Junction) wide.hints().get(0), Candidate.Origin.GIVEN);
        }
        List<AssembledJunction> assembled = AssembledJunction.find(
                        wide,
                        around,
                        reader.reference(),
                        assembly,
                        genotyper(wide, around, new JunctionCandidates(wide, around).reference()))
                .stream()
                .limit(MOST_JUNCTIONS)
                .toList();
        assembled.forEach(one -> junctions.putIfAbsent(one.junction(), Candidate.Origin.ASSEMBLY));
        wide.hints().stream()
                .map(Junction.class::cast)
                .filter(hint -> junctions.keySet().stream().noneMatch(hint::isLike))
                .limit(MOST_JUNCTIONS)
                .toList()
                .forEach(hint -> junctions.put(hint, Candidate.Origin.HINT));
        Locus<?> locus = JunctionCandidates.narrowed(
                wide, List.copyOf(junctions.keySet()), reader.reference().contigs());
        Pileup pileup = reads.pileup(locus, reader.between(locus));
        JunctionCandidates forms = new JunctionCandidates(locus, pileup);
        Genotyper genotyper = genotyper(locus, pileup, forms.reference());
        List<Candidate> first = new ArrayList<>();
        junctions.forEach((junction, origin) ->
                first.add(genotyper.add(forms.with(junction, origin)).get(0)));
        assembled.forEach(one -> genotyper.add(forms.with(one)));
        genotyper.ask(List.of(Proposer.atMost(1, forms::elsewhere)));
        Posterior posterior = genotyper.conclude(candidate -> 0);
        Candidate withoutJunction =
                genotyper.bestAmong(one -> one.junction().isEmpty()).get(0);
        return new WeighedLocus(
                locus,
                pileup,
                genotyper,
                posterior,
                candidate ->
                        candidate
                                .junction()
                                .map(junction -> new CarriedAllele(junction, withoutJunction, null))
                                .stream()
                                .toList(),
                first.subList(0, given.size()),
                assembly.wasExhausted());
    }

    Filters filters(WeighedLocus weighed) {
        LocalDepth depth = weighed.genotyper().depth();
        return new Filters(
                reader.reference(),
                reader.libraries(),
                weighed.pileup().ambiguity(),
                depth.relativeDepth(),
                depth.rate(),
                weighed.genotyper().misfits(weighed.genotyper().best()));
    }
}
