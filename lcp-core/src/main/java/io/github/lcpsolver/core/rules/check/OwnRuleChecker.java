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
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks timed tours against the caller's {@link OwnRules}, from scratch. */
public record OwnRuleChecker(Problem problem, OwnRules rules) {
    /** The most times that what is still to come is taken to exceed the past. */
    private static final long MAX_FACTOR = 1 << 20;

    /** Throws unless a rule's answers are 0 or more. */
    public static void requireAnswers(String rule, int excess, double cost) {
        if (excess < 0 || !(cost >= 0)) {
            throw new IllegalStateException("The rule " + rule + " gave an excess of " + excess + " and a cost of "
                    + cost + ". Both must be 0 or more.");
        }
    }

    /** Records their violations, and returns their cost. */
    double check(List<TimedTour> timed, Optional<Present> present, ViolationRecorder violations) {
        List<TimedTour> tours = withStops(timed);
        double total = 0;
        for (TimedTour tour : tours) {
            ViolationRecorder recorder = violations.aboutShift(
                    tour.tour().vehicle().id(), tour.tour().date());
            Optional<TimedTour> committed = present.flatMap(known -> committedPartOf(tour, known));
            for (TourRule rule : rules.tourRules()) {
                int excess = rule.excess(tour.facts());
                total += record(
                        rule.name(),
                        excess,
                        rule.cost(tour.facts()),
                        "the tour with order " + tour.tour().order(0).id(),
                        recorder.tooLateIf(committed
                                .filter(part -> excess <= rule.excess(part.facts()))
                                .isPresent()));
            }
        }
        for (FleetRule rule : rules.fleetRules()) {
            MeasureTotals totals = totals(rule, tours);
            int excess = rule.excess(totals);
            boolean isTooLate = present.filter(known -> excess <= unavoidableExcess(rule, known))
                    .isPresent();
            total += record(
                    rule.name(),
                    excess,
                    rule.cost(totals),
                    "it",
                    violations.about("", null, "The plan").tooLateIf(isTooLate));
        }
        return total;
    }

    private List<TimedTour> withStops(List<TimedTour> tours) {
        return tours.stream()
                .filter(tour -> !rules.isEmpty() && tour.tour().size() > 0)
                .toList();
    }

    private static Optional<TimedTour> committedPartOf(TimedTour tour, Present present) {
        return present.tours().stream()
                .filter(part -> part.tour().size() > 0
                        && part.tour().order(0).equals(tour.tour().order(0)))
                .findFirst();
    }

    /**
     * Returns the excess that the commitments have, and that more tours would not lower. A rule may want more tours or
     * evenly spread ones, so it is also asked about totals in which the days that are left have more, up to equal
     * totals by vehicle, and by day.
     */
    public int unavoidableExcess(FleetRule rule, Present present) {
        List<TimedTour> committed = present.tours();
        MeasureTotals totals = totals(rule, committed);
        int[] openDays = IntStream.range(0, totals.days())
                .filter(day -> EpochSeconds.of(problem.days().get(day).date(), LocalTime.MAX) > present.now)
                .toArray();
        int least = present.now == DueCurve.ALWAYS ? 0 : rule.excess(totals);
        long mostOfVehicle = IntStream.range(0, totals.vehicles())
                .mapToLong(totals::ofVehicle)
                .reduce(1, Math::max);
        long mostOfDay =
                IntStream.range(0, totals.days()).mapToLong(totals::ofDay).reduce(1, Math::max);
        for (long factor = 1; factor <= MAX_FACTOR && least > 0 && openDays.length > 0; factor *= 2) {
            MeasureTotals byVehicle = totals(rule, committed);
            MeasureTotals byDay = totals(rule, committed);
            for (int vehicle = 0; vehicle < totals.vehicles(); vehicle++) {
                byVehicle.add(
                        vehicle, openDays[openDays.length - 1], factor * mostOfVehicle - totals.ofVehicle(vehicle));
            }
            for (int day : openDays) {
                byDay.add(0, day, factor * mostOfDay - totals.ofDay(day));
            }
            least = Math.min(least, Math.min(rule.excess(byVehicle), rule.excess(byDay)));
        }
        return least;
    }

    /** Returns the totals of some tours. */
    public MeasureTotals totals(FleetRule rule, List<TimedTour> tours) {
        List<String> vehicles = problem.vehicles().stream().map(Vehicle::id).toList();
        List<LocalDate> dates = problem.days().stream().map(CollectionDay::date).toList();
        MeasureTotals totals = new MeasureTotals(problem);
        for (TimedTour tour : tours) {
            int day = dates.indexOf(tour.tour().date());
            if (day >= 0 && tour.tour().size() > 0) {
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
