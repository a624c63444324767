package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.OmittedTours;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.VehicleState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the departed and the pinned tours of an earlier plan can stay. */
final class EarlierPlanValidator {
    private final ProblemIndex index;
    private final Plan earlier;
    private final long now;
    private final List<InputError> errors = new ArrayList<>();

    EarlierPlanValidator(ProblemIndex index, Plan earlier, long now) {
        this.index = index;
        this.earlier = earlier;
        this.now = now;
    }

    private boolean hasDeparted(Tour tour) {
        return EpochSeconds.of(tour.depart()) < now;
    }

    private List<String> orders() {
        return earlier.tours().stream()
                .flatMap(tour -> tour.stops().stream())
                .map(FarmStop::order)
                .distinct()
                .toList();
    }

    /** Throws if the plan is for another problem or a later moment, or a tour that must stay names what is gone. */
    void checkIds(ProblemIndex withCancelled) {
        if (orders().size() > 1
                && orders().stream().noneMatch(index.orders()::containsKey)
                && earlier.tours().stream().noneMatch(tour -> index.vehicles().containsKey(tour.vehicle()))) {
            String message = "the problem has none of this plan's orders and vehicles. Is it the right plan?";
            errors.add(InputError.of("tours", "tours", message));
        }
        earlier.now()
                .filter(then -> EpochSeconds.of(then) > now)
                .ifPresent(then -> errors.add(InputError.of(
                        "now",
                        "now",
                        "the plan was made at " + then + ", after the present, " + EpochSeconds.at(now) + ".")));
        throwIfAny();
        List<Tour> fixed = earlier.tours().stream()
                .filter(tour -> tour.pinned() || hasDeparted(tour))
                .toList();
        Set<String> seenOrders = new HashSet<>();
        for (Tour tour : fixed) {
            checkVehicleAndAbattoir(
                    tour,
                    fixed.stream()
                            .filter(other -> !other.isEmptyRun() && shift(other).equals(shift(tour)))
                            .count());
            (hasDeparted(tour) ? withCancelled : index)
                    .unknownIds(tour).stream()
                            .filter(id ->
                                    !id.kind().equals("vehicle") && !id.kind().equals("abattoir"))
                            .forEach(id -> addError(tour, id.message(), "Keep the " + id.kind() + " in the problem"));
            tour.stops().stream()
                    .filter(stop -> !seenOrders.add(stop.order()))
                    .forEach(stop -> addError(
                            tour,
                            "order " + stop.order() + " is in another stop that must stay",
                            "Remove one of the two"));
        }
        throwIfAny();
    }

    private void checkVehicleAndAbattoir(Tour tour, long fixedInShift) {
        Vehicle vehicle = index.vehicles().get(tour.vehicle());
        Abattoir abattoir = index.abattoirs().get(tour.abattoir());
        String offTheRoad = "take it off the road with the event \"broken-down\"";
        if (vehicle == null) {
            addError(
                    tour,
                    "the problem has no vehicle \"" + tour.vehicle() + "\"",
                    "Keep the vehicle, and " + offTheRoad);
        } else if (!index.runsOn(vehicle, tour.date())) {
            addError(
                    tour,
                    "the vehicle does not run on that day",
                    "Keep the date in the problem's \"days\" and the vehicle's, and " + offTheRoad);
        } else if (fixedInShift > vehicle.maxTours()) {
            addError(tour, "more tours must stay on that day than the vehicle's maxTours", "Raise it");
        }
        if (abattoir == null || ProblemIndex.openingDay(abattoir, tour.date()).isEmpty()) {
            String cause = "the problem has no abattoir \"" + tour.abattoir() + "\" that is open on that day";
            addError(tour, cause, "Keep the abattoir and its day");
        }
        if (tour.stops().isEmpty() && !(tour.isEmptyRun() && hasDeparted(tour))) {
            addError(tour, "it has no stop", "Remove the tour");
        }
    }

