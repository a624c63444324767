package io.github.lcpsolver.core.rules.packing;

import java.util.List;
import java.util.stream.IntStream;

/** Estimates the room that each order takes in a vehicle of a fleet. It guides the search, and is no bound. */
public final class OrderVolumes {
    private static final double HEIGHT_EXPONENT = 0.4;

    private final AnimalKinds animals;
    private final double meanPenArea;
    private final double meanHeight;

    private OrderVolumes(AnimalKinds animals, List<VehicleBody> fleet) {
        this.animals = animals;
        meanPenArea = fleet.stream().mapToDouble(body -> body.maxArea).average().orElse(1);
        meanHeight =
                fleet.stream().mapToDouble(body -> body.maxHeight).average().orElse(1);
    }

    /**
     * Returns by order, in cm³: Σ area × h × (2 h / H)^0.4 over its groups, for a height h and the fleet's mean height
     * H, since little fits above a tall pen. A group that no other order has takes whole pens, of the fleet's mean
     * area, and so does each animal that is {@code onePerPen}. A group that is {@code fullHeight} takes at least area ×
     * H.
     */
    public static long[] of(AnimalKinds animals, List<VehicleBody> fleet) {
        return IntStream.range(0, animals.orders.size())
                .mapToLong(new OrderVolumes(animals, fleet)::volume)
                .toArray();
    }

    private long volume(int order) {
        double volume = 0;
        for (int part = 0; part < animals.orderGroups[order].length; part++) {
            int group = animals.orderGroups[order][part];
            double height = animals.groupMinHeight[group];
            double floor = floorTaken(group, (double) animals.orderGroupArea[order][part]);
            double byHeight = floor * height * StrictMath.pow(2 * height / meanHeight, HEIGHT_EXPONENT);
            volume += animals.groupIsFullHeight[group] ? Math.max(byHeight, floor * meanHeight) : byHeight;
        }
        return (long) volume;
    }

    /** Returns the floor that an order's animals of a group, with this area, leave to no other order. */
    private double floorTaken(int group, double area) {
        if (animals.groupOrders[group] > 1 && !animals.isOnePerPen(group)) {
            return area;
        }
        return Math.ceil(area / Math.min(meanPenArea, animals.groupMaxUsableArea[group])) * meanPenArea;
    }
}
