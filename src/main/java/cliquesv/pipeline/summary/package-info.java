/** The summary and the report of finished results. */
package cliquesv.pipeline.summary;
