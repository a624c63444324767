package io.github.lcpsolver.api.plan;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan's cost by term and by tour. The amounts add up to {@link Verdict#cost()}. Immutable. */
public final class CostBreakdown {
    /** A term of the objective. More may be added at the end. */
    public enum Term {
        /** Kilometres, at the vehicle's cost factor. The drive home belongs to the day's last tour. */
        DISTANCE,
        /** Hours of driving, likewise. */
        DRIVING_TIME,
        /** The fixed cost of each tour. */
        TOURS,
        /** The cost of a vehicle's day, which belongs to its first tour. */
        VEHICLE_DAYS,
        /** The animals' time on board. */
        RIDE,
        /** The animals' nights in lairage, which belong to the tour that brought them. */
        OVERNIGHT,
        /** The skip costs. They belong to no tour. */
        SKIPPED_ORDERS,
        /** The heads by which the slaughter differs from the planned one. They belong to no tour. */
        CHANGED_HEADS,
        /** Hours of duty. Those between two tours belong to the later one. */
        DUTY
    }

    private final Map<Term, Double> byTerm;
    private final Map<Tour, Map<Term, Double>> byTour = new HashMap<>();

    private CostBreakdown(Builder builder) {
        byTerm = new EnumMap<>(builder.byTerm);
        builder.byTour.forEach((tour, terms) -> byTour.put(tour, new EnumMap<>(terms)));
    }

    /** Starts a builder in which every amount is 0. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the sum of all terms. */
    public double total() {
        return sum(byTerm);
    }

    /** Returns the terms whose amount is not 0, in the order of {@link Term}. */
    public List<Term> terms() {
        return List.copyOf(byTerm.keySet());
    }

    /** Returns a term's amount over the whole plan. */
    public double of(Term term) {
        return byTerm.getOrDefault(term, 0.0);
    }

    /** Returns a tour's amount over all terms; 0 if the plan has no such tour. */
    public double of(Tour tour) {
        return sum(byTour.getOrDefault(tour, Map.of()));
    }

    /** Returns one term of one tour. */
    public double of(Tour tour, Term term) {
        return byTour.getOrDefault(tour, Map.of()).getOrDefault(term, 0.0);
    }

    private static double sum(Map<Term, Double> amounts) {
        return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CostBreakdown that && byTerm.equals(that.byTerm) && byTour.equals(that.byTour);
    }

    @Override
    public int hashCode() {
        return byTerm.hashCode();
    }

    @Override
    public String toString() {
        return "CostBreakdown" + byTerm;
    }

    /** Builds a {@link CostBreakdown}. */
    public static final class Builder {
        private final Map<Term, Double> byTerm = new EnumMap<>(Term.class);
        private final Map<Tour, Map<Term, Double>> byTour = new HashMap<>();

        private Builder() {}

        /** Adds an amount that belongs to no tour. */
        public Builder add(Term term, double amount) {
            if (amount != 0) {
                byTerm.merge(term, amount, Double::sum);
            }
            return this;
        }

        /** Adds an amount that belongs to a tour. */
        public Builder add(Tour tour, Term term, double amount) {
            if (amount != 0) {
                byTour.computeIfAbsent(tour, unused -> new EnumMap<>(Term.class))
                        .merge(term, amount, Double::sum);
            }
            return add(term, amount);
        }

        /** Returns the value. */
        public CostBreakdown build() {
            return new CostBreakdown(this);
        }
    }
}
