package io.github.lcpsolver.roads.osm;

import io.github.lcpsolver.roads.matrix.RoadMatrixBuilder;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Shares the rows of a matrix among threads. The calling thread is one of them, and alone reports progress. */
final class ParallelRouting {
    private ParallelRouting() {}

    /** Returns the number of cores, or fewer if their searches would take more than half of the free heap. */
    static int threadsFor(ShortestPathGraph graph) {
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), free / 2 / graph.bytesPerSearch()));
    }

    static void fill(ShortestPathGraph graph, RoadMatrixBuilder matrix, int threads) throws InterruptedIOException {
        int rows = matrix.places.size();
        AtomicInteger nextRow = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<Thread> others = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, rows); i++) {
                ShortestPathGraph.DijkstraSearch search = graph.new DijkstraSearch();
                Thread thread = new Thread(
                        () -> {
                            for (int row = nextRow.getAndIncrement(); row < rows; row = nextRow.getAndIncrement()) {
                                search.fillRow(row, matrix);
                            }
                        },
                        "lcp-roads-" + i);
                thread.setUncaughtExceptionHandler((unused, thrown) -> failure.set(thrown));
                others.add(thread);
                thread.start();
            }
            ShortestPathGraph.DijkstraSearch search = graph.new DijkstraSearch();
            matrix.progress.report("Routing", 0, rows);
            RoadMatrixBuilder.throwIfInterrupted();
            for (int row = nextRow.getAndIncrement(); row < rows; row = nextRow.getAndIncrement()) {
                search.fillRow(row, matrix);
                matrix.progress.report("Routing", row + 1, rows);
                RoadMatrixBuilder.throwIfInterrupted();
            }
        } finally {
            nextRow.set(rows);
            others.forEach(ParallelRouting::joinUninterruptibly);
        }
        if (failure.get() != null) {
            throw new IllegalStateException("A search for roads failed.", failure.get());
        }
    }

    private static void joinUninterruptibly(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
