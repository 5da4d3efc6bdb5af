package cliquesv.call;

import cliquesv.describe.Admixtures;
import cliquesv.describe.AlleleCaller;
import cliquesv.describe.ScoredAllele;
import cliquesv.describe.WindowAlleles;
import cliquesv.evidence.Settings;
import cliquesv.filter.Filters;
import cliquesv.genome.Region;
import cliquesv.locus.Locus;
import cliquesv.locus.LocusReader;
import cliquesv.locus.WindowReads;
import cliquesv.propose.Alignments;
import cliquesv.propose.Haplotype;
import cliquesv.propose.HaplotypeBuilder;
import cliquesv.propose.KnownHaplotypes;
import cliquesv.propose.LocalAssembly;
import cliquesv.propose.WindowProposers;
import cliquesv.variant.KnownAlleles;
import cliquesv.variant.Ploidy;
import cliquesv.weigh.CopyPrior;
import cliquesv.weigh.Genotyper;
import cliquesv.weigh.LocalDepth;
import cliquesv.weigh.Posterior;
import java.util.List;

/** The steps in a window: propose, weigh and describe. */
public record WindowScorer(LocusReader reader, Ploidy ploidy, KnownAlleles known, int usualPloidy) {
    public WindowScorer(LocusReader reader, Ploidy ploidy, KnownAlleles known) {
        this(reader, ploidy, known, ploidy.usual(reader.reference().contigs()));
    }

    int copies(Region window) {
        return ploidy.at(window.contig(), Math.min(window.start() + Locus.PAD, window.end() - 1));
    }

    /** A window is expected to have the copies of its segment, unless that has all but none. */
    private LocalDepth depth(Region window, WindowReads windowReads) {
        Region flanked =
                reader.reference().contigs().pad(window, reader.libraries().longestFragment());
        double expected = ploidy.copiesIn(flanked).stream()
                .filter(copies -> copies >= 1)
                .findAny()
                .orElse(copies(window));
        return new LocalDepth(windowReads, reader.libraries(), copies(window), expected, usualPloidy);
    }

    /** Whether only mismapped reads lie in a window: too few reads lie beside it, or reach in, for a call to pass. */
    boolean isIsolated(Locus locus, WindowReads windowReads) {
        return windowReads.anchored() < Settings.FEWEST_FRAGMENTS
                && Filters.isIsolated(depth(locus.region(), windowReads).relativeDepth(), reader.libraries());
    }

    public ScoredWindow weigh(Locus locus, WindowReads windowReads) {
        byte[] bases = windowReads.reference().window();
        LocalAssembly assembly = new LocalAssembly(windowReads, reader.libraries());
        Alignments alignments = new Alignments(bases, locus.repeat());
        HaplotypeBuilder builder = new HaplotypeBuilder(reader.reference(), locus.region(), bases);
        Region window = locus.region();
        Genotyper genotyper = new Genotyper(
                windowReads,
                reader.libraries(),
                Haplotype.of(Haplotype.Origin.REFERENCE, bases),
                CopyPrior.of(copies(window), ploidy.mosaic(), reader.libraries()),
                depth(window, windowReads));
        List<Haplotype> own = genotyper.add(locus.sources().sites().stream()
                .map(site -> builder.given(
                        site, locus.repeat() && site.allele().junction().isEmpty()))
                .toList());
        KnownHaplotypes panel = new KnownHaplotypes(known.haplotypes(window), builder);
        genotyper.ask(new WindowProposers(
                        locus, windowReads, reader.libraries(), assembly, alignments, panel, reader.reference())
                .all());
        genotyper.favour(panel::favour);
        genotyper.conclude(alignments::complexity, locus.repeat());
        WindowAlleles alleles = new WindowAlleles(builder, windowReads.reference(), alignments, genotyper.reference());
        Posterior<Haplotype> posterior = Admixtures.of(genotyper, alleles, locus.repeat());
        List<ScoredAllele> findings =
                new AlleleCaller(genotyper, posterior, alleles, locus.repeat(), reader.libraries()).findings();
        Filters filters = new Filters(
                reader.reference(),
                reader.libraries(),
                windowReads.ambiguity(),
                genotyper.depth().relativeDepth(),
                genotyper.depth().rate(),
                genotyper.misfits(posterior.best().haplotypes()),
                ploidy.mosaic());
        return new ScoredWindow(
                locus, windowReads, genotyper, posterior, alleles, findings, filters, own, assembly.wasExhausted());
    }
}
