package io.github.lcpsolver.core.solution;

import io.github.lcpsolver.core.model.EarlierTour;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A copy of a solution's tours, which can be put back into any solution of the same instance. */
public final class SolutionSnapshot {
    /** For each shift its haste and its count, and for each tour its hold, its size and its stops. */
    private final IntArrayList numbers = new IntArrayList();

    public void take(Solution solution) {
        numbers.clear();
        for (Shift shift : solution.shifts) {
            numbers.add(shift.priorityOffset);
            numbers.add(shift.tours);
            for (int turn = 0; turn < shift.tours; turn++) {
                numbers.add(shift.earliestPeriod[turn]);
                numbers.add(shift.routes[turn].size);
                numbers.addElements(numbers.size(), shift.routes[turn].stops, 0, shift.routes[turn].size);
            }
        }
    }

    /** Returns the tours of the plan that is being replanned, each held for the period in which it unloaded. */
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
            snapshot.numbers.add(0);
            snapshot.numbers.add(tours.size());
            for (EarlierTour tour : tours) {
                int earliestPeriod = instance.firstPeriod(instance.shiftDay[shift], tour.abattoir);
                while (earliestPeriod < instance.periods[earliestPeriod].evening()
                        && instance.periods[earliestPeriod].ends() < tour.unloadStart + tour.unloadSeconds) {
                    earliestPeriod++;
                }
                snapshot.numbers.add(earliestPeriod);
                snapshot.numbers.add(tour.orders.length);
                snapshot.numbers.addElements(snapshot.numbers.size(), tour.orders);
            }
        }
        return snapshot;
    }

    /** Makes the solution what this copy holds, and commits. */
    public void restore(Solution solution) {
        Move move = new Move(solution);
        for (Shift shift : solution.shifts) {
            move.dropAll(shift).apply();
        }
        int at = 0;
        for (Shift shift : solution.shifts) {
            move.setPriorityOffset(shift, numbers.getInt(at++));
            int count = numbers.getInt(at++);
            for (int turn = 0; turn < count; turn++) {
                Route route = move.open(shift, turn, numbers.getInt(at++));
                for (int left = numbers.getInt(at++); left > 0; left--) {
                    route.add(numbers.getInt(at++));
                }
            }
            move.apply();
        }
        solution.commit();
    }
}
