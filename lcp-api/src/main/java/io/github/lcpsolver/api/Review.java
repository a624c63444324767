package io.github.lcpsolver.api;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import io.github.lcpsolver.api.plan.Change;
import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.simulation.LineOutcome.StockLevel;
import io.github.lcpsolver.api.simulation.PickUp;
import io.github.lcpsolver.api.simulation.Simulation;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immutables.value.Value;

/** A plan with its verdict, times and simulation: the input of reports and comparisons. */
@Value.Immutable
@GeneratedBuilder
public abstract class Review {
    Review() {}

    /** Starts a builder from the fields that have no default. */
    public static Builder builder(
            Problem problem, Plan plan, Verdict verdict, List<TourTimes> tours, Optional<Simulation> simulation) {
        return new Builder()
                .problem(problem)
                .plan(plan)
                .verdict(verdict)
                .tours(tours)
                .simulation(simulation);
    }

    /** Returns the problem. */
    public abstract Problem problem();

    /** Returns the plan. */
    public abstract Plan plan();

    /** Returns its cost and the rules that it breaks. */
    public abstract Verdict verdict();

    /** Returns its tours by day, vehicle and departure, except those that refer to something not in the problem. */
    public abstract List<TourTimes> tours();

    /**
     * Returns its simulation; empty if it refers to something not in the problem, or uses a road that does not exist.
     */
    public abstract Optional<Simulation> simulation();

    /**
     * Returns a sentence for each aim that a valid plan under {@link RuleSet#EU} misses: a line that waits, or tours
     * without the default reserve.
     */
    public abstract List<String> shortfalls();

    /** Returns the driving time, over all tours. */
    public Duration driving() {
        return tours().stream().map(TourTimes::driving).reduce(Duration.ZERO, Duration::plus);
    }

    /** Returns the longest time that an animal is on board. */
    public Duration longestRide() {
        return tours().stream()
                .flatMap(tour -> IntStream.range(0, tour.tour().stops().size()).mapToObj(tour::ride))
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    /** Returns the longest time from an animal's unloading to its slaughter; empty without a simulated lairage. */
    public Optional<Duration> longestLairageStay() {
        return simulation().flatMap(Simulation::longestLairageStay);
    }

    /** Returns the mean time on board, over all animals. */
    public Duration meanRide() {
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
    public OptionalLong animalNights() {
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
    public abstract List<SlaughterChange> slaughterChanges();

    /**
     * Returns the interval to tell the farmer of each stop; none without a {@link #simulation()}. The first call takes
     * hundreds of simulated runs.
     */
    @Value.Lazy
    public List<PickUp> pickUps() {
        return List.copyOf(pickUpEstimator().get());
    }

    /** Returns what {@link #pickUps()} asks. */
    @Value.Default
    @Value.Auxiliary
    public Supplier<List<PickUp>> pickUpEstimator() {
        return List::of;
    }

    /** Returns how it differs from an earlier plan, if it has been compared with one. */
    public abstract List<Change> changes();

    /** Returns its cost by term and by tour. The default is an empty one. */
    @Value.Default
    public CostBreakdown costs() {
        return CostBreakdown.builder().build();
    }

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    @Override
    public String toString() {
        return "Review[" + problem() + ", " + plan() + ", " + verdict() + "]";
    }

    /** Builds a {@link Review}. */
    public static final class Builder extends ImmutableReview.Builder {
        Builder() {}
    }
}
