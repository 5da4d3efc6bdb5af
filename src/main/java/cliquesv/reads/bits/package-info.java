/** Streams of bits and bytes. */
package cliquesv.reads.bits;
