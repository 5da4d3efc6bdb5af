package cliquesv.call;

import cliquesv.describe.WindowAlleles;
import cliquesv.filter.Filters;
import cliquesv.genome.Region;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.LocusReads;
import cliquesv.locus.Pileup;
import cliquesv.propose.Alignments;
import cliquesv.propose.Candidate;
import cliquesv.propose.LocalAssembly;
import cliquesv.propose.Spelling;
import cliquesv.propose.WindowProposers;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Site;
import cliquesv.variant.Variant;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.LocalDepth;
import java.util.List;

/** The first two steps in a window, for {@code call} and {@code genotype} alike: propose, and weigh. */
public record LocusWeigher(LocusReader reader, Ploidy ploidy, int usualPloidy) {

    public LocusWeigher(LocusReader reader, Ploidy ploidy) {
        this(reader, ploidy, ploidy.usual(reader.reference().contigs()));
    }

    public WeighedLocus weigh(Locus<?> locus, LocusReads reads, List<Site> given) {
        Pileup pileup = reads.pileup();
        byte[] bases = pileup.reference().window();
        LocalAssembly assembly = new LocalAssembly(pileup, reader.libraries());
        Alignments alignments = new Alignments(bases);
        Spelling spelling = new Spelling(reader.reference(), locus.region(), bases);
        Region window = locus.region();
        int copies = ploidy.at(window.contig(), Math.min(window.start() + Locus.PAD, window.end() - 1));
        Genotyper genotyper = new Genotyper(
                pileup, reader.libraries(), Candidate.of(Candidate.Origin.REFERENCE, bases), copies, usualPloidy);
        List<Candidate> own = genotyper.add(given.stream()
                .map(site -> spelling.candidate(Candidate.Origin.GIVEN, site))
                .toList());
        genotyper.ask(new WindowProposers(locus, pileup, reader.libraries(), assembly, alignments, spelling).all());
        return new WeighedLocus(
                locus,
                pileup,
                genotyper,
                genotyper.conclude(alignments::complexity, locus.repeat()),
                new WindowAlleles(spelling, pileup.reference(), alignments, genotyper.reference()),
                own,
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

    /** The alleles of the best genotype, each with its filters. */
    List<Variant> variants(WeighedLocus weighed) {
        return weighed.findings(reader.libraries()).stream()
                .map(filters(weighed)::apply)
                .toList();
    }
}
