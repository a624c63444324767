package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A planning horizon with its orders, fleet and abattoirs. It is validated when it is built, so every instance is well
 * formed.
 */
public sealed interface Problem {
    /** Starts a builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the rules, which decide the defaults of its vehicles, farms, abattoirs and categories. */
    RuleSet rules();

    /** Returns the name, which plan files repeat. */
    Optional<String> name();

    /** Returns free text about the problem. */
    Optional<String> note();

    /** Returns the longest time that an animal may be on a vehicle. */
    Duration maxRide();

    /** Returns the longest that a tour may stand idle in all with animals on board. */
    Duration maxWait();

    /** Returns what a plan costs. */
    Objective objective();

    /** Returns the source of distances and driving times. */
    Travel travel();

    /** Returns the horizon, in order. */
    List<CollectionDay> days();

    /** Returns the kinds of animal; see {@link StandardCategories}. */
    List<Category> categories();

    /** Returns the abattoirs, of which there is at least one. */
    List<Abattoir> abattoirs();

    /** Returns the fleet. */
    List<Vehicle> vehicles();

    /** Returns the farms. */
    List<Farm> farms();

    /** Returns the orders. */
    List<Order> orders();

    /** Returns where a vehicle starts each day: at its home, or else at the first abattoir. */
    default Place homeOf(Vehicle vehicle) {
        return vehicle.home().orElseGet(() -> abattoirs().get(0).place());
    }

