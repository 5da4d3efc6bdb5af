/** Calls and genotypes as records. */
package cliquesv.format.records;
