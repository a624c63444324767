package io.github.lcpsolver.core;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.search.parameters.Parameter;
import io.github.lcpsolver.core.search.parameters.Parameters;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a {@link TabuSearchSolver}, for all its algorithms, by the names of {@code docs/algorithms.md}.
 * {@code weight.NAME} is a factor on how often the operator or ruin of that name is drawn. Immutable.
 */
public final class TabuSettings {
    /** Every parameter at its default. */
    public static final TabuSettings DEFAULT = new TabuSettings(Parameters.DEFAULT);

    private static final double MAX_WEIGHT_FACTOR = 1e6;

    final Parameters parameters;

    private TabuSettings(Parameters parameters) {
        this.parameters = parameters;
    }

    /** Returns the names of the parameters that an algorithm uses, apart from the weights. */
    public static List<String> names(Algorithm algorithm) {
        return Arrays.stream(Parameter.values())
                .filter(known -> known.algorithms.contains(algorithm.name().toLowerCase(Locale.ROOT)))
                .map(known -> known.key)
                .toList();
    }

    /**
     * Returns the value of a parameter.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public double get(String name) {
        return name.startsWith(Parameters.WEIGHT_PREFIX)
                ? parameters.weightFactor(name.substring(Parameters.WEIGHT_PREFIX.length()))
                : parameters.get(parameter(name));
    }

    /**
     * Returns these settings with a value for one parameter. A solver whose algorithm would not use it cannot be built.
     *
     * @throws IllegalArgumentException if there is none of that name, or the value is out of its range
     */
    public TabuSettings with(String name, double value) {
        if (name.startsWith(Parameters.WEIGHT_PREFIX)) {
            requireInRange(name, value, 0, MAX_WEIGHT_FACTOR, false);
        } else {
            Parameter parameter = parameter(name);
            requireInRange(name, value, parameter.min, parameter.max, parameter.isWhole);
        }
        Map<String, Double> given = new TreeMap<>(parameters.given());
        given.put(name, value);
        return new TabuSettings(new Parameters(Collections.unmodifiableMap(given)));
    }

    /** Does the same for a text such as {@code removedStops=12}. */
    public TabuSettings with(String assignment) {
        int sign = assignment.lastIndexOf('=');
        String value = assignment.substring(sign + 1).strip();
        if (sign < 0 || !value.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
            throw new IllegalArgumentException(
                    "\"" + assignment + "\" is not NAME=NUMBER, as in removedStops=12 or loadCost=0.5.");
        }
        return with(assignment.substring(0, sign).strip(), Double.parseDouble(value));
    }

    /** Sets the iterations for which an order may not go back to a tour that it has left: 0 or more. */
    public TabuSettings withTenure(int tenure) {
        return with(Parameter.TENURE.key, tenure);
    }

    /** Sets η, of 1 or more: a valid solution is <em>good</em> if it costs less than η times the best. */
    public TabuSettings withEta(double eta) {
        return with(Parameter.ETA.key, eta);
    }

    /** Sets κ, of 0 or more: the iterations before any solution counts as good. */
    public TabuSettings withKappa(long kappa) {
        return with(Parameter.KAPPA.key, (double) kappa);
    }

    /** Sets λ, of 0 or more: the weight of the frequency penalty. */
    public TabuSettings withLambda(double lambda) {
        return with(Parameter.LAMBDA.key, lambda);
    }

    /** Throws if a parameter has been set that an algorithm does not use. */
    void requireUsedBy(Algorithm algorithm) {
        for (String name : parameters.given().keySet()) {
            if (!name.startsWith(Parameters.WEIGHT_PREFIX) && !names(algorithm).contains(name)) {
                throw new IllegalArgumentException(name + " is a parameter of "
                        + String.join(" and ", parameter(name).algorithms) + ", and not of "
                        + algorithm.name().toLowerCase(Locale.ROOT) + ".");
            }
        }
    }

    private static Parameter parameter(String name) {
        return Arrays.stream(Parameter.values())
                .filter(known -> known.key.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no parameter \"" + name + "\". There are "
                        + Arrays.stream(Parameter.values())
                                .map(known -> known.key)
                                .collect(Collectors.joining(", "))
                        + " and weight.OPERATOR."));
    }

    private static void requireInRange(String name, double value, double min, double max, boolean isWhole) {
        if (!(value >= min && value <= max) || (isWhole && value != Math.rint(value))) {
            String range = max >= Integer.MAX_VALUE && !(value > max && Double.isFinite(value))
                    ? Units.formatNumber(min) + " or more"
                    : "from " + Units.formatNumber(min) + " to " + Units.formatNumber(max);
            throw new IllegalArgumentException(
                    name + " must be " + (value == Math.rint(value) || !isWhole ? "" : "a whole number, ") + range
                            + ", not " + Units.formatNumber(value) + ".");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TabuSettings settings && parameters.equals(settings.parameters);
    }

    @Override
    public int hashCode() {
        return parameters.hashCode();
    }

    @Override
    public String toString() {
        return "TabuSettings" + parameters.given();
    }
}
