/** The stages from significant cliques to VCF files, and their explanation. */
package cliquesv.pipeline.calling;
