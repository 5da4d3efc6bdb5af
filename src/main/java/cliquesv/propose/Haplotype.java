package cliquesv.propose;

import java.util.List;

/**
 * A haplotype that a locus may have. Two candidates are the same only if they are one object.
 *
 * <p>It has one path through the window, or one into an unknown middle and one out of it.
 */
public final class Haplotype {
    /** Fragment lengths and depth cannot show a smaller change in the length of a repeat. */
    public static final int SMALLEST_RESIZING = 60;

    /** What proposed a candidate. Each has a prior against it, in natural logarithms. */
    public enum Origin {
        REFERENCE("the reference", 0),

        /** Someone has seen it before. */
        GIVEN("a given site", 1),
        /** Its prior is that of any haplotype of its length. */
        KNOWN("the known alleles", 5),
        ASSEMBLY("assembly", 5),
        /** A search that met its work limit has about the right units and length, but not their order. */
        DRAFT("a draft assembly", 5),
        /** Assembly that leaves the reads where they were aligned, and so finds small variants only. */
        AS_ALIGNED("the reads as aligned", 5),

        UNITS("more or fewer repeat units", 5),
        UNDOING("leaving out one change", 5),

        /** The reference has such elements, so it is as likely as one of its repeats alone. */
        ELEMENT("an element with terminal repeats", 5),
        NEW_ELEMENT("such an element that the reference lacks", 12),
        /** A length alone; many are tried. */
        RESIZING("another length of the repeat", 11),
        /** An unknown part could explain almost anything. */
        OPEN_ENDS("assembly from the flanks inwards", 12);

        private final String words;
        private final double cost;

        Origin(String words, double cost) {
            this.words = words;
            this.cost = cost;
        }

        public double cost() {
            return cost;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    private final Origin origin;
    private final List<HaplotypePath> paths;
    private final boolean open;
    private final int resizedBy;
    private final boolean draft;

    private Haplotype(Origin origin, List<HaplotypePath> paths, int resizedBy, boolean draft) {
        this.draft = draft;
        this.origin = origin;
        this.paths = paths;
        open = paths.stream().anyMatch(HaplotypePath::isOpen);
        this.resizedBy = resizedBy;
    }

    public static Haplotype of(Origin origin, List<HaplotypePath> paths) {
        return new Haplotype(origin, paths, 0, origin == Origin.DRAFT);
    }

    /** A whole haplotype. */
    public static Haplotype of(Origin origin, byte[] core) {
        return of(origin, List.of(HaplotypePath.through(core)));
    }

    /** This haplotype's bases with so many more of their own kind, whose order is not known. */
    public Haplotype resized(int by) {
        return new Haplotype(Origin.RESIZING, paths, by, draft);
    }

    /** The whole haplotype that this one is a resized version of. */
    public Haplotype template() {
        return of(Origin.ASSEMBLY, paths);
    }

    public Origin origin() {
        return origin;
    }

    public List<HaplotypePath> paths() {
        return paths;
    }

    /** The prior against it. */
    public double cost() {
        return origin.cost;
    }

    public int resizedBy() {
        return resizedBy;
    }

    /** Whether it is taken to be far longer than its known ends. */
    public boolean isElement() {
        return origin == Origin.ELEMENT || origin == Origin.NEW_ELEMENT;
    }

    /** Whether it is a draft or a resized one, of which only the length is to be told. */
    public boolean isDraft() {
        return draft;
    }

    public boolean isOpen() {
        return open;
    }

    /** Whether it is one path whose every base is known. */
    public boolean isWhole() {
        return resizedBy == 0 && !open && paths.size() == 1;
    }

    /** The bases of its first path. */
    public byte[] core() {
        return paths.get(0).core();
    }

    public int length() {
        return core().length + resizedBy;
    }

    /** Equal for two candidates that the reads cannot tell apart. */
    public List<Object> key() {
        return List.of(paths, resizedBy);
    }
}
