/** The store of the reads that the search sets aside for calling. */
package cliquesv.reads.aside;
