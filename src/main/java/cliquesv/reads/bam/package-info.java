/** BAM files and their indexes. */
package cliquesv.reads.bam;
