package io.github.lcpsolver.benchmarks.bound;

import java.util.List;

/**
 * A tour in the master problem. It may be one that only a relaxation allows.
 *
 * @param start as {@link VehicleKind} numbers it
 * @param workSeconds from its departure to the end of its wash, without waiting
 */
record Column(VehicleKind kind, int start, List<Integer> stops, double cost, long drivingSeconds, long workSeconds) {
    static Column of(VehicleKind kind, int start, List<Integer> stops) {
        double cost = 0;
        long driving = 0;
        long work = 0;
        for (int i = 0, from = start; i <= stops.size(); i++) {
            int to = i < stops.size() ? stops.get(i) : kind.depot();
            cost += kind.cost[from][to];
            driving += kind.driving[from][to];
            work += kind.work[from][to];
            from = to;
        }
        return new Column(kind, start, stops, cost, driving, work);
    }
}
