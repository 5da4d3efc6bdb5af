package cliquesv.pipeline.common;

import cliquesv.base.Parallel;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The threads that a stage may use, and where it reports. */
public record Workers(int threads, Progress progress) {
    /** A batch of loci is read with one scan, and is small enough to hold its reads. */
    private static final int BATCH_LOCI = 32;

    /** Works on the tasks in parallel, and takes their results in order. */
    public <T, R> void run(String step, List<T> tasks, Function<T, R> work, Consumer<R> sink) {
        Parallel.inOrder(tasks, threads, work, reporting(step, tasks.size(), sink));
    }

    /** The same for batches of sorted loci, whose costs differ widely and whose results are all kept. */
    public <T, R> void inBatches(String step, List<T> loci, Function<List<T>, R> work, Consumer<R> sink) {
        List<List<T>> batches = Parallel.batches(loci, BATCH_LOCI);
        Parallel.allInOrder(batches, threads, work, reporting(step, batches.size(), sink));
    }

    private <R> Consumer<R> reporting(String step, int tasks, Consumer<R> sink) {
        progress.begin(step);
        int[] done = {0};
        return result -> {
            sink.accept(result);
            progress.advance(++done[0] / (double) tasks);
        };
    }

    public Workers part(int index, int count) {
        return new Workers(threads, progress.part(index, count));
    }
}