    /**
     * Returns the problem with a range for each planned head count that has none: the count ± a share of it, to the
     * nearest head.
     *
     * @param share from 0 to 1
     */
    default Problem withSlaughterRanges(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("The share must be from 0 to 1, not " + Units.formatNumber(share) + ".");
        }
        return SlaughterRanges.add(this, share);
    }

    /** Starts a builder that holds this value. */
    default Builder toBuilder() {
        Builder builder = new Builder();
        builder.rules = rules();
        builder.name = name();
        builder.note = note();
        builder.maxRide = maxRide();
        builder.maxWait = maxWait();
        builder.objective = objective();
        builder.travel = travel();
        builder.days.addAll(days());
        builder.categories(categories());
        builder.abattoirs.addAll(abattoirs());
        builder.vehicles.addAll(vehicles());
        builder.farms.addAll(farms());
        builder.orders.addAll(orders());
        return builder;
    }

    /** Builds a {@link Problem}. */
    final class Builder {
        private RuleSet rules = RuleSet.EU;
        private Optional<String> name = Optional.empty();
        private Optional<String> note = Optional.empty();
        private Duration maxRide = Duration.ofHours(8);
        private Duration maxWait = Duration.ofHours(1);
        private Objective objective = Objective.builder().build();
        private Travel travel = EstimatedTravel.DEFAULT;
        private final List<CollectionDay> days = new ArrayList<>();
        private final List<Category> categories = new ArrayList<>();
        private boolean hasCategories;
        private final List<Abattoir> abattoirs = new ArrayList<>();
        private final List<Vehicle> vehicles = new ArrayList<>();
        private final List<Farm> farms = new ArrayList<>();
        private final List<Order> orders = new ArrayList<>();

        private Builder() {}

        /** Sets {@link Problem#rules()}. The default is {@link RuleSet#EU}. */
        public Builder rules(RuleSet rules) {
            this.rules = requireNonNull(rules, "rules");
            return this;
        }

        /** Sets {@link Problem#name()}. The default is none. */
        public Builder name(String name) {
            this.name = Optional.of(name);
            return this;
        }

        /** Sets {@link Problem#note()}. The default is none. */
        public Builder note(String note) {
            this.note = Optional.of(note);
            return this;
        }

        /** Sets {@link Problem#maxRide()}. The default is 8 hours. */
        public Builder maxRide(Duration maxRide) {
            this.maxRide = requireNonNull(maxRide, "maxRide");
            return this;
        }

        /** Sets {@link Problem#maxWait()}. The default is 1 hour. */
        public Builder maxWait(Duration maxWait) {
            this.maxWait = requireNonNull(maxWait, "maxWait");
            return this;
        }

        /** Sets {@link Problem#objective()}. The default is its length in km. */
        public Builder objective(Objective objective) {
            this.objective = requireNonNull(objective, "objective");
            return this;
        }

        /** Sets {@link Problem#travel()}. The default is {@link EstimatedTravel#DEFAULT}. */
        public Builder travel(Travel travel) {
            this.travel = requireNonNull(travel, "travel");
            return this;
        }

        /** Adds one to {@link Problem#days()}. */
        public Builder addDay(CollectionDay day) {
            days.add(requireNonNull(day, "day"));
            return this;
        }

        /** Replaces {@link Problem#days()}. */
        public Builder days(List<CollectionDay> days) {
            this.days.clear();
            this.days.addAll(List.copyOf(days));
            return this;
        }

        /** Adds one to {@link Problem#categories()}. */
        public Builder addCategory(Category category) {
            categories.add(requireNonNull(category, "category"));
            hasCategories = true;
            return this;
        }

        /** Replaces {@link Problem#categories()}. If none is added or set, they are the {@link StandardCategories}. */
        public Builder categories(List<Category> categories) {
            this.categories.clear();
            this.categories.addAll(List.copyOf(categories));
            hasCategories = true;
            return this;
        }

        /** Adds one to {@link Problem#abattoirs()}. */
        public Builder addAbattoir(Abattoir abattoir) {
            abattoirs.add(requireNonNull(abattoir, "abattoir"));
            return this;
        }

        /** Replaces {@link Problem#abattoirs()}. */
        public Builder abattoirs(List<Abattoir> abattoirs) {
            this.abattoirs.clear();
            this.abattoirs.addAll(List.copyOf(abattoirs));
            return this;
        }

        /** Adds one to {@link Problem#vehicles()}. */
        public Builder addVehicle(Vehicle vehicle) {
            vehicles.add(requireNonNull(vehicle, "vehicle"));
            return this;
        }

        /** Replaces {@link Problem#vehicles()}. */
        public Builder vehicles(List<Vehicle> vehicles) {
            this.vehicles.clear();
            this.vehicles.addAll(List.copyOf(vehicles));
            return this;
        }

        /** Adds one to {@link Problem#farms()}. */
        public Builder addFarm(Farm farm) {
            farms.add(requireNonNull(farm, "farm"));
            return this;
        }

        /** Replaces {@link Problem#farms()}. */
        public Builder farms(List<Farm> farms) {
            this.farms.clear();
            this.farms.addAll(List.copyOf(farms));
            return this;
        }

        /** Adds one to {@link Problem#orders()}. */
        public Builder addOrder(Order order) {
            orders.add(requireNonNull(order, "order"));
            return this;
        }

        /** Replaces {@link Problem#orders()}. */
        public Builder orders(List<Order> orders) {
            this.orders.clear();
            this.orders.addAll(List.copyOf(orders));
            return this;
        }

        /**
         * Returns the problem.
         *
         * @throws InvalidInputException with all of its errors, if it is malformed or past the {@link Limits}
         */
        public Problem build() {
            Defaults defaults = Defaults.of(rules);
            List<Category> kinds = hasCategories ? categories : StandardCategories.all();
            Problem problem = new ProblemValue(
                    rules,
                    name,
                    note,
                    maxRide,
                    maxWait,
                    objective,
                    travel,
                    List.copyOf(days),
                    kinds.stream()
                            .map(item -> item.toBuilder().buildWith(defaults))
                            .toList(),
                    abattoirs.stream()
                            .map(item -> item.toBuilder().buildWith(defaults))
                            .toList(),
                    vehicles.stream()
                            .map(item -> item.toBuilder().buildWith(defaults))
                            .toList(),
                    farms.stream()
                            .map(item -> item.toBuilder().buildWith(defaults))
                            .toList(),
                    List.copyOf(orders));
            new ProblemValidator(problem).validate();
            return problem;
        }

        private record ProblemValue(
                RuleSet rules,
                Optional<String> name,
                Optional<String> note,
                Duration maxRide,
                Duration maxWait,
                Objective objective,
                Travel travel,
                List<CollectionDay> days,
                List<Category> categories,
                List<Abattoir> abattoirs,
                List<Vehicle> vehicles,
                List<Farm> farms,
                List<Order> orders)
                implements Problem {
            @Override
            public String toString() {
                return "Problem[" + name.map(text -> text + ", ").orElse("") + "orders=" + orders.size() + ", vehicles="
                        + vehicles.size() + ", abattoirs=" + abattoirs.size() + ", days=" + days.size() + "]";
            }
        }
    }
}
