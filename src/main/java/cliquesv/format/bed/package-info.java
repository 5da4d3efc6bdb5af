/** Regions: BED files, planned shards and the known sex chromosomes. */
package cliquesv.format.bed;
