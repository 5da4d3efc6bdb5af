package cliquesv.filter;

import cliquesv.variant.Filter;
import java.util.stream.Stream;

/**
 * What could give an allele's fragments though no haplotype has it.
 *
 * @param logOdds the natural logarithm of the odds against it, after the priors
 */
public record Artefact(Kind kind, double logOdds) {

    /** The odds against an artefact that the reads can neither show nor rule out. */
    private static final double UNREFUTED = 2;

    /** Whether the reads can neither show it nor rule it out. */
    public boolean isUnrefuted() {
        return logOdds == UNREFUTED;
    }

    /** What else may have made them, and the filter of an allele that it cannot be told from. */
    public enum Kind {
        ONE_STRAND("a misreading of one strand", Filter.LOW_QUALITY),

        FOLDED_JUNCTION("fragments that fold back on themselves", Filter.UNCONFIRMED),
        MISPLACED("misplaced reads of a place that the reference lacks", Filter.UNCONFIRMED),
        CHIMERAS("chimeras or misplaced pairs, as no read spells it", Filter.UNCONFIRMED),
        MISFITS("one of many reads there that fit nothing", Filter.UNCONFIRMED),
        PARALOGS("reads that are split between two related places", Filter.UNCONFIRMED),
        ISOLATED("reads of another place, as hardly any lie beside it", Filter.UNCONFIRMED),
        LOCAL_CHIMERAS("the commonest of this library's chimeras there", Filter.UNCONFIRMED),
        UNEVEN_DEPTH("a place that is sequenced or aligned badly", Filter.UNCONFIRMED),
        INHERITED("an allele that the normal has inherited", Filter.IN_NORMAL),
        SHARED("an artefact of the place, as common in both samples", Filter.IN_NORMAL),
        COLLAPSED("one of several copies that the reference has once", Filter.HIGH_DEPTH),
        AMBIGUOUS("reads of another place that is as good a match", Filter.LOW_MAPQ);

        private final String words;
        private final Filter filter;

        Kind(String words, Filter filter) {
            this.words = words;
            this.filter = filter;
        }

        public Filter filter() {
            return filter;
        }

        /**
         * Where its sign is there, such an artefact would give the same reads as the allele. It is then a plain filter.
         */
        public Stream<Artefact> where(boolean sign) {
            return sign ? Stream.of(new Artefact(this, UNREFUTED)) : Stream.empty();
        }

        @Override
        public String toString() {
            return words;
        }
    }
}
