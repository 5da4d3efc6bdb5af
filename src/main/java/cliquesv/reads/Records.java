package cliquesv.reads;

/** Some records in memory. */
interface Records {
    /** The record at an offset. The view is reused, as in a scan. */
    Read at(int offset);
}
