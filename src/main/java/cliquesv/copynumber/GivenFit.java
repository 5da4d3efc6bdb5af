package cliquesv.copynumber;

import org.jspecify.annotations.Nullable;

/**
 * What the user says of a tumour, which overrules the fit. Each figure is null if it is not said.
 *
 * @param unmatched whether its normal may be of another person
 */
public record GivenFit(@Nullable Double purity, @Nullable Double ploidy, boolean unmatched) {
    public static final GivenFit NONE = new GivenFit(null, null, false);
}
