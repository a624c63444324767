package io.github.lcpsolver.core.tools.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs one job for each of several workers at once. The first worker is the calling thread. */
final class WorkerPool implements AutoCloseable {
    private final int size;
    private final List<Thread> threads = new ArrayList<>();
    private final ExecutorService pool;

    WorkerPool(int size) {
        this.size = size;
        pool = Executors.newFixedThreadPool(Math.max(1, size - 1), job -> {
            Thread thread = new Thread(job, "lcp-search-" + (threads.size() + 1));
            thread.setDaemon(true);
            threads.add(thread);
            return thread;
        });
    }

    /** Returns when all have finished, and passes on what one of them threw. An interrupt is kept for later. */
    void run(IntConsumer job) {
        List<CompletableFuture<Void>> others = IntStream.range(1, size)
                .mapToObj(worker -> CompletableFuture.runAsync(() -> job.accept(worker), pool))
                .toList();
        job.accept(0);
        try {
            others.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
