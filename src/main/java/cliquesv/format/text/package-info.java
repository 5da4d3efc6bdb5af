/** Tables that people type or save from a spreadsheet. */
package cliquesv.format.text;
