package cliquesv.reads;

/** The records of one slice of a CRAM file, whose offsets are their numbers. One thread uses it at a time. */
interface CramSlice extends Records {
    int size();

    /** About how much memory it holds. */
    long bytes();
}
