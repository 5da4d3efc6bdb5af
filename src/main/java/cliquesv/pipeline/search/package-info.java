/** The stages from reads to significant cliques. */
package cliquesv.pipeline.search;
