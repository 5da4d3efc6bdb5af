package cliquesv.filter;

/** Some fragments or reads, by whether they have a trait that an artefact has more or less often than an allele. */
record BinomialTrait(double with, double without) {
    /** The natural logarithm of the odds that each had it with the one probability, and not with the other. */
    double logOdds(double fair, double biased) {
        return with * Math.log(fair / biased) + without * Math.log((1 - fair) / (1 - biased));
    }
}
