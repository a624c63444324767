package io.github.lcpsolver.core.search.parameters;

import java.util.List;

/** A number that a caller can tune. {@code docs/algorithms.md} has the formulas in which they stand. */
public enum Parameter {
    START_TEMPERATURE("startTemperature", 0.8, 1e-3, 100, "hybrid"),
    END_TEMPERATURE("endTemperature", 0.14, 1e-3, 100, "hybrid"),
    ORDERS_PER_THREAD("ordersPerThread", 75, 1, 1_000_000, "hybrid"),
    PHASE_EXPONENT("phaseExponent", 1.8, 0.1, 10, "hybrid", "tabu"),
    QUENCH_SHARE("quenchShare", 0.15, 0, 0.5, "hybrid", "tabu"),
    PENALTY_STEP("penaltyStep", 0.6, 0, 10, "hybrid", "tabu"),
    MAX_PENALTY_STEP("maxPenaltyStep", 0.15, 0, 0.3, "hybrid", "tabu"),
    PENALTY_LIMIT("penaltyLimit", 0.8, 1e-3, 1_000, "hybrid", "tabu"),
    STOCK_SURCHARGE("stockSurcharge", 8.0, 0, 1_000, "hybrid", "tabu"),
    TIGHTENING_PHASE("tighteningPhase", 0.4, 0, 0.95, "hybrid", "tabu"),
    RELAXATION_PHASE("relaxationPhase", 0.85, 0.01, 0.99, "hybrid", "tabu"),
    LOAD_COST("loadCost", 1.0, 0, 100, "hybrid", "tabu"),
    REMOVED_STOPS("removedStops", 8.0, 1, 100, "hybrid", "tabu"),
    LONGEST_STRING("longestString", 10, 1, 100, "hybrid", "tabu"),
    INSERTION_STOPS("insertionStops", 80, 1, 100_000, "hybrid", "tabu"),
    INSERTION_SHIFTS("insertionShifts", 48, 1, 100_000, "hybrid", "tabu"),
    VIOLATION_CHANCE("violationChance", 0.1, 0, 1, "hybrid", "tabu"),
    NEIGHBOURS("neighbours", 12, 0, 80, "hybrid", "tabu"),
    DESCENT_MARGIN("descentMargin", 6.0, 0, 1_000, "hybrid", "tabu"),
    CANDIDATES("candidates", 250, 2, 100_000, "tabu"),
    TENURE("tenure", 30, 0, Integer.MAX_VALUE, "tabu", "paper"),
    ETA("eta", 1.1, 1, Double.MAX_VALUE, "tabu", "paper"),
    KAPPA("kappa", 100, 0, Long.MAX_VALUE, "tabu", "paper"),
    LAMBDA("lambda", 0.3, 0, Double.MAX_VALUE, "tabu", "paper");

    /** Its name for a caller. */
    public final String key;

    public final double defaultValue;
    public final boolean isWhole;
    public final double min;
    public final double max;

    /** The names of the algorithms that use it. */
    @SuppressWarnings("ImmutableEnumChecker")
    public final List<String> algorithms;

    /** A parameter is a whole number if its default is an {@link Integer}. */
    Parameter(String key, Number defaultValue, double min, double max, String... algorithms) {
        this.key = key;
        this.defaultValue = defaultValue.doubleValue();
        isWhole = defaultValue instanceof Integer;
        this.min = min;
        this.max = max;
        this.algorithms = List.of(algorithms);
    }
}
