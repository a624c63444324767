package io.github.lcpsolver.core.complete;

import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.PenaltyManager;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses, by annealing, the period that each of some given tours is held for, and which lorry goes first in a queue.
 * It changes nothing else.
 */
public final class TimetableAnnealer {
    private static final int MAX_ROUNDS = 5;
    private static final int STEPS_PER_TOUR = 600;
    private static final int STEPS_PER_ADAPTATION = 20;
    private static final int MAX_PRIORITY_OFFSET = 7_200;
    private static final double RISE = 1.1;
    private static final double FALL = 0.99;
    private static final double START_TEMPERATURE_FACTOR = 0.3;

    private final Solution solution;
    private final ProximityData proximity;
    private final List<Choice> choices = new ArrayList<>();

    /** A tour, and the periods that it may be held for. */
    private record Choice(Shift shift, int turn, IntArrayList earliestPeriods) {}

    public TimetableAnnealer(Solution solution, ProximityData proximity) {
        this.solution = solution;
        this.proximity = proximity;
    }

    public void add(Shift shift, int turn, int[] earliestPeriods) {
        choices.add(new Choice(shift, turn, new IntArrayList(earliestPeriods)));
    }

    /**
     * Leaves the solution at the best that it has met. While that is not valid, it tries again with fresh penalties.
     */
    public void search() {
        Incumbent incumbent = new Incumbent(solution.instance);
        SeededRandom random = new SeededRandom(1);
        int round = 0;
        do {
            anneal(incumbent, random);
        } while (++round < MAX_ROUNDS && !incumbent.isValid());
        incumbent.snapshot().restore(solution);
    }

    private void anneal(Incumbent incumbent, SeededRandom random) {
        Instance instance = solution.instance;
        PenaltyManager penalties = new PenaltyManager(solution, proximity);
        Move move = new Move(solution);
        boolean costsVary = instance.abattoirs.size() > 1
                || instance.costModel.hasOvernightCosts
                || instance.costModel.hasRideCosts;
        incumbent.update(solution);
        int steps = STEPS_PER_TOUR * Math.max(10, choices.size());
        for (int step = 1; step <= steps && (costsVary || !incumbent.isValid()); step++) {
            double limit = solution.penalizedCost()
                    + START_TEMPERATURE_FACTOR
                            * proximity.meanRemoteness
                            * (1 - (double) step / steps)
                            * random.exponential();
            for (int changes = 1 + random.below(2); changes > 0; changes--) {
                Choice choice = choices.get(random.below(choices.size()));
                int earliestPeriod = random.chance(0.3)
                        ? instance.periods[choice.shift().earliestPeriod(choice.turn())].first()
                        : choice.earliestPeriods()
                                .getInt(random.below(choice.earliestPeriods().size()));
                (random.chance(0.5)
                                ? move.setEarliestPeriod(choice.shift(), choice.turn(), earliestPeriod)
                                : move.setPriorityOffset(
                                        choice.shift(), random.below(2 * MAX_PRIORITY_OFFSET) - MAX_PRIORITY_OFFSET))
                        .apply();
            }
            if (solution.penalizedCostWithoutQueues() <= limit && solution.penalizedCost() <= limit) {
                solution.commit();
                incumbent.update(solution);
            } else {
                solution.rollBack();
            }
            if (step % STEPS_PER_ADAPTATION == 0) {
                penalties.update(RISE, FALL);
            }
        }
    }
}
