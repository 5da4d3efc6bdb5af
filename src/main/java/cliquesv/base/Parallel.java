package cliquesv.base;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Runs tasks on several threads and hands their results over in task order, so threads never change an output. */
public final class Parallel {
    /** Tasks started per thread before the oldest is awaited: evens out their sizes, yet bounds memory. */
    private static final int LOOK_AHEAD = 4;

    private Parallel() {}

    /** Only a few results wait at a time. The first failure of any task is thrown here, and stops the rest. */
    public static <T, R> void inOrder(List<T> tasks, int threads, Function<T, R> work, Consumer<R> sink) {
        run(tasks, threads, LOOK_AHEAD * threads, work, sink);
    }

    /** The same for results that are all kept anyway: any number may wait, so that a slow task holds up no thread. */
    public static <T, R> void allInOrder(List<T> tasks, int threads, Function<T, R> work, Consumer<R> sink) {
        run(tasks, threads, tasks.size(), work, sink);
    }

    private static <T, R> void run(List<T> tasks, int threads, int mostStarted, Function<T, R> work, Consumer<R> sink) {
        if (threads <= 1 || tasks.size() <= 1) {
            tasks.forEach(task -> sink.accept(work.apply(task)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(
                threads, new BasicThreadFactory.Builder().daemon(true).build());
        try {
            Deque<Future<R>> running = new ArrayDeque<>();
            for (T task : tasks) {
                running.addLast(pool.submit(() -> work.apply(task)));
                if (running.size() >= mostStarted) {
                    sink.accept(await(running.removeFirst()));
                }
            }
            while (!running.isEmpty()) {
                sink.accept(await(running.removeFirst()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** The results of some tasks, in their order. Each thread takes the next task, so they may be small or uneven. */
    public static <T, R> List<R> map(List<T> tasks, int threads, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(tasks.size());
        Function<AtomicInteger, AtomicInteger> drain = next -> {
            for (int task = next.getAndIncrement();
                    task < tasks.size() && !Thread.currentThread().isInterrupted();
                    task = next.getAndIncrement()) {
                results.set(task, work.apply(tasks.get(task)));
            }
            return next;
        };
        allInOrder(
                Collections.nCopies(Math.min(Math.max(1, threads), tasks.size()), new AtomicInteger()),
                threads,
                drain,
                next -> {});
        return IntStream.range(0, tasks.size()).mapToObj(results::get).toList();
    }

    /** Cuts a list into parts of this size, and a last one. */
    public static <T> List<List<T>> batches(List<T> all, int size) {
        return IntStream.iterate(0, first -> first < all.size(), first -> first + size)
                .mapToObj(first -> all.subList(first, Math.min(all.size(), first + size)))
                .toList();
    }

    private static <R> R await(Future<R> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw ExceptionUtils.<RuntimeException>asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
