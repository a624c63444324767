package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.api.simulation.StockLevel;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** A plan with its verdict, times and simulation: the input of reports and comparisons. */
public sealed interface Review {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(
            Problem problem, Plan plan, Verdict verdict, List<TourTimes> tours, Optional<Simulation> simulation) {
        return new Builder(problem, plan, verdict, tours, simulation);
    }

    /** Returns the problem. */
    Problem problem();

    /** Returns the plan. */
    Plan plan();

    /** Returns its cost and the rules that it breaks. */
    Verdict verdict();

    /** Returns its tours by day, vehicle and departure, except those that refer to something not in the problem. */
    List<TourTimes> tours();

    /**
     * Returns its simulation; empty if it refers to something not in the problem, or uses a road that does not exist.
     */
    Optional<Simulation> simulation();

    /**
     * Returns a sentence for each aim that a valid plan under {@link RuleSet#EU} misses: a line that waits, or tours
     * without the default reserve.
     */
    List<String> shortfalls();

    /** Returns the driving time, over all tours. */
    default Duration driving() {
        return tours().stream().map(TourTimes::driving).reduce(Duration.ZERO, Duration::plus);
    }

    /** Returns the longest time that an animal is on board. */
    default Duration longestRide() {
        return tours().stream()
                .filter(tour -> tour.drives().size() > 1)
                .map(tour -> tour.ride(0))
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    /** Returns the longest time from an animal's unloading to its slaughter; empty without a simulated lairage. */
    default Optional<Duration> longestLairageStay() {
        return simulation().flatMap(Simulation::longestLairageStay);
    }

    /** Returns the mean time on board, over all animals. */
    default Duration meanRide() {
        Map<String, Long> heads = problem().orders().stream()
                .collect(Collectors.toMap(
                        Order::id,
                        order -> order.animals().stream().mapToLong(Lot::count).sum()));
        double seconds = 0;
        double all = 0;
        for (TourTimes tour : tours()) {
            for (int stop = 0; stop < tour.tour().stops().size(); stop++) {
                long count = heads.getOrDefault(tour.tour().stops().get(stop).order(), 0L);
                seconds += (double) count * (double) tour.ride(stop).toSeconds();
                all += (double) count;
            }
        }
        return Duration.ofSeconds(all == 0 ? 0 : Math.round(seconds / all));
    }

    /**
     * Returns the animals in a lairage at midnight, added up over the nights; empty without a {@link #simulation()}.
     */
    default OptionalLong animalNights() {
        return simulation().stream()
                .mapToLong(run -> run.lines().stream()
                        .mapToLong(line -> line.periodEnds().stream()
                                .filter(level -> level.moment().toLocalTime().equals(LocalTime.MIDNIGHT))
                                .collect(Collectors.toMap(
                                        StockLevel::moment, StockLevel::heads, (period, evening) -> evening))
                                .values()
                                .stream()
                                .mapToLong(heads -> Math.max(0, Math.round(heads)))
                                .sum())
                        .sum())
                .findFirst();
    }

    /** Returns the head counts that the plan chooses, each beside the one that the problem plans. */
    default List<SlaughterChange> slaughterChanges() {
        return List.of();
    }

    /** Returns its cost by term and by tour. */
    default CostBreakdown costs() {
        return CostBreakdown.builder().build();
    }

    /** Builds a {@link Review}. */
    final class Builder {
        private final Problem problem;
        private final Plan plan;
        private final Verdict verdict;
        private final List<TourTimes> tours;
        private final Optional<Simulation> simulation;
        private List<SlaughterChange> slaughterChanges = List.of();
        private List<String> shortfalls = List.of();
        private CostBreakdown costs = CostBreakdown.builder().build();

        private Builder(
                Problem problem, Plan plan, Verdict verdict, List<TourTimes> tours, Optional<Simulation> simulation) {
            this.problem = requireNonNull(problem, "problem");
            this.plan = requireNonNull(plan, "plan");
            this.verdict = requireNonNull(verdict, "verdict");
            this.tours = List.copyOf(tours);
            this.simulation = requireNonNull(simulation, "simulation");
        }

        /** Sets {@link Review#slaughterChanges()}. The default is none. */
        public Builder slaughterChanges(List<SlaughterChange> slaughterChanges) {
            this.slaughterChanges = List.copyOf(slaughterChanges);
            return this;
        }

        /** Sets {@link Review#costs()}. The default is an empty one. */
        public Builder costs(CostBreakdown costs) {
            this.costs = costs;
            return this;
        }

        /** Sets {@link Review#shortfalls()}. The default is none. */
        public Builder shortfalls(List<String> shortfalls) {
            this.shortfalls = List.copyOf(shortfalls);
            return this;
        }

        /** Returns the value. */
        public Review build() {
            return new ReviewValue(problem, plan, verdict, tours, simulation, slaughterChanges, costs, shortfalls);
        }

        private record ReviewValue(
                Problem problem,
                Plan plan,
                Verdict verdict,
                List<TourTimes> tours,
                Optional<Simulation> simulation,
                List<SlaughterChange> slaughterChanges,
                CostBreakdown costs,
                List<String> shortfalls)
                implements Review {
            @Override
            public String toString() {
                return "Review[" + problem + ", " + plan + ", " + verdict + "]";
            }
        }
    }
}
