package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.model.EarlierTour;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A copy of a solution's tours, which can be put back into any solution of the same instance. */
public final class SolutionSnapshot {
    /** For each shift its number of tours, and for each tour its earliest period, size and stops. */
    private final IntArrayList numbers = new IntArrayList();

    public SolutionSnapshot take(Solution solution) {
        numbers.clear();
        for (Shift shift : solution.shifts) {

            numbers.add(shift.tours);
            for (int turn = 0; turn < shift.tours; turn++) {
                addTour(shift.earliestPeriod[turn], shift.routes[turn].stops, shift.routes[turn].size);
            }
        }
        return this;
    }

    /**
     * Returns the tours of the plan that is being replanned. Each has the period in which it unloaded as its earliest.
     */
    public static SolutionSnapshot ofEarlierPlan(Instance instance) {
        Map<Integer, List<EarlierTour>> byShift =
                instance.earlier.tours.stream().collect(Collectors.groupingBy(tour -> tour.shift));
        SolutionSnapshot snapshot = new SolutionSnapshot();
        for (int shift = 0; shift < instance.shifts; shift++) {
            List<EarlierTour> tours = new ArrayList<>(byShift.getOrDefault(shift, List.of()));
            for (int last = tours.size() - 1; tours.size() > instance.shiftMaxTours[shift]; last--) {
                if (!tours.get(last).fixed) {
                    tours.remove(last);
                }
            }

            snapshot.numbers.add(tours.size());
            for (EarlierTour tour : tours) {
                int first = instance.firstPeriod(instance.shiftDay[shift], tour.abattoir);
                snapshot.addTour(
                        instance.periodAt(first, tour.unloadStart + tour.unloadSeconds),
                        tour.orders,
                        tour.orders.length);
            }
        }
        return snapshot;
    }

    /** Gives a solution these tours, and commits. */
    public Solution restore(Solution solution) {
        Move move = new Move(solution);
        for (Shift shift : solution.shifts) {
            dropTours(shift, move);
        }
        int at = 0;
        for (Shift shift : solution.shifts) {

            int tours = numbers.getInt(at++);
            for (int turn = 0; turn < tours; turn++) {
                Route route = move.open(shift, turn, numbers.getInt(at++));
                for (int left = numbers.getInt(at++); left > 0; left--) {
                    route.add(numbers.getInt(at++));
                }
            }
            move.apply();
        }
        solution.commit();
        return solution;
    }

    /** Gives a solution the tours of another's unlocked shifts, and commits. It touches only the shifts that differ. */
    public static void copyUnlocked(Solution source, Solution target) {
        Move move = new Move(target);
        List<Shift> differing = Arrays.stream(source.shifts)
                .filter(shift -> !source.locks.isLocked(shift) && !shift.hasSameTours(target.shift(shift.number)))
                .toList();
        // All old tours go before a new one comes, so that no order is ever in two.
        differing.forEach(shift -> dropTours(target.shift(shift.number), move));
        for (Shift shift : differing) {
            for (int turn = 0; turn < shift.tours; turn++) {
                move.open(target.shift(shift.number), turn, shift.earliestPeriod[turn])
                        .add(shift.routes[turn], 0, shift.routes[turn].size);
            }
            move.apply();
        }
        target.commit();
    }

    private static void dropTours(Shift shift, Move move) {
        for (int turn = 0; turn < shift.tours; turn++) {
            move.drop(shift, turn);
        }
        move.apply();
    }

    private void addTour(int earliestPeriod, int[] stops, int size) {
        numbers.add(earliestPeriod);
        numbers.add(size);
        numbers.addElements(numbers.size(), stops, 0, size);
    }
}
