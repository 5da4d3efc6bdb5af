package cliquesv.pipeline.common;

import cliquesv.genome.Contigs;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.SexChromosomes;
import cliquesv.library.Karyotype;
import cliquesv.library.SampleModel;
import cliquesv.variant.Ploidy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a sample's copies. It overrules what its reads show.
 *
 * @param haplotypes its ploidy outside the haploid regions
 * @param male whether it has one X and one Y, or else two X; null if that is not said
 */
public record GivenPloidy(
        RegionSet haploid, int haplotypes, @Nullable Boolean male, boolean mosaic) {
    public static final GivenPloidy NONE = new GivenPloidy(RegionSet.EMPTY, 2, null, false);

    /** The header line of a VCF file that keeps a contradiction for the report, which does not know the options. */
    public static final String WARNING_KEY = "cliquesvPloidyWarning";

    public GivenPloidy withMosaic(boolean other) {
        return new GivenPloidy(haploid, haplotypes, male, other);
    }

    /** The copies that each place has, and so the number of alleles in its genotypes. */
    public Ploidy actual(SampleModel model, Contigs contigs) {
        return ploidy(model, contigs, true);
    }

    /** Those that it has by nature. An autosome that is found to be haploid has lost a copy. */
    public Ploidy expected(SampleModel model, Contigs contigs) {
        return ploidy(model, contigs, false);
    }

    private Ploidy ploidy(SampleModel model, Contigs contigs, boolean withLosses) {
        List<Region> single = new ArrayList<>(haploid.regions());
        for (int contig = 0; contig < contigs.size(); contig++) {
            Karyotype.Contig found = model.karyotype().contigs().get(contigs.name(contig));
            String letter = SexChromosomes.letter(contigs, contig).orElse("");
            boolean seen = haplotypes == 2 && found != null && found.haploid() && (withLosses || !letter.isEmpty());
            if ((male != null && letter.matches("[XY]")) ? male : seen) {
                single.addAll(SexChromosomes.withoutSharedEnds(contigs, contig).regions());
            }
        }
        return new Ploidy(RegionSet.of(single), haplotypes, mosaic);
    }

    /** Names the contigs whose depth says otherwise than the options. */
    public Optional<String> contradiction(SampleModel model, Contigs contigs) {
        Ploidy ploidy = actual(model, contigs);
        List<String> others = new ArrayList<>();
        model.karyotype().contigs().forEach((name, found) -> {
            int contig = contigs.indexOf(name);
            RegionSet whole = contig < 0 ? RegionSet.EMPTY : RegionSet.of(contigs.whole(contig));
            boolean single = 2 * ploidy.haploid().intersect(whole).bases() > whole.bases();
            if (single != found.haploid() && (found.haploid() || Math.round(2 * found.depth()) > 1)) {
                others.add(name + " is called " + (single ? "haploid" : "diploid") + " but has "
                        + Math.round(100 * found.depth()) + " % of the sample's depth");
            }
        });
        return others.isEmpty() || ploidy.usual(contigs) != 2
                ? Optional.empty()
                : Optional.of("The reads contradict --sex or --haploid: " + String.join("; ", others)
                        + ". Check that they are of the right sample.");
    }
}
