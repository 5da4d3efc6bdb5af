package cliquesv.pipeline.common;

/** Told how the work goes. It is called from one thread. */
public interface Progress {
    /** Tells no one. */
    Progress SILENT = new Progress() {
        @Override
        public void begin(String step) {
            // Nothing is shown.
        }

        @Override
        public void advance(double done) {
            // Nothing is shown.
        }

        @Override
        public void note(String message) {
            // Nothing is shown.
        }
    };

    /** A step begins. */
    void begin(String step);

    /** This share of the current step, from 0 to 1, is done. */
    void advance(double done);

    /** Something that the user should know. */
    void note(String message);

    /** Reports one of several equal parts of the current step as if it were a whole step. */
    default Progress part(int index, int count) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void begin(String step) {
                // The whole step has been announced.
            }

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
