/** All stages in a row, and the folder that holds their files. */
package cliquesv.pipeline.run;
