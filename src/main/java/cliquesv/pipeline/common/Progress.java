package cliquesv.pipeline.common;

/** Told how the work goes, from one thread. By default it shows nothing. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** A step begins. */
    default void begin(String step) {}

    /** This share of the current step, from 0 to 1, is done. */
    default void advance(double done) {}

    /** Something that the user should know. */
    default void note(String message) {}

    /** Reports one of several equal parts of the current step, which has been announced, as if it were a whole step. */
    default Progress part(int index, int count) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void advance(double done) {
                whole.advance((index + done) / count);
            }

            @Override
            public void note(String message) {
                whole.note(message);
            }
        };
    }
}
