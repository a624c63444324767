package io.github.lcpsolver.core.search.hybrid;

import io.github.lcpsolver.core.extend.Acceptance;
import io.github.lcpsolver.core.extend.Course;
import io.github.lcpsolver.core.model.SearchParameters;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.NeighbourSampler;
import io.github.lcpsolver.core.search.OperatorCounters;
import io.github.lcpsolver.core.search.SearchConfig;
import io.github.lcpsolver.core.solution.Solution;
import java.util.random.RandomGenerator;

/** One iteration of simulated annealing: it draws a ruin or an operator, applies it, and keeps or undoes the change. */
final class AnnealingStep implements Course {
    /** The temperature is worked out anew only when the phase has moved by so much. */
    private static final double PHASE_RESOLUTION = 1e-3;

    private final HybridSearch search;
    private final Solution solution;
    private final Acceptance acceptance;
    private final NeighbourSampler sampler;
    private final StringExchange exchange;
    private double startTemperature;
    private double endTemperature;
    private double temperature;
    private double temperaturePhase = -1;

    /** The penalized cost at the start of this iteration. */
    private double current;

    AnnealingStep(HybridSearch search) {
        this.search = search;
        solution = search.solution;
        acceptance = search.config.acceptance().get();
        sampler = new NeighbourSampler(search, SearchConfig.forAnnealing(search.heuristics));
        exchange = new StringExchange(search.plan);
    }

    /** Sets the range of the temperature, from the first solution. */
    void calibrate() {
        SearchParameters parameters = search.parameters;
        double toursPerOrder = (double) Math.max(1, solution.tours()) / search.plan.orders();
        startTemperature =
                parameters.startTemperatureFactor * solution.instance.nearest.meanRemoteness * Math.sqrt(toursPerOrder);
        endTemperature = Math.min(
                parameters.endTemperatureFactor * search.plan.proximity.meanFarmSpacing, startTemperature / 10);
    }

    void step() {
        if (sampler.draw()) {
            long began = System.nanoTime();
            current = search.penalizedCost();
            double limit = current + acceptance.allowance(this);
            Incumbent.Score best = search.incumbent.score();
            boolean accepted = keepOrUndo(sampler.apply(search.withoutQueues(limit)), limit);
            sampler.drawn().report(accepted, best.isBeatenBy(search.incumbent.score()));
            sampler.drawn().counter().recordTry(began);
        }
    }

    /** The other kind of iteration: many draws of a {@link StringExchange}. */
    void exchangeStrings() {
        long began = System.nanoTime();
        boolean accepted = false;
        current = search.penalizedCost();
        for (int draws = search.parameters.exchangesPerIteration; draws > 0; draws--) {
            double allowance = acceptance.allowance(this);
            if (exchange.tryOnce(allowance) && keepOrUndo(true, current + allowance)) {
                current = search.penalizedCost();
                accepted = true;
            }
        }
        OperatorCounters.Counter counter = search.counters.of(SearchConfig.STRING_EXCHANGE);
        counter.successes += accepted ? 1 : 0;
        counter.recordTry(began);
    }

    /**
     * Keeps a change that passes without the queues if it also passes with them. The incumbent sees it either way,
     * since a better timetable than the dispatcher's may make it valid.
     */
    private boolean keepOrUndo(boolean passesWithoutQueues, double limit) {
        boolean passes = passesWithoutQueues && search.penalizedCost() < limit;
        if (passesWithoutQueues) {
            search.incumbent.update(solution);
        }
        if (search.replica != null) {
            return search.replica.endTry(passes);
        }
        if (passes) {
            solution.commit();
        } else {
            solution.rollBack();
        }
        return passes;
    }

    @Override
    public double phase() {
        return search.cycles.phase();
    }

    @Override
    public double temperature() {
        if (search.schedule.holdsTemperature()) {
            return search.parameters.tightTemperature * solution.instance.nearest.meanRemoteness;
        }
        if (Math.abs(phase() - temperaturePhase) > PHASE_RESOLUTION) {
            temperaturePhase = phase();
            temperature = search.cycles.interpolate(startTemperature, endTemperature);
        }
        return temperature;
    }

    @Override
    public double expense() {
        return current;
    }

    @Override
    public double bestExpense() {
        return search.incumbent.isValid() ? (double) search.incumbent.score().cost() : Double.POSITIVE_INFINITY;
    }

    @Override
    public RandomGenerator random() {
        return search.random;
    }
}
