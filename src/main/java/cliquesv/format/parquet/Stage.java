package cliquesv.format.parquet;

/** The kinds of Parquet table. */
public enum Stage {
    PLACEMENTS("collect-placements"),
    CLIQUES("enumerate-cliques"),
    SCORED("score-cliques"),
    SIGNIFICANT("fdr"),
    DEPTH("enumerate-cliques --depth"),
    ALLELES("enumerate-cliques --alleles"),
    SEGMENTS("segment");

    private final String command;

    Stage(String command) {
        this.command = command;
    }

    /** The command that writes it. */
    public String command() {
        return "cliquesv " + command;
    }
}
