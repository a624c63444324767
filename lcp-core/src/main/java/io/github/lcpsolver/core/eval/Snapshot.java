package io.github.lcpsolver.core.eval;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A copy of a solution's tours, which can be put back into any solution of the same instance. */
public final class Snapshot {
    /** For each shift its count, and for each tour its hold, its size and its stops. */
    private final IntArrayList numbers = new IntArrayList();

    public void take(Solution solution) {
        numbers.clear();
        for (Shift shift : solution.shifts) {
            numbers.add(shift.count);
            for (int rank = 0; rank < shift.count; rank++) {
                numbers.add(shift.hold[rank]);
                numbers.add(shift.routes[rank].size);
                numbers.addElements(numbers.size(), shift.routes[rank].stops, 0, shift.routes[rank].size);
            }
        }
    }

    /** Makes the solution what this copy holds, and commits. */
    public void restore(Solution solution) {
        Move move = new Move(solution);
        for (Shift shift : solution.shifts) {
            move.dropAll(shift).apply();
        }
        int at = 0;
        for (Shift shift : solution.shifts) {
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
