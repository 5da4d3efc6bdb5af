package cliquesv.library;

/**
 * One library of forward-reverse read pairs.
 *
 * @param readLength the median length of its reads
 * @param fragments the lengths of its fragments, from outer end to outer end, without outliers
 * @param pairs how many pairs the histogram was counted from; 0 if the user gave it
 * @param outlierRate the share of well-oriented pairs that lay outside the histogram
 * @param rate how many of its fragments typically start at a position; NaN if the file that gave it does not say
 */
public record InsertModel(
        String library, int readLength, Histogram fragments, int pairs, double outlierRate, double rate) {
    /** A library whose share of the sample's depth is not known. */
    public InsertModel(String library, int readLength, Histogram fragments, int pairs, double outlierRate) {
        this(library, readLength, fragments, pairs, outlierRate, Double.NaN);
    }
}
