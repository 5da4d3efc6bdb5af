/** What indexed files of alignments have in common. */
package cliquesv.reads.file;
