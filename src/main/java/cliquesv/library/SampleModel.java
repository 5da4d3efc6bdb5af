package cliquesv.library;

import java.util.List;

/**
 * What was learned about a sample before the search.
 *
 * @param depth the typical number of reads over a position
 * @param libraries sorted by name
 */
public record SampleModel(String sample, double depth, Coverage coverage, Noise noise, List<InsertModel> libraries) {}
