/** The stages that join and genotype several samples. */
package cliquesv.pipeline.cohort;
