package cliquesv.evaluate;

import cliquesv.base.InputException;
import cliquesv.format.sites.VcfAllele;
import cliquesv.genome.Bases;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Tells whether two records make the same haplotype of the reference, however each is written. */
public record SameHaplotype(Fasta fasta) implements BiPredicate<ListedIndel, ListedIndel> {
    private record Edit(int start, int end, String bases) {}

    @Override
    public boolean test(ListedIndel a, ListedIndel b) {
        Optional<Edit> first = edit(a);
        Optional<Edit> second = edit(b);
        int contig = contig(fasta, a);
        if (first.isEmpty() || second.isEmpty()) {
            return false;
        }
        Region both = fasta.contigs()
                .clip(
                        contig,
                        Math.min(first.get().start, second.get().start),
                        Math.max(first.get().end, second.get().end));
        return spell(first.get(), both).equals(spell(second.get(), both));
    }

    static int contig(Fasta fasta, ListedIndel indel) {
        int contig = fasta.contigs().indexOf(indel.contig());
        if (contig < 0) {
            throw new InputException(
                    fasta.path() + " has no contig " + indel.contig() + ": pass the FASTA of these calls.");
        }
        return contig;
    }

    private static Optional<Edit> edit(ListedIndel indel) {
        VcfAllele allele = indel.source();
        int position = indel.position();
        if (allele.isSymbolic()) {
            return indel.deletion() ? Optional.of(new Edit(position, position + indel.length(), "")) : Optional.empty();
        }
        return Optional.of(
                new Edit(position - 1, position - 1 + allele.line().ref().length(), allele.alt()));
    }

    private String spell(Edit edit, Region region) {
        return letters(region, region.start(), edit.start) + edit.bases + letters(region, edit.end, region.end());
    }

    private String letters(Region region, int start, int end) {
        return Bases.text(Bases.canonical(
                fasta.letters(fasta.contigs().name(region.contig()), start, Math.min(end, region.end()))));
    }
}
