/** What all stages share: their inputs, threads, shards and the names of their results. */
package cliquesv.pipeline.common;
