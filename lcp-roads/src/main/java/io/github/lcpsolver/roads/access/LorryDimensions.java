package io.github.lcpsolver.roads.access;

import java.util.EnumMap;
import java.util.Map;

/** The dimensions of a laden lorry: those that were given, and defaults for the others. */
public record LorryDimensions(Map<Dimension, Double> given) {
    public static final LorryDimensions DEFAULT = new LorryDimensions(Map.of());

    public LorryDimensions with(Dimension dimension, double value) {
        Map<Dimension, Double> changed = new EnumMap<>(Dimension.class);
        changed.putAll(given);
        changed.put(dimension, value);
        return new LorryDimensions(Map.copyOf(changed));
    }

    public double get(Dimension dimension) {
        Double value = given.get(dimension);
        if (value != null) {
            return value;
        }
        return switch (dimension) {
            case WEIGHT -> 18;
            case AXLE_LOAD -> Math.min(10, get(Dimension.WEIGHT) * 2 / 3);
            case HEIGHT -> 4;
            case WIDTH -> 2.55;
            case LENGTH -> 12;
        };
    }
}
