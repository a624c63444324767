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
    private final TabuParameters rules;
    private final boolean byRank;
    private final double leg;
    private final Long2LongOpenHashMap forbiddenUntil = new Long2LongOpenHashMap();
    private final Long2IntOpenHashMap frequency = new Long2IntOpenHashMap();
    private long iteration;
    private long goodSolutions;

    /** With {@code byRank} false, the tours of one shift count as one. */
    public TabuMemory(TabuParameters rules, ProximityData geography, boolean byRank) {
        this.rules = rules;
        this.byRank = byRank;
        leg = geography.meanRemoteness;
    }

    public void nextIteration() {
        iteration++;
    }

    public void forbid(int order, Shift shift, int rank) {
        forbiddenUntil.put(key(order, shift, rank), iteration + rules.tenure());
    }

    public boolean isTabu(int order, Shift shift, int rank) {
        return forbiddenUntil.getOrDefault(key(order, shift, rank), -1) >= iteration;
    }

    /** Returns the frequency penalty for taking on an attribute, in metres. */
    public double penalty(int order, Shift shift, int rank) {
        return rules.lambda() * leg * frequency.get(key(order, shift, rank)) / (double) Math.max(1, goodSolutions);
    }

    /** If the solution is good, counts its attributes and returns true. */
    public boolean countIfGood(Solution solution, Incumbent best) {
        if (iteration < rules.kappa()
                || !best.isValid()
                || (double) (solution.expense() + solution.timetableExpense())
                        >= rules.eta() * (double) best.standing().expense()
                || best.gravity(solution) > 0) {
            return false;
        }
        goodSolutions++;
        for (int order = 0; order < solution.instance.orders.count; order++) {
            if (solution.isPlanned(order)) {
                frequency.addTo(key(order, solution.shiftOf(order), solution.rankOf(order)), 1);
            }
        }
        return true;
    }

    private long key(int order, Shift shift, int rank) {
        return (long) order << 44 | (long) shift.number() << 20 | (byRank ? rank : 0);
    }
}
