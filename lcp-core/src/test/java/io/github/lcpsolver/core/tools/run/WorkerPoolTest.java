package io.github.lcpsolver.core.tools.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
    /** The caller goes on to read the workers' solutions, so none may be unbuilt or still changing. */
    @Test
    void anInterruptedCallerStillWaitsForEveryJob() {
        AtomicInteger finished = new AtomicInteger();
        try (WorkerPool pool = new WorkerPool(3)) {
            Thread.currentThread().interrupt();
            pool.run(worker -> {
                LockSupport.parkNanos(worker * 10_000_000L);
                finished.incrementAndGet();
            });
            assertThat(finished).hasValue(3);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
