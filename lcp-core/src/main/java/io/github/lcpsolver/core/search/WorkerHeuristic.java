package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.extend.Heuristic;
import io.github.lcpsolver.core.extend.Operator;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.Ruin;

/** One thread's instance of an operator or a ruin, with its counter. */
public record WorkerHeuristic(Heuristic heuristic, OperatorCounters.Counter counter, double weightFactor) {
    static WorkerHeuristic of(NamedHeuristic named, SearchWorker worker) {
        Heuristic own = named.heuristic().forNewThread();
        boolean sameKind = named.heuristic() instanceof Ruin ? own instanceof Ruin : own instanceof Operator;
        if (!sameKind) {
            throw new IllegalStateException(
                    named.name() + ".forNewThread() must return an instance of its own kind: an Operator or a Ruin.");
        }
        return new WorkerHeuristic(
                own,
                worker.counters.of(named.name()),
                worker.config.parameters().weightFactor(named.name()));
    }

    double weight(PlanView plan) {
        double weight = heuristic.weight(plan);
        if (!(weight >= 0) || Double.isInfinite(weight)) {
            throw new IllegalStateException(counter.name + " has the weight " + weight + ". It must be 0 or more.");
        }
        return weightFactor * weight;
    }

    /** Counts the outcome of a try, and tells the heuristic. */
    public void report(boolean accepted, boolean newBest) {
        counter.successes += accepted ? 1 : 0;
        heuristic.onOutcome(
                newBest
                        ? Heuristic.Outcome.NEW_BEST
                        : accepted ? Heuristic.Outcome.ACCEPTED : Heuristic.Outcome.REJECTED);
    }
}
