package io.github.lcpsolver.core.search;

import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A last descent on a valid solution, which lowers its {@link RideTotals} at the same cost, or at less if it joins two
 * calls at one farm. A move reverses a string of stops, moves one within its tour, or moves a stop to a neighbour's
 * tour.
 */
public final class RideShortener {
    private static final int MAX_STRING = 3;
    private static final int NEIGHBOURS = 8;
    /** Where many legs have no length, nearly every move has the same cost. This bounds the stops that it sums up. */
    private static final long WORK_PER_ORDER = 2_000;

    private static final long TIMETABLE_WORK = 3_000_000;

    private final Solution solution;
    private final Instance instance;
    private final int[][] neighbours;
    private final Incumbent judge;
    private final Move move;
    private final Route changed;
    private final Route other;
    private long workLeft;
    private boolean judgesEachMove;

    public RideShortener(Solution solution, ProximityData proximity) {
        this.solution = solution;
        instance = solution.instance;
        neighbours = proximity.neighbours;
        judge = new Incumbent(instance, TIMETABLE_WORK);
        move = new Move(solution);
        changed = new Route(instance);
        other = new Route(instance);
        workLeft = WORK_PER_ORDER * instance.orders.count;
        Arrays.fill(solution.weights.ofConstraint, proximity.maxItemCost);
        Stream.of(solution.weights.ofStock, solution.weights.ofTargets)
                .flatMap(Arrays::stream)
                .forEach(weights -> Arrays.fill(weights, proximity.maxItemCost));
        solution.weights.stockChanged();
    }

    /** A day's moves are judged together, with the queues, and one by one only if they fail that. */
    public void run() {
        judge.update(solution);
        for (int day = 0; day < instance.days && judge.isValid(); day++) {
            judgesEachMove = false;
            if (descend(day) && !keepIfBetter()) {
                judgesEachMove = true;
                descend(day);
            }
        }
    }

    private boolean keepIfBetter() {
        Incumbent.Score before = judge.score();
        judge.update(solution);
        if (before.equals(judge.score())) {
            solution.rollBack();
            return false;
        }
        solution.commit();
        return true;
    }

    private boolean descend(int day) {
        boolean hasChanged = false;
        for (int number = instance.firstShift[day]; number < instance.firstShift[day + 1]; number++) {
            Shift shift = solution.shift(number);
            for (int turn = 0; turn < shift.tours; turn++) {
                while (!shift.routes[turn].summary.isFixed
                        && (reverse(shift, turn) || moveString(shift, turn) || relocate(shift, turn))) {
                    hasChanged = true;
                }
            }
        }
        return hasChanged;
    }

    private boolean reverse(Shift shift, int turn) {
        Route route = shift.routes[turn];
        int[] places = shift.paths[turn].places;
        for (int from = 0; from < route.size; from++) {
            long within = 0;
            for (int to = from + 2; to <= route.size; to++) {
                within += length(places[to], places[to - 1]) - shift.legTo(turn, to - 1);
                long detour = within
                        + length(places[from], places[to])
                        + length(places[from + 1], places[to + 1])
                        - shift.legTo(turn, from)
                        - shift.legTo(turn, to);
                if (detour <= 0 && workLeft > 0) {
                    changed.clear()
                            .add(route, 0, from)
                            .addReversed(route, from, to)
                            .add(route, to, route.size);
                    if (tryInPlaceOf(shift, turn)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Lets two adjacent strings change places, one of which is short. */
    private boolean moveString(Shift shift, int turn) {
        Route route = shift.routes[turn];
        int[] places = shift.paths[turn].places;
        for (int from = 0; from < route.size; from++) {
            for (int middle = from + 1; middle < route.size; middle++) {
                int last = middle - from <= MAX_STRING ? route.size : Math.min(route.size, middle + MAX_STRING);
                for (int to = middle + 1; to <= last; to++) {
                    long detour = length(places[from], places[middle + 1])
                            + length(places[to], places[from + 1])
                            + length(places[middle], places[to + 1])
                            - shift.legTo(turn, from)
                            - shift.legTo(turn, middle)
                            - shift.legTo(turn, to);
                    if (detour <= 0 && workLeft > 0) {
                        changed.clear()
                                .add(route, 0, from)
                                .add(route, middle, to)
                                .add(route, from, middle)
                                .add(route, to, route.size);
                        if (tryInPlaceOf(shift, turn)) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    private boolean relocate(Shift shift, int turn) {
        Route route = shift.routes[turn];
        for (int index = 0; index < route.size && route.size > 1; index++) {
            int order = route.stops[index];
            long saving = detour(shift.placeBefore(turn, index), route.places[index], shift.placeAt(turn, index + 1));
            for (int rank = 0; rank < 2 * Math.min(NEIGHBOURS, neighbours[order].length); rank++) {
                int neighbour = neighbours[order][rank / 2];
                if (solution.isPlanned(neighbour)
                        && solution.routeOf(neighbour) != route
                        && workLeft > 0
                        && tryBeside(order, saving, neighbour, solution.indexOf(neighbour) + rank % 2)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean tryBeside(int order, long saving, int neighbour, int index) {
        Shift target = solution.shiftOf(neighbour);
        int turn = solution.turnOf(neighbour);
        if (detour(target.placeBefore(turn, index), instance.orders.place[order], target.placeAt(turn, index))
                != saving) {
            return false;
        }
        Shift source = solution.shiftOf(order);
        Route own = solution.routeOf(order);
        changed.clear().add(own, 0, own.size).remove(solution.indexOf(order));
        other.setToInsertion(target.routes[turn], index, order);
        RideTotals before = totals(source, solution.turnOf(order), own).plus(totals(target, turn, target.routes[turn]));
        RideTotals after = totals(source, solution.turnOf(order), changed).plus(totals(target, turn, other));
        move.clear().remove(order).insert(order, target, turn, index);
        return tryMove(before, after);
    }

    private boolean tryInPlaceOf(Shift shift, int turn) {
        RideTotals before = totals(shift, turn, shift.routes[turn]);
        RideTotals after = totals(shift, turn, changed);
        move.clear().rewrite(shift, turn).add(changed, 0, changed.size);
        return tryMove(before, after);
    }

    private boolean tryMove(RideTotals before, RideTotals after) {
        if (!after.isBetterThan(before) || move.deltaCost(Move.EPSILON) >= Move.EPSILON) {
            return false;
        }
        long dearer = 0;
        for (int i = 0; i < move.shifts(); i++) {
            dearer += move.shift(i).cost - solution.shift(move.shift(i).number).cost;
        }
        if (dearer > 0 || (dearer < 0 && after.visits() == before.visits())) {
            return false;
        }
        move.apply();
        return !judgesEachMove || keepIfBetter();
    }

    private RideTotals totals(Shift shift, int turn, Route route) {
        workLeft -= route.size;
        route.summarize();
        return RideTotals.of(instance, shift, turn, route);
    }

    private long detour(int from, int via, int to) {
        return instance.travel.lengthVia(from, via, to) - length(from, to);
    }

    private long length(int from, int to) {
        return instance.travel.length(from, to);
    }
}
