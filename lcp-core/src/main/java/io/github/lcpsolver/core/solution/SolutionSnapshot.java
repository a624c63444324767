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
            numbers.add(shift.haste);
            numbers.add(shift.count);
            for (int rank = 0; rank < shift.count; rank++) {
                numbers.add(shift.hold[rank]);
                numbers.add(shift.routes[rank].size);
                numbers.addElements(numbers.size(), shift.routes[rank].stops, 0, shift.routes[rank].size);
            }
        }
    }

    /** Returns the tours of the plan that is being replanned, each held for the period in which it unloaded. */
    public static SolutionSnapshot ofFormerPlan(Instance instance) {
        Map<Integer, List<EarlierTour>> byShift =
                instance.former.tours.stream().collect(Collectors.groupingBy(tour -> tour.shift));
        SolutionSnapshot snapshot = new SolutionSnapshot();
        for (int shift = 0; shift < instance.shifts; shift++) {
            List<EarlierTour> tours = new ArrayList<>(byShift.getOrDefault(shift, List.of()));
            for (int last = tours.size() - 1; tours.size() > instance.shiftTours[shift]; last--) {
                if (!tours.get(last).fixed) {
                    tours.remove(last);
                }
            }
            snapshot.numbers.add(0);
            snapshot.numbers.add(tours.size());
            for (EarlierTour tour : tours) {
                int hold = instance.firstPeriod(instance.shiftDay[shift], tour.site);
                while (hold < instance.periods[hold].evening()
                        && instance.periods[hold].ends() < tour.unloadStart + tour.unloadSeconds) {
                    hold++;
                }
                snapshot.numbers.add(hold);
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
            move.hurry(shift, numbers.getInt(at++));
            int count = numbers.getInt(at++);
            for (int rank = 0; rank < count; rank++) {
                Route route = move.open(shift, rank, numbers.getInt(at++));
                for (int left = numbers.getInt(at++); left > 0; left--) {
                    route.add(numbers.getInt(at++));
                }
            }
            move.apply();
        }
        solution.commit();
    }
}
