package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.eval.Shift;
import io.github.lcpsolver.core.eval.Solution;
import io.github.lcpsolver.core.model.Dice;
import io.github.lcpsolver.core.model.Geography;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.Lorry;
import io.github.lcpsolver.core.moves.Operator;
import io.github.lcpsolver.core.moves.Rehold;
import io.github.lcpsolver.core.moves.Workbench;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The step by which Oppen and Løkketangen mend the stock: whole tours are shifted backwards or forwards in time. Here a
 * tour stays with its lorry, and may be held for another period, take another turn or day, or swap with another tour.
 */
final class TimeShifting {
    private static final int TOURS_TRIED = 12;

    private final Solution solution;
    private final Instance instance;
    private final Workbench bench;
    private final Dice dice;
    private final Operator rehold = new Rehold();
    /** By shift: the shifts of the same lorry. */
    private final int[][] sameLorry;

    TimeShifting(Solution solution, Geography geography, Dice dice) {
        this.solution = solution;
        this.dice = dice;
        instance = solution.instance;
        bench = new Workbench(solution, geography, dice, Workbench.Referee.LENIENT);
        Map<Lorry, int[]> byLorry = IntStream.range(0, instance.shifts)
                .boxed()
                .collect(Collectors.groupingBy(
                        shift -> instance.shiftLorry[shift],
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                shifts -> shifts.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())));
        sameLorry = Arrays.stream(instance.shiftLorry).map(byLorry::get).toArray(int[][]::new);
    }

    /** Tries some tours, and shifts each if that lowers the cost with stock and queues priced in. */
    void run() {
        double cost = solution.cost();
        for (int i = 0; i < TOURS_TRIED; i++) {
            int order = dice.below(instance.orders.count);
            if (solution.isPlanned(order)) {
                // A shift that only shortens a queue looks dearer than it is.
                bench.begin(cost - solution.costWithoutQueues());
                propose(order);
                cost = bench.found() ? tryBest(cost) : cost;
            }
        }
    }

    private double tryBest(double cost) {
        bench.best().apply();
        double newCost = solution.cost();
        if (newCost > cost) {
            solution.rollBack();
            return cost;
        }
        solution.commit();
        return newCost;
    }

    private void propose(int order) {
        rehold.propose(order, bench);
        Shift own = solution.shiftOf(order);
        int rank = solution.rankOf(order);
        for (int number : sameLorry[own.number()]) {
            Shift shift = solution.shift(number);
            for (int turn = 0; turn <= shift.count(); turn++) {
                if (shift == own ? turn != rank && turn != rank + 1 : shift.hasRoom()) {
                    bench.draft()
                            .drop(own, rank)
                            .put(shift, turn, own.route(rank), bench.earliestHold(own, rank, shift));
                    bench.offer();
                }
                if (shift != own && turn < shift.count()) {
                    bench.draft().swap(own, rank, shift, turn);
                    bench.offer();
                }
            }
        }
    }
}
