package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.SearchWorker;
import io.github.lcpsolver.core.search.parameters.Parameter;
import io.github.lcpsolver.core.search.parameters.Parameters;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/**
 * The short-term and the long-term memory of a tabu search. An <em>attribute</em> is an order in a shift, or in one
 * turn of it. For each, they hold until when it is tabu, and in how many good solutions it has been.
 */
public final class TabuMemory {
    private final Solution solution;
    private final Incumbent incumbent;
    private final int tenure;
    private final double eta;
    private final double kappa;
    private final double lambda;
    private final boolean byTurn;
    private final Long2LongOpenHashMap tabuUntil = new Long2LongOpenHashMap();
    private final Long2IntOpenHashMap frequency = new Long2IntOpenHashMap();
    private long iteration;
    private long goodSolutions;

    /** With {@code byTurn} false, the tours of one shift count as one. */
    public TabuMemory(SearchWorker worker, boolean byTurn) {
        this.byTurn = byTurn;
        solution = worker.solution;
        incumbent = worker.incumbent;
        Parameters parameters = worker.config.parameters();
        tenure = parameters.whole(Parameter.TENURE);
        eta = parameters.get(Parameter.ETA);
        kappa = parameters.get(Parameter.KAPPA);
        lambda = parameters.get(Parameter.LAMBDA);
    }

    public void nextIteration() {
        iteration++;
    }

    /** Makes a tour tabu for an order that leaves it. */
    public void forbid(int order, Shift shift, int turn) {
        tabuUntil.put(key(order, shift, turn), iteration + tenure);
    }

    public boolean isTabu(int order, Shift shift, int turn) {
        return tabuUntil.getOrDefault(key(order, shift, turn), -1) >= iteration;
    }

    /** Returns λ × the mean remoteness × the share of the good solutions that had the attribute. */
    public double frequencyPenalty(int order, Shift shift, int turn) {
        return lambda
                * solution.instance.nearest.meanRemoteness
                * frequency.get(key(order, shift, turn))
                / (double) Math.max(1, goodSolutions);
    }

    /**
     * Counts the solution's attributes if it is good: valid, after κ iterations, and cheaper than η × the incumbent.
     */
    public boolean countIfGood() {
        boolean good = (double) iteration >= kappa
                && incumbent.isValid()
                && (double) (solution.cost() + solution.timetableCost())
                        < eta * (double) incumbent.score().cost()
                && incumbent.totalSeverity(solution) == 0;
        goodSolutions += good ? 1 : 0;
        for (int order = 0; good && order < solution.instance.orders.count; order++) {
            if (solution.isPlanned(order)) {
                frequency.addTo(key(order, solution.shiftOf(order), solution.turnOf(order)), 1);
            }
        }
        return good;
    }

    private long key(int order, Shift shift, int turn) {
        return (long) order << 44 | (long) shift.number << 20 | (byTurn ? turn : 0);
    }
}
