package io.github.lcpsolver.benchmarks.bound;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Multipliers of the master problem's rows, each at least 0. Any such give a bound.
 *
 * @param values by row, as {@link MasterProblem} numbers them
 */
record Duals(MasterProblem master, List<Double> values) {
    /** Returns the point a share of the way to other multipliers. */
    Duals towards(Duals other, double share) {
        return new Duals(
                master,
                IntStream.range(0, values.size())
                        .mapToObj(row -> (1 - share) * of(row) + share * other.of(row))
                        .toList());
    }

    double reducedCost(Column column) {
        return column.cost()
                - master.coefficients(column).entrySet().stream()
                        .mapToDouble(entry -> entry.getValue() * of(entry.getKey()))
                        .sum();
    }

    /**
     * Returns the reduced costs of a kind's legs. A leg has the multiplier of the order or the start that it reaches or
     * leaves.
     */
    double[][] ofLegs(VehicleKind kind) {
        int depot = kind.depot();
        double perDriving = of(master.drivingRow(kind)) / MasterProblem.HOUR;
        double perWork = of(master.dutyRow(kind)) / MasterProblem.HOUR;
        double[] ofOrder = IntStream.rangeClosed(0, depot)
                .mapToDouble(to -> to < depot ? of(to) : 0)
                .toArray();
        double[][] costs = new double[kind.cost.length][depot + 1];
        for (int from = 0; from < costs.length; from++) {
            double ofStart = from < depot
                    ? 0
                    : kind.maxToursFrom(from) == 0
                            ? Double.POSITIVE_INFINITY
                            : reducedCost(new Column(kind, from, List.of(), 0, 0, 0));
            for (int to = 0; to <= depot; to++) {
                costs[from][to] = kind.cost[from][to]
                        + ofStart
                        - ofOrder[to]
                        + perDriving * kind.driving[from][to]
                        + perWork * kind.work[from][to];
            }
        }
        return costs;
    }

    /** A row that was added later has 0. */
    double of(int row) {
        return row < values.size() ? values.get(row) : 0;
    }

    /** Returns the multipliers of the cuts, where they are above 0. */
    Map<SubsetRowCut, Double> ofCuts() {
        Map<SubsetRowCut, Double> cuts = new LinkedHashMap<>();
        master.cuts.forEach((cut, row) -> cuts.put(cut, of(row)));
        cuts.values().removeIf(value -> value == 0);
        return cuts;
    }
}
