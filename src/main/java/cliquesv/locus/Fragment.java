package cliquesv.locus;

import static java.util.Objects.requireNonNull;

import cliquesv.genome.Breakend;
import cliquesv.genome.Region;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pair at a locus. Either read may be missing. */
public record Fragment(
        long name,
        int library,
        Pairing pairing,
        @Nullable Mate forward,
        @Nullable Mate reverse) {
    /** How the aligner placed the two reads. */
    public enum Pairing {
        /** Facing each other at the locus. */
        FACING,
        /** Facing away from each other at the locus. */
        OUTWARD,
        /** One is unaligned, far away or on the wrong strand. */
        DISCORDANT
    }

    /** The two reads, of which at least one is there. */
    public List<Mate> mates() {
        return forward == null || reverse == null
                ? List.of(requireNonNull(forward == null ? reverse : forward))
                : List.of(forward, reverse);
    }

    /** How far before the window's unique margin ends it starts; 0 if it is not anchored there. */
    public int leftAnchor() {
        return forward == null ? 0 : forward.anchor();
    }

    public int rightAnchor() {
        return reverse == null ? 0 : reverse.anchor();
    }

    /** Where its aligned reads begin, which its duplicates share. */
    public Set<Breakend> outerEnds() {
        Set<Breakend> ends = new HashSet<>(4);
        for (AlignedRead read : records()) {
            if (read.mapped()) {
                Region whole = read.unclipped();
                ends.add(new Breakend(whole.contig(), read.reverse() ? whole.end() : whole.start(), read.reverse()));
            }
        }
        return ends;
    }

    /** What the aligner wrote of its reads. */
    public List<AlignedRead> records() {
        List<Mate> mates = mates();
        return mates.size() == 1
                ? List.of(mates.get(0).record())
                : List.of(mates.get(0).record(), mates.get(1).record());
    }

    /** The stretch from one outer end to the other, if both its reads are there and face each other. */
    public Optional<Region> span() {
        if (pairing != Pairing.FACING || forward == null || reverse == null) {
            return Optional.empty();
        }
        Region first = (forward.record().reverse() ? reverse : forward).record().unclipped();
        Region last = (forward.record().reverse() ? forward : reverse).record().unclipped();
        return Optional.of(new Region(first.contig(), first.start(), Math.max(first.start(), last.end())));
    }
}
