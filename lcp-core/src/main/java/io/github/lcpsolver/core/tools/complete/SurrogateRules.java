package io.github.lcpsolver.core.tools.complete;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.FleetRule;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.extend.TourFacts;
import io.github.lcpsolver.core.extend.TourRule;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Lets the caller's own rules see the tours of a surrogate problem with the vehicles, farms and orders of the original.
 */
final class SurrogateRules {
    private SurrogateRules() {}

    /** The id of a surrogate order is the index of its original among the stops. */
    static OwnRules of(OwnRules rules, ProblemIndex original, List<Order> stops) {
        UnaryOperator<TourFacts> translate = tour -> new OriginalFacts(tour, original, stops);
        return Stream.concat(
                        rules.tourRules().stream().map(rule -> OwnRules.of(new OfTours(rule, translate))),
                        rules.fleetRules().stream().map(rule -> OwnRules.of(new OfFleet(rule, translate))))
                .reduce(OwnRules.NONE, OwnRules::and);
    }

    private record OfTours(TourRule rule, UnaryOperator<TourFacts> translate) implements TourRule {
        @Override
        public String name() {
            return rule.name();
        }

        @Override
        public int excess(TourFacts tour) {
            return rule.excess(translate.apply(tour));
        }

        @Override
        public double cost(TourFacts tour) {
            return rule.cost(translate.apply(tour));
        }
    }

    private record OfFleet(FleetRule rule, UnaryOperator<TourFacts> translate) implements FleetRule {
        @Override
        public String name() {
            return rule.name();
        }

        @Override
        public long measure(TourFacts tour) {
            return rule.measure(translate.apply(tour));
        }

        @Override
        public int excess(Totals totals) {
            return rule.excess(totals);
        }

        @Override
        public double cost(Totals totals) {
            return rule.cost(totals);
        }
    }

    private record OriginalFacts(TourFacts tour, ProblemIndex original, List<Order> stops) implements TourFacts {
        @Override
        public Vehicle vehicle() {
            return requireNonNull(original.vehicles().get(tour.vehicle().id()));
        }

        @Override
        public LocalDate date() {
            return tour.date();
        }

        @Override
        public Abattoir abattoir() {
            return tour.abattoir();
        }

        @Override
        public int size() {
            return tour.size();
        }

        @Override
        public Order order(int stop) {
            return stops.get(Integer.parseInt(tour.order(stop).id()));
        }

        @Override
        public Farm farm(int stop) {
            return original.farm(order(stop));
        }

        @Override
        public long metres() {
            return tour.metres();
        }

        @Override
        public Duration driving() {
            return tour.driving();
        }

        @Override
        public Duration duration() {
            return tour.duration();
        }
    }
}
