package cliquesv.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static final List<Integer> TASKS = IntStream.range(0, 200).boxed().toList();

    @Test
    void aSlowTaskHoldsUpNoOtherWhenAllResultsAreKept() {
        CompletableFuture<Integer> last = new CompletableFuture<>();
        List<Integer> results = new ArrayList<>();
        Parallel.allInOrder(
                TASKS,
                2,
                task -> {
                    if (task == 0) {
                        last.orTimeout(1, TimeUnit.MINUTES).join();
                    } else if (task == TASKS.size() - 1) {
                        last.complete(task);
                    }
                    return task;
                },
                results::add);
        assertThat(results).isEqualTo(TASKS);
    }

    @Test
    void otherwiseOnlyAFewResultsWait() {
        AtomicInteger done = new AtomicInteger();
        List<Integer> results = new ArrayList<>();
        Parallel.inOrder(
                TASKS,
                2,
                task -> {
                    done.incrementAndGet();
                    return task;
                },
                result -> {
                    assertThat(done.get() - results.size()).isLessThanOrEqualTo(8);
                    results.add(result);
                });
        assertThat(results).isEqualTo(TASKS);
    }

    @Test
    void aTasksFailureReachesTheCaller() {
        RuntimeException failure = new IllegalArgumentException();
        assertThatThrownBy(() -> Parallel.allInOrder(
                        TASKS,
                        2,
                        task -> {
                            throw failure;
                        },
                        result -> {}))
                .isSameAs(failure);
    }

    @Test
    void aSlowTaskAmongAFewHoldsUpNoOtherOfAMap() {
        CompletableFuture<Integer> last = new CompletableFuture<>();
        assertThat(Parallel.map(List.of(0, 1, 2), 2, task -> {
                    if (task == 2) {
                        last.complete(7);
                    }
                    return task == 0 ? last.orTimeout(1, TimeUnit.MINUTES).join() : task;
                }))
                .containsExactly(7, 1, 2);
    }

    @Test
    void aMapKeepsTheOrderWithAnyNumberOfThreads() {
        for (int threads = 1; threads < 5; threads++) {
            assertThat(Parallel.map(TASKS, threads, task -> task)).isEqualTo(TASKS);
            assertThat(Parallel.map(List.of(), threads, task -> task)).isEmpty();
        }
    }
}
