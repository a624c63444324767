package io.github.lcpsolver.core.tools.complete;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.model.StockPeriod;
import io.github.lcpsolver.core.evaluator.model.StopSignal;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.search.Incumbent;
import io.github.lcpsolver.core.search.PenaltyManager;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses, by simulated annealing, the earliest period of each given tour, and with it the abattoir. It changes nothing
 * else.
 */
public final class TimetableAnnealer {
    private static final int MAX_ROUNDS = 5;
    private static final int STEPS_PER_TOUR = 300;

    /**
     * The limit on steps × tours^1.5 over all rounds. A step dispatches the docks of a day, and its time grows faster
     * than the number of tours.
     */
    private static final double MAX_WORK = 160_000_000;

    private static final int STEPS_PER_ADAPTATION = 20;

    private static final double PENALTY_INCREASE = 1.1;
    private static final double PENALTY_DECREASE = 0.99;
    private static final double START_TEMPERATURE_FACTOR = 0.3;

    private final Solution solution;
    private final ProximityData proximity;
    private final StopSignal stop;
    private final List<Choice> choices = new ArrayList<>();

    /** A tour, and the earliest periods that it may have. */
    private record Choice(Shift shift, int turn, IntArrayList periods) {}

    public TimetableAnnealer(Solution solution, ProximityData proximity, StopSignal stop) {
        this.stop = stop;
        this.solution = solution;
        this.proximity = proximity;
    }

    public void add(Shift shift, int turn, int[] earliestPeriods) {
        choices.add(new Choice(shift, turn, new IntArrayList(earliestPeriods)));
    }

    /** Returns whether some tour may go to several abattoirs. */
    public boolean choosesAbattoirs() {
        StockPeriod[] periods = solution.instance.periods;
        return choices.stream()
                .anyMatch(tour -> periods[tour.periods().getInt(0)].abattoir()
                        != periods[tour.periods().topInt()].abattoir());
    }

    /** Returns whether the choices matter to the cost. */
    public boolean costsVary() {
        return choosesAbattoirs()
                || solution.instance.costModel.dependsOnTimetable()
                || (solution.instance.costModel.perHeadChanged > 0 && solution.instance.stockRules.isFlexible());
    }

    /**
     * Leaves the solution at the best that it has met. While that is not valid, it tries again with fresh penalties.
     */
    public void search() {
        Incumbent incumbent = new Incumbent(solution.instance);
        SeededRandom random = new SeededRandom(1);
        int tours = Math.max(10, choices.size());
        int maxSteps = (int) Math.ceil(MAX_WORK / (tours * Math.sqrt(tours)));
        int steps = Math.min(maxSteps, STEPS_PER_TOUR * tours);
        int rounds = Math.min(MAX_ROUNDS, maxSteps / steps);
        do {
            anneal(incumbent, random, steps, (double) steps / (STEPS_PER_TOUR * tours));
        } while (--rounds > 0 && !incumbent.isValid() && !stop.isRaised());
        incumbent.restore(solution);
    }

    /** Start temperature = share × factor × mean remoteness, where share = steps / the steps of a full round. */
    private void anneal(Incumbent incumbent, SeededRandom random, int steps, double share) {
        Instance instance = solution.instance;
        PenaltyManager penalties = new PenaltyManager(solution, proximity);
        Move move = new Move(solution);
        boolean costsVary = costsVary();
        double startTemperature = share * START_TEMPERATURE_FACTOR * instance.nearest.meanRemoteness;
        incumbent.update(solution);

        for (int step = 1; step <= steps && (costsVary || !incumbent.isValid()) && !stop.isRaised(); step++) {
            double limit =
                    solution.penalizedCost() + startTemperature * (1 - (double) step / steps) * random.exponential();
            for (int changes = 1 + random.below(2); changes > 0; changes--) {
                draftChange(move, choices.get(random.below(choices.size())), random)
                        .apply();
            }
            if (solution.penalizedCostWithoutQueues() <= limit && solution.penalizedCost() <= limit) {
                solution.commit();
                incumbent.update(solution);
            } else {
                solution.rollBack();
            }
            if (step % STEPS_PER_ADAPTATION == 0) {
                penalties.update(PENALTY_INCREASE, PENALTY_DECREASE);
            }
        }
    }

    /** Drafts another earliest period for a tour, often the first of its day. */
    private Move draftChange(Move move, Choice tour, SeededRandom random) {
        int first = solution.instance.periods[tour.shift().earliestPeriod[tour.turn()]].first();
        int period = random.chance(0.3)
                ? first
                : tour.periods().getInt(random.below(tour.periods().size()));
        return move.setEarliestPeriod(tour.shift(), tour.turn(), period);
    }
}
