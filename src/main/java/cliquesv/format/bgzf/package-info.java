/** Bgzipped output and its indexes. */
package cliquesv.format.bgzf;
