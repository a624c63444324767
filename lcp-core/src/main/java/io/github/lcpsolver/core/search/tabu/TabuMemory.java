package io.github.lcpsolver.core.search.tabu;

import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.TabuParameters;
import io.github.lcpsolver.core.solution.Solution;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/**
 * What a tabu search remembers of each <em>attribute</em>, which is an order in a tour: until when it is forbidden, and
 * in how many good solutions it has been.
 */
public final class TabuMemory {
    private final TabuParameters parameters;
    private final boolean byTurn;
    private final double meanRemoteness;
    private final Long2LongOpenHashMap forbiddenUntil = new Long2LongOpenHashMap();
    private final Long2IntOpenHashMap frequency = new Long2IntOpenHashMap();
    private long iteration;
    private long goodSolutions;

    /** With {@code byRank} false, the tours of one shift count as one. */
    public TabuMemory(TabuParameters parameters, ProximityData proximity, boolean byTurn) {
        this.parameters = parameters;
        this.byTurn = byTurn;
        meanRemoteness = proximity.meanRemoteness;
    }

    public void nextIteration() {
        iteration++;
    }

    public void forbid(int order, Shift shift, int turn) {
        forbiddenUntil.put(key(order, shift, turn), iteration + parameters.tenure());
    }

    public boolean isTabu(int order, Shift shift, int turn) {
        return forbiddenUntil.getOrDefault(key(order, shift, turn), -1) >= iteration;
    }

    /** Returns the frequency penalty for taking on an attribute, in metres. */
    public double frequencyPenalty(int order, Shift shift, int turn) {
        return parameters.lambda()
                * meanRemoteness
                * frequency.get(key(order, shift, turn))
                / (double) Math.max(1, goodSolutions);
    }

    /** If the solution is good, counts its attributes and returns true. */
    public boolean countIfGood(Solution solution, Incumbent incumbent) {
        if (iteration < parameters.kappa()
                || !incumbent.isValid()
                || (double) (solution.cost() + solution.timetableCost())
                        >= parameters.eta() * (double) incumbent.score().cost()
                || incumbent.violationScore(solution) > 0) {
            return false;
        }
        goodSolutions++;
        for (int order = 0; order < solution.instance.orders.count; order++) {
            if (solution.isPlanned(order)) {
                frequency.addTo(key(order, solution.shiftOf(order), solution.turnOf(order)), 1);
            }
        }
        return true;
    }

    private long key(int order, Shift shift, int turn) {
        return (long) order << 44 | (long) shift.number() << 20 | (byTurn ? turn : 0);
    }
}
