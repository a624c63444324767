package io.github.lcpsolver.examples;

import io.github.lcpsolver.api.Cancellation;
import io.github.lcpsolver.api.ProgressListener;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.SimulatedWeek;
import io.github.lcpsolver.core.TabuSearchSolver;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Searches in the background, as a service would, and cancels at the first valid plan. */
public final class ProgressAndCancel {
    private ProgressAndCancel() {}

    public static void main(String[] arguments) {
        Problem week = SimulatedWeek.builder().orders(100).build();
        Solver solver = TabuSearchSolver.builder().build();
        CompletableFuture<Double> firstCost = new CompletableFuture<>();
        ProgressListener listener = progress -> progress.bestCost().ifPresent(firstCost::complete);
        Cancellation cancellation = new Cancellation();
        Stop stop = Stop.after(Duration.ofMinutes(5)).or(Stop.when(cancellation));
        CompletableFuture<Result> search = CompletableFuture.supplyAsync(() -> solver.solve(week, stop, listener));

        CompletableFuture.anyOf(firstCost, search).join();
        cancellation.cancel();
        Result result = search.join();
        System.out.println(result.statistics().stopReason() + ", valid: " + result.valid());
    }
}
