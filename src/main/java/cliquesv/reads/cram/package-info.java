/** CRAM files, their codecs and their reference. */
package cliquesv.reads.cram;
