package cliquesv.reads;

/** Some records in memory. */
public interface Records {
    /** The record at an offset. The view is reused, as in a scan. */
    Read at(int offset);
}
