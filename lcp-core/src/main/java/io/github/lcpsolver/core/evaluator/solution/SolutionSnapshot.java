package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.model.EarlierPlan;
import io.github.lcpsolver.core.evaluator.model.EarlierTour;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A copy of the tours of a solution, or of some of its shifts, which can be put into any solution of the same instance.
 */
public final class SolutionSnapshot {
    private final IntArrayList shifts = new IntArrayList();

    /** For each of the shifts: its number of tours. */
    private final IntArrayList tourCounts = new IntArrayList();

    /** For each of their tours. */
    private final IntArrayList earliestPeriods = new IntArrayList();

    private final IntArrayList sizes = new IntArrayList();

    /** The stops of all those tours, in a row. */
    private final IntArrayList orders = new IntArrayList();

    /** Copies all shifts. */
    public SolutionSnapshot take(Solution solution) {
        clear();
        for (Shift shift : solution.shifts) {
            addShift(shift);
        }
        return this;
    }

    /** Copies the shifts that have changed since the last commit, so that the change can be made again. */
    public SolutionSnapshot takeChanges(Solution solution) {
        clear();
        for (int i = 0; i < solution.touchedShifts(); i++) {
            Shift shift = solution.shift(solution.committedShift(i).number);
            if (!shift.hasSameTours(solution.committedShift(i))) {
                addShift(shift);
            }
        }
        return this;
    }

    /** Returns whether other changes, which a solution has made, concern one of these shifts or of their orders. */
    public boolean conflictsWith(SolutionSnapshot other, Solution solution) {
        boolean conflicts = false;
        for (int i = 0; i < shifts.size(); i++) {
            conflicts |= other.shifts.contains(shifts.getInt(i));
        }
        for (int i = 0; i < orders.size(); i++) {
            int order = orders.getInt(i);
            conflicts |= solution.isPlanned(order) && other.shifts.contains(solution.shiftOf(order).number);
        }
        return conflicts;
    }

    /**
     * Returns the tours of the plan that is being replanned. Each has the period in which it unloaded as its earliest.
     */
    public static SolutionSnapshot ofEarlierPlan(Instance instance) {
        return of(instance, instance.earlier);
    }

    /** Does the same for any plan. */
    public static SolutionSnapshot of(Instance instance, EarlierPlan plan) {
        Map<Integer, List<EarlierTour>> byShift =
                plan.tours.stream().collect(Collectors.groupingBy(tour -> tour.shift));
        SolutionSnapshot snapshot = new SolutionSnapshot();
        for (int shift = 0; shift < instance.shifts; shift++) {
            List<EarlierTour> tours = new ArrayList<>(byShift.getOrDefault(shift, List.of()));
            for (int last = tours.size() - 1; tours.size() > instance.shiftMaxTours[shift]; last--) {
                if (!tours.get(last).fixed && !instance.orders.carried[tours.get(last).orders[0]]) {
                    tours.remove(last);
                }
            }

            snapshot.shifts.add(shift);
            snapshot.tourCounts.add(tours.size());
            for (EarlierTour tour : tours) {
                snapshot.addTour(tour.period, tour.orders, tour.orders.length);
            }
        }
        return snapshot;
    }

    /** Returns whether another has the same stops in the same tours and shifts, at the same earliest periods. */
    public boolean hasSameTours(SolutionSnapshot other) {
        return List.of(shifts, tourCounts, earliestPeriods, sizes, orders)
                .equals(List.of(other.shifts, other.tourCounts, other.earliestPeriods, other.sizes, other.orders));
    }

    /** Gives a solution these tours, and commits. */
    public Solution restore(Solution solution) {
        apply(solution, new Move(solution));
        solution.commit();
        return solution;
    }

    /** Does the same by means of a move, and does not commit. */
    public void apply(Solution solution, Move move) {
        // All old tours go before a new one comes, so that no order is ever in two.
        for (int i = 0; i < shifts.size(); i++) {
            Shift shift = solution.shift(shifts.getInt(i));
            for (int turn = 0; turn < shift.tours; turn++) {
                move.drop(shift, turn);
            }
            move.apply();
        }
        for (int i = 0, tour = 0, stop = 0; i < shifts.size(); i++) {
            for (int turn = 0; turn < tourCounts.getInt(i); turn++, tour++) {
                Route route = move.open(solution.shift(shifts.getInt(i)), turn, earliestPeriods.getInt(tour));
                while (route.size < sizes.getInt(tour)) {
                    route.add(orders.getInt(stop++));
                }
            }
            move.apply();
        }
    }

    /** Gives a solution the tours of another, and commits. It touches only the shifts that differ. */
    public static void copyTours(Solution source, Solution target) {
        SolutionSnapshot differing = new SolutionSnapshot();
        for (Shift shift : source.shifts) {
            if (!shift.hasSameTours(target.shift(shift.number))) {
                differing.addShift(shift);
            }
        }
        differing.restore(target);
    }

    private void clear() {
        shifts.clear();
        tourCounts.clear();
        earliestPeriods.clear();
        sizes.clear();
        orders.clear();
    }

    private void addShift(Shift shift) {
        shifts.add(shift.number);
        tourCounts.add(shift.tours);
        for (int turn = 0; turn < shift.tours; turn++) {
            addTour(shift.earliestPeriod[turn], shift.routes[turn].stops, shift.routes[turn].size);
        }
    }

    private void addTour(int earliestPeriod, int[] stops, int size) {
        earliestPeriods.add(earliestPeriod);
        sizes.add(size);
        orders.addElements(orders.size(), stops, 0, size);
    }
}
