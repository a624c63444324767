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
    private static final int MOST_ROUNDS = 5;
    private static final int STEPS_PER_TOUR = 600;
    private static final int STEPS_PER_ADAPTATION = 20;
    private static final int MOST_HASTE_SECONDS = 7_200;
    private static final double RISE = 1.1;
    private static final double FALL = 0.99;
    private static final double HOT = 0.3;

    private final Solution solution;
    private final ProximityData geography;
    private final List<Choice> choices = new ArrayList<>();

    /** A tour, and the periods that it may be held for. */
    private record Choice(Shift shift, int rank, IntArrayList holds) {}

    public TimetableAnnealer(Solution solution, ProximityData geography) {
        this.solution = solution;
        this.geography = geography;
    }

    public void add(Shift shift, int rank, int[] holds) {
        choices.add(new Choice(shift, rank, new IntArrayList(holds)));
    }

    /**
     * Leaves the solution at the best that it has met. While that is not valid, it tries again with fresh penalties.
     */
    public void search() {
        Incumbent best = new Incumbent(solution.instance);
        SeededRandom dice = new SeededRandom(1);
        int round = 0;
        do {
            anneal(best, dice);
        } while (++round < MOST_ROUNDS && !best.isValid());
        best.snapshot().restore(solution);
    }

    private void anneal(Incumbent best, SeededRandom dice) {
        Instance instance = solution.instance;
        PenaltyManager pressure = new PenaltyManager(solution, geography);
        Move move = new Move(solution);
        boolean costsVary = instance.sites.size() > 1 || instance.tariff.hasNights || instance.tariff.hasRides;
        best.consider(solution);
        int steps = STEPS_PER_TOUR * Math.max(10, choices.size());
        for (int step = 1; step <= steps && (costsVary || !best.isValid()); step++) {
            double limit =
                    solution.cost() + HOT * geography.meanRemoteness * (1 - (double) step / steps) * dice.exponential();
            for (int changes = 1 + dice.below(2); changes > 0; changes--) {
                Choice choice = choices.get(dice.below(choices.size()));
                int hold = dice.chance(0.3)
                        ? instance.periods[choice.shift().hold(choice.rank())].first()
                        : choice.holds().getInt(dice.below(choice.holds().size()));
                (dice.chance(0.5)
                                ? move.hold(choice.shift(), choice.rank(), hold)
                                : move.hurry(choice.shift(), dice.below(2 * MOST_HASTE_SECONDS) - MOST_HASTE_SECONDS))
                        .apply();
            }
            if (solution.costWithoutQueues() <= limit && solution.cost() <= limit) {
                solution.commit();
                best.consider(solution);
            } else {
                solution.rollBack();
            }
            if (step % STEPS_PER_ADAPTATION == 0) {
                pressure.adapt(RISE, FALL);
            }
        }
    }
}
