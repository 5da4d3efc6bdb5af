package cliquesv.evaluate;

import cliquesv.base.InputException;
import cliquesv.format.sites.VcfAllele;
import cliquesv.genome.Bases;
import cliquesv.genome.Fasta;
import cliquesv.genome.Region;
import java.util.List;
import java.util.Optional;

/** Tells whether two records make the same haplotype of the reference, however each is written. */
record SameHaplotype(Fasta fasta) {
    private record Edit(int start, int end, String bases) {}

    boolean any(ListedIndel real, List<ListedIndel> calls) {
        return calls.stream().anyMatch(call -> areSame(real, call));
    }

    private boolean areSame(ListedIndel a, ListedIndel b) {
        Optional<Edit> first = edit(a);
        Optional<Edit> second = edit(b);
        int contig = contig(fasta, a);
        if (first.isEmpty() || second.isEmpty()) {
            return false;
        }
        Edit one = first.get();
        Edit other = second.get();
        Region both = fasta.contigs().clip(contig, Math.min(one.start, other.start), Math.max(one.end, other.end));
        return spell(one, both).equals(spell(other, both));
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
