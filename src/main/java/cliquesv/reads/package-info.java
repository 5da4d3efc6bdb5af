/** One aligned read as every scan sees it, whatever its file. */
package cliquesv.reads;
