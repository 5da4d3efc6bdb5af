package cliquesv.pipeline.common;

import cliquesv.base.Parallel;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The threads that a stage may use, and where it reports. */
public record Workers(int threads, Progress progress) {
    /** Works on the tasks in parallel, and takes their results in order. */
    public <T, R> void run(String step, List<T> tasks, Function<T, R> work, Consumer<R> sink) {
        progress.begin(step);
        int[] done = {0};
        Parallel.inOrder(tasks, threads, work, result -> {
            sink.accept(result);
            progress.advance(++done[0] / (double) tasks.size());
        });
    }

    public Workers part(int index, int count) {
        return new Workers(threads, progress.part(index, count));
    }
}
