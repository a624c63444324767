package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import io.github.lcpsolver.api.internal.Units;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.immutables.value.Value;

/**
 * A planning horizon with its orders, fleet and abattoirs. It is validated when it is built, so every instance is well
 * formed.
 */
@Value.Immutable
@GeneratedBuilder
public abstract class Problem {
    Problem() {}

    /** Starts a builder. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns the rules, which decide the defaults of its vehicles, farms, abattoirs and categories. The default is
     * {@link RuleSet#EU}.
     */
    @Value.Default
    public RuleSet rules() {
        return RuleSet.EU;
    }

    /** Returns the name, which plan files repeat. */
    public abstract Optional<String> name();

    /** Returns free text about the problem. */
    public abstract Optional<String> note();

    /** Returns the longest time that an animal may be on a vehicle. The default is 8 hours. */
    @Value.Default
    public Duration maxRide() {
        return Duration.ofHours(8);
    }

    /** Returns the longest that a tour may stand idle in all with animals on board. The default is 1 hour. */
    @Value.Default
    public Duration maxWait() {
        return Duration.ofHours(1);
    }

    /** Returns what a plan costs. The default is its length in km. */
    @Value.Default
    public Objective objective() {
        return Objective.builder().build();
    }

    /** Returns the source of distances and driving times. The default is {@link EstimatedTravel#DEFAULT}. */
    @Value.Default
    public Travel travel() {
        return EstimatedTravel.DEFAULT;
    }

    /** Returns the horizon, in order. */
    public abstract List<CollectionDay> days();

    /** Returns the kinds of animal. If none is added or set, they are the {@link StandardCategories}. */
    @Value.Default
    public List<Category> categories() {
        return StandardCategories.all();
    }

    /** Returns the abattoirs, of which there is at least one. */
    public abstract List<Abattoir> abattoirs();

    /** Returns the fleet. */
    public abstract List<Vehicle> vehicles();

    /** Returns the farms. */
    public abstract List<Farm> farms();

    /** Returns the orders. */
    public abstract List<Order> orders();

    /** Returns where a vehicle starts each day: at its home, or else at the first abattoir. */
    public Place homeOf(Vehicle vehicle) {
        return vehicle.home().orElseGet(() -> abattoirs().get(0).place());
    }

    /**
     * Returns the problem with a range for each planned head count that has none: the count ± a share of it, to the
     * nearest head.
     *
     * @param share from 0 to 1
     */
    public Problem withSlaughterRanges(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("The share must be from 0 to 1, not " + Units.formatNumber(share) + ".");
        }
        return SlaughterRanges.add(this, share);
    }

    /**
     * Returns the problem moved by whole weeks, so that it begins in the week of a date. Weeks run from Monday, or from
     * Sunday if the horizon begins on one.
     */
    public Problem inWeekOf(LocalDate date) {
        return WeekShift.toWeekOf(this, date);
    }

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    @Override
    public String toString() {
        return "Problem[" + name().map(text -> text + ", ").orElse("") + "orders=" + orders().size() + ", vehicles="
                + vehicles().size() + ", abattoirs=" + abattoirs().size() + ", days=" + days().size() + "]";
    }

    /** Builds a {@link Problem}. */
    public static final class Builder extends ImmutableProblem.Builder {
        Builder() {}

        /**
         * Returns the problem.
         *
         * @throws InvalidInputException with all of its errors, if it is malformed or past the {@link Limits}
         */
        @Override
        public Problem build() {
            ImmutableProblem stated = (ImmutableProblem) super.build();
            Defaults defaults = Defaults.of(stated.rules());
            Problem problem = stated.withCategories(map(
                            stated.categories(),
                            item -> item.toBuilder().defaults(defaults).build()))
                    .withAbattoirs(map(stated.abattoirs(), item -> item.under(defaults)))
                    .withVehicles(map(
                            stated.vehicles(),
                            item -> item.toBuilder().defaults(defaults).build()))
                    .withFarms(map(
                            stated.farms(),
                            item -> item.toBuilder().defaults(defaults).build()));
            new ProblemValidator(problem).validate();
            return problem;
        }

        private static <T> List<T> map(List<T> items, UnaryOperator<T> change) {
            return items.stream().map(change).toList();
        }
    }
}
