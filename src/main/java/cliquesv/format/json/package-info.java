/** The JSON files. */
package cliquesv.format.json;
