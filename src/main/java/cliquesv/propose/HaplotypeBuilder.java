package cliquesv.propose;

import static java.util.Objects.requireNonNull;

import cliquesv.clique.Change;
import cliquesv.genome.Bases;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Junction;
import cliquesv.variant.RepeatChange;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Site;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Spells alleles as haplotypes of a single window. */
public record HaplotypeBuilder(Reference reference, Region window, byte[] bases) {
    /**
     * The window with these sites in it, which are sorted; empty if they overlap, or the bases of one are not known.
     */
    public Optional<byte[]> of(List<Site> sites) {
        ByteArrayOutputStream spelled = new ByteArrayOutputStream();
        int done = 0;
        for (Site site : sites) {
            Optional<Site> edit = asReplacement(site);
            if (edit.isEmpty()) {
                return Optional.empty();
            }
            Region replaced = edit.get().replaced();
            int start = replaced.start() - window.start();
            if (start < done || start + replaced.length() > bases.length) {
                return Optional.empty();
            }
            spelled.write(bases, done, start - done);
            spelled.writeBytes(requireNonNull(edit.get().replacement()));
            done = start + replaced.length();
        }
        spelled.write(bases, done, bases.length - done);
        return Optional.of(spelled.toByteArray());
    }

    private Optional<Site> asReplacement(Site site) {
        if (site.replacement() != null) {
            return Optional.of(site);
        }
        Indel indel = site.allele() instanceof Junction junction ? junction.toIndel() : (Indel) site.allele();
        return indel.change() == Change.INSERTION || !indel.insertedEnd().isEmpty()
                ? Optional.empty()
                : Optional.of(new Site(indel, indel.region(), Indels.spell(reference, indel)));
    }

    /** That of a given site. An estimate is a bare length in a long repeat, and so many units in a short one. */
    public Haplotype given(Site site, boolean repeat) {
        if (!(site.allele() instanceof Indel indel)
                || indel.precise()
                || !indel.insertedEnd().isEmpty()
                || indel.length() == 0) {
            return candidate(Haplotype.Origin.GIVEN, site);
        }
        if (repeat) {
            return Haplotype.of(Haplotype.Origin.REFERENCE, bases).resized(indel.gained());
        }
        return RepeatChange.of(indel, reference)
                .filter(change -> indel.change() == Change.INSERTION)
                .flatMap(change -> ExactRepeat.of(change.unit(), bases))
                .flatMap(units -> units.stretch(bases, Math.round((float) indel.length() / units.unit())))
                .map(core -> Haplotype.of(Haplotype.Origin.GIVEN, core))
                .orElseGet(() -> candidate(Haplotype.Origin.GIVEN, site));
    }

    /** The haplotype of one site alone. An insertion of unknown bases leaves the reference and comes back to it. */
    public Haplotype candidate(Haplotype.Origin origin, Site site) {
        int at = Math.max(0, Math.min(bases.length, site.replaced().start() - window.start()));
        if (site.allele() instanceof SingleBreakend single) {
            byte[] beyond = Bases.of(single.bases());
            return Haplotype.of(
                    Haplotype.Origin.OPEN_ENDS,
                    List.of(
                            single.end().keepsLeft()
                                    ? HaplotypePath.leaving(Bases.join(Arrays.copyOf(bases, at), beyond))
                                    : HaplotypePath.returning(Bases.join(
                                            Bases.reverseComplement(beyond),
                                            Arrays.copyOfRange(bases, at, bases.length)))));
        }
        byte[] first = site.allele() instanceof Indel indel ? Bases.of(indel.inserted()) : new byte[0];
        byte[] last = site.allele() instanceof Indel indel ? Bases.of(indel.insertedEnd()) : new byte[0];
        int resumes = Math.min(bases.length, at + site.replaced().length());
        return of(List.of(site))
                .map(core -> Haplotype.of(origin, core))
                .orElseGet(() -> Haplotype.of(
                        Haplotype.Origin.OPEN_ENDS,
                        List.of(
                                HaplotypePath.leaving(Bases.join(Arrays.copyOf(bases, at), first)),
                                HaplotypePath.returning(
                                        Bases.join(last, Arrays.copyOfRange(bases, resumes, bases.length))))));
    }
}
