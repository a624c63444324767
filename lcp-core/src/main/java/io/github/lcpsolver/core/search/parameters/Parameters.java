package io.github.lcpsolver.core.search.parameters;

import java.util.Map;

/**
 * The values of the parameters.
 *
 * @param given by key, those that a caller has set. They have been validated.
 */
public record Parameters(Map<String, Double> given) {
    public static final Parameters DEFAULT = new Parameters(Map.of());

    /** The key of the factor on an operator's weight is this and its name. */
    public static final String WEIGHT_PREFIX = "weight.";

    public double get(Parameter parameter) {
        return given.getOrDefault(parameter.key, parameter.defaultValue);
    }

    public int whole(Parameter parameter) {
        return (int) get(parameter);
    }

    public double weightFactor(String operator) {
        return given.getOrDefault(WEIGHT_PREFIX + operator, 1.0);
    }
}
