package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.check.OmittedTours;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that the pinned and the departed tours of an earlier plan can stay as they are. */
public final class FixedTourValidator {
    private final Replanning replanning;
    private final ProblemIndex index;
    private final List<InputError> errors = new ArrayList<>();

    private FixedTourValidator(Problem problem, Replanning replanning) {
        this.replanning = replanning;
        index = new ProblemIndex(problem);
    }

    /**
     * Returns warnings about the earlier plan. A departed tour that breaks a rule is only a warning, since it can no
     * longer be changed.
     *
     * @throws InvalidInputException if the plan is for another problem, or a pinned or departed tour cannot be kept
     */
    public static List<String> check(Problem problem, Replanning replanning) {
        return new FixedTourValidator(problem, replanning).check();
    }

    private List<String> check() {
        List<Tour> tours = replanning.earlier().tours();
        List<String> orders = tours.stream()
                .flatMap(tour -> tour.stops().stream())
                .map(FarmStop::order)
                .distinct()
                .toList();
        List<String> unknownOrders = orders.stream()
                .filter(order -> !index.orders().containsKey(order))
                .toList();
        if (unknownOrders.size() == orders.size()
                && orders.size() > 1
                && tours.stream().noneMatch(tour -> index.vehicles().containsKey(tour.vehicle()))) {
            String message = "the problem has none of this plan's orders and vehicles. Is it the right plan?";
            throw new InvalidInputException(List.of(InputError.of("tours", "tours", message)));
        }
        List<Tour> fixed = tours.stream().filter(replanning::keeps).toList();
        Set<String> seenOrders = new HashSet<>();
        List<List<Object>> shifts =
                fixed.stream().map(FixedTourValidator::shift).toList();
        fixed.forEach(tour -> checkIds(tour, seenOrders, Collections.frequency(shifts, shift(tour))));
        throwIfAny();
        List<String> warnings = new ArrayList<>(checkRules(fixed));
        if (!unknownOrders.isEmpty()) {
            warnings.add("The earlier plan has orders that the problem lacks, which count as cancelled: "
                    + String.join(", ", unknownOrders) + ".");
        }
        List<String> unknownVehicles = tours.stream()
                .map(Tour::vehicle)
                .distinct()
                .filter(id -> !index.vehicles().containsKey(id))
                .toList();
        if (!unknownVehicles.isEmpty()) {
            warnings.add("The earlier plan has vehicles that the problem lacks, which count as off the road: "
                    + String.join(", ", unknownVehicles) + ".");
        }
        return warnings;
    }

    private void checkIds(Tour tour, Set<String> seenOrders, int fixedInShift) {
        Vehicle vehicle = index.vehicles().get(tour.vehicle());
        Abattoir abattoir = index.abattoirs().get(tour.abattoir());
        if (vehicle == null) {
            String remedy = "Keep the vehicle, and take it off the road with its \"days\"";
            addError(tour, "the problem has no vehicle \"" + tour.vehicle() + "\"", remedy);
        } else if (!index.runsOn(vehicle, tour.date())) {
            String remedy = "Keep the date in the problem's \"days\" and the vehicle's";
            addError(tour, "the vehicle does not run on that day", remedy);
        } else if (fixedInShift > vehicle.maxTours()) {
            addError(tour, "more tours must stay on that day than the vehicle's maxTours", "Raise it");
        }
        if (abattoir == null || ProblemIndex.openingDay(abattoir, tour.date()).isEmpty()) {
            String cause = "the problem has no abattoir \"" + tour.abattoir() + "\" that is open on that day";
            addError(tour, cause, "Keep the abattoir and its day");
        }
        if (tour.stops().isEmpty()) {
            addError(tour, "it has no stop", "Remove the tour");
        }
        for (FarmStop stop : tour.stops()) {
            if (!index.orders().containsKey(stop.order())) {
                String loaded = replanning.hasDeparted(tour) ? ", which it began to load at " + stop.start() : "";
                addError(
                        tour,
                        "the problem has no order \"" + stop.order() + "\"" + loaded,
                        "Keep the order in the problem");
            } else if (!seenOrders.add(stop.order())) {
                addError(tour, "order " + stop.order() + " is in another stop that must stay", "Remove one of the two");
            }
        }
    }

    private List<String> checkRules(List<Tour> fixed) {
        PlainEvaluator evaluator = new PlainEvaluator(index.problem());
        OmittedTours omitted = omittedTours();
        List<Violation> departedViolations = evaluator.checkTours(
                fixed.stream().filter(replanning::hasDeparted).toList(), omitted);
        for (Violation violation : evaluator.checkTours(fixed, omitted)) {
            LocalDate date = violation.date().orElse(LocalDate.MAX);
            boolean mayInvolvePinnedTour =
                    fixed.stream().anyMatch(tour -> !replanning.hasDeparted(tour) && !date.isBefore(tour.date()));
            if (mayInvolvePinnedTour && !departedViolations.contains(violation)) {
                String message = violation.message() + " That breaks rule "
                        + violation.rule().id() + ". Unpin the tour, or mend it.";
                errors.add(InputError.of("tours", "a pinned tour is no longer possible", message));
            }
        }
        throwIfAny();
        return departedViolations.stream()
                .map(violation -> "A tour that has departed breaks rule "
                        + violation.rule().id() + ", so no plan is valid. " + violation.message())
                .toList();
    }

    /** Relates each tour to its predecessor in the earlier plan, whether or not either is fixed. */
    private OmittedTours omittedTours() {
        Set<Tour> followed = new HashSet<>();
        Map<Tour, Place> origins = new HashMap<>();
        Map<List<Object>, Tour> last = new HashMap<>();
        for (Tour tour : replanning.earlier().tours().stream()
                .sorted(Comparator.comparing(Tour::depart))
                .toList()) {
            Tour before = last.put(shift(tour), tour);
            Abattoir start = before == null ? null : index.abattoirs().get(before.abattoir());
            if (before != null && start != null) {
                followed.add(before);
                origins.put(tour, start.place());
            }
        }
        return new OmittedTours(origins, followed);
    }

    private static List<Object> shift(Tour tour) {
        return List.of(tour.vehicle(), tour.date());
    }

    private void addError(Tour tour, String cause, String remedy) {
        String path = "tours[" + replanning.earlier().tours().indexOf(tour) + "]";
        boolean departed = replanning.hasDeparted(tour);
        errors.add(InputError.of(
                path,
                path + " (" + tour.vehicle() + " on " + tour.date() + ")",
                (departed ? "it departed at " + tour.depart() : "it is pinned") + ", but " + cause + ". " + remedy
                        + (departed ? "." : ", or unpin the tour.")));
    }

    private void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }
}
