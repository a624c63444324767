package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.FleetRule;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.extend.TourRule;
import java.time.LocalDate;
import java.util.List;

/** Checks timed tours against the caller's {@link OwnRules}, from scratch. */
public record OwnRuleChecker(Problem problem, OwnRules rules) {
    /** Throws unless a rule's answers are 0 or more. */
    public static void requireAnswers(String rule, int excess, double cost) {
        if (excess < 0 || !(cost >= 0)) {
            throw new IllegalStateException("The rule " + rule + " gave an excess of " + excess + " and a cost of "
                    + cost + ". Both must be 0 or more.");
        }
    }

    /** Records their violations, and returns their cost. */
    double check(List<TimedTour> timed, ViolationRecorder violations) {
        List<TimedTour> tours = timed.stream()
                .filter(tour -> !rules.isEmpty() && tour.tour().size() > 0)
                .toList();
        double total = 0;
        for (TimedTour tour : tours) {
            ViolationRecorder recorder = violations.aboutShift(
                    tour.tour().vehicle().id(), tour.tour().date());
            for (TourRule rule : rules.tourRules()) {
                total += record(
                        rule.name(),
                        rule.excess(tour.facts()),
                        rule.cost(tour.facts()),
                        "the tour with order " + tour.tour().order(0).id(),
                        recorder);
            }
        }
        for (FleetRule rule : rules.fleetRules()) {
            MeasureTotals totals = totals(rule, tours);
            total += record(
                    rule.name(), rule.excess(totals), rule.cost(totals), "it", violations.about("", null, "The plan"));
        }
        return total;
    }

    private MeasureTotals totals(FleetRule rule, List<TimedTour> tours) {
        List<String> vehicles = problem.vehicles().stream().map(Vehicle::id).toList();
        List<LocalDate> dates = problem.days().stream().map(CollectionDay::date).toList();
        MeasureTotals totals = new MeasureTotals(problem);
        for (TimedTour tour : tours) {
            int day = dates.indexOf(tour.tour().date());
            if (day >= 0) {
                totals.add(vehicles.indexOf(tour.tour().vehicle().id()), day, rule.measure(tour.facts()));
            }
        }
        return totals;
    }

    private static double record(String rule, int excess, double cost, String subject, ViolationRecorder recorder) {
        requireAnswers(rule, excess, cost);
        recorder.addIfPositive(
                Rule.OWN, excess, Unit.COUNT, () -> subject + " breaks the rule \"" + rule + "\" by " + excess);
        return cost;
    }
}
