/** The files that the user names, as the reads of one sample. */
package cliquesv.reads.sample;
