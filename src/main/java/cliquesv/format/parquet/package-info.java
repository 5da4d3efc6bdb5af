/** The tables that the stages exchange. */
package cliquesv.format.parquet;
