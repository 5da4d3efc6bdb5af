/** VCF and BCF files as headers and lines of text. */
package cliquesv.format.vcf;