    /** Throws if the problem has lost an order that has been loaded. Takes the tours after the events. */
    void checkLoadedOrders(List<Tour> tours) {
        for (Tour tour : tours) {
            Stream.concat(tour.stops().stream(), tour.stranded().stream())
                    .filter(stop -> EpochSeconds.of(stop.start()) < now
                            && !index.orders().containsKey(stop.order()))
                    .forEach(stop -> addError(
                            tour,
                            "the problem has no order \"" + stop.order() + "\", which it began to load at "
                                    + stop.start(),
                            "Keep the order in the problem, or report it as \"not-loaded\""));
        }
        throwIfAny();
    }

    /** Throws if a pinned tour that has yet to depart breaks a rule, on its own or beside the past. */
    void checkPins(List<Tour> tours, List<VehicleState> states) {
        List<Tour> pinned = tours.stream()
                .filter(tour -> tour.pinned() && !hasDeparted(tour))
                .toList();
        if (pinned.isEmpty()) {
            return;
        }
        List<Tour> past = states.stream()
                .flatMap(state -> state.past().stream())
                .map(tour -> tour.tour().source())
                .toList();
        PlainEvaluator evaluator = new PlainEvaluator(index.problem());
        OmittedTours omitted =
                omittedTours(Stream.concat(past.stream(), pinned.stream()).toList(), tours);
        List<Violation> ofPast = evaluator.checkTours(past, omitted);
        for (Violation violation : evaluator.checkTours(
                Stream.concat(past.stream(), pinned.stream()).toList(), omitted)) {
            LocalDate date = violation.date().orElse(LocalDate.MAX);
            if (pinned.stream().anyMatch(tour -> !date.isBefore(tour.date())) && !ofPast.contains(violation)) {
                String message = violation.message() + " That breaks rule "
                        + violation.rule().id() + ". Unpin the tour, or mend it.";
                errors.add(InputError.of("tours", "a pinned tour is no longer possible", message));
            }
        }
        throwIfAny();
    }

    /** Relates each of some tours to its neighbours among all. */
    private OmittedTours omittedTours(List<Tour> some, List<Tour> all) {
        Set<Tour> followed = new HashSet<>();
        Map<Tour, Place> origins = new HashMap<>();
        for (Tour tour : some) {
            List<Tour> ofShift = all.stream()
                    .filter(other -> shift(other).equals(shift(tour)))
                    .toList();
            if (ofShift.stream().anyMatch(other -> other.depart().isAfter(tour.depart()))) {
                followed.add(tour);
            }
            ofShift.stream()
                    .filter(other -> other.depart().isBefore(tour.depart()) && !hasDeparted(tour))
                    .max(Comparator.comparing(Tour::depart))
                    .flatMap(this::destination)
                    .ifPresent(place -> origins.put(tour, place));
        }
        return new OmittedTours(origins, followed);
    }

    private Optional<Place> destination(Tour tour) {
        return tour.isEmptyRun()
                ? Optional.of(index.resolve(tour).destination())
                : Optional.ofNullable(index.abattoirs().get(tour.abattoir())).map(Abattoir::place);
    }

    /** Returns warnings about the orders and the vehicles that a plan has, and the problem has lost. */
    List<String> warnings(Plan plan) {
        List<String> warnings = new ArrayList<>();
        warn(
                "orders",
                "cancelled",
                plan.tours().stream().flatMap(tour -> tour.stops().stream()).map(FarmStop::order),
                index.orders().keySet(),
                warnings);
        warn(
                "vehicles",
                "off the road",
                plan.tours().stream().map(Tour::vehicle),
                index.vehicles().keySet(),
                warnings);
        return warnings;
    }

    private static void warn(
            String kind, String meaning, Stream<String> ids, Set<String> known, List<String> warnings) {
        String lost = ids.distinct().filter(id -> !known.contains(id)).collect(Collectors.joining(", "));
        if (!lost.isEmpty()) {
            warnings.add("The earlier plan has " + kind + " that the problem lacks, which count as " + meaning + ": "
                    + lost + ".");
        }
    }

    private static List<Object> shift(Tour tour) {
        return List.of(tour.vehicle(), tour.date());
    }

    private void addError(Tour tour, String cause, String remedy) {
        int number = earlier.tours().indexOf(tour);
        String path = number < 0 ? "tours" : "tours[" + number + "]";
        boolean departed = hasDeparted(tour);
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
