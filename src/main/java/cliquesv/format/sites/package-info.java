/** The records of any tool as alleles. */
package cliquesv.format.sites;
