package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The least that a vehicle must still do: its past tours, and its tour under way straight to an abattoir. What that
 * violates is too late to mend.
 *
 * @param timed those tours
 */
public record Commitment(VehicleState state, List<TimedTour> timed, List<Violation> violations) {
    /** The tour goes to its own abattoir, unless it breaks fewer rules at another, or the same by less. */
    public static Commitment of(ProblemIndex index, VehicleState state) {
        if (state.underWay().isEmpty()) {
            return check(index, state, state.pastTours());
        }
        Abattoir own = state.underWay().get().timed().tour().abattoir();
        Commitment best = straightTo(own, index, state);
        for (Abattoir other : index.problem().abattoirs()) {
            if (!best.violations.isEmpty() && !other.equals(own)) {
                Commitment there = straightTo(other, index, state);
                best = there.isBetterThan(best) ? there : best;
            }
        }
        return best;
    }

    private static Commitment straightTo(Abattoir abattoir, ProblemIndex index, VehicleState state) {
        List<Tour> tours = state.pastTours();
        tours.add(state.straightTo(abattoir));
        return check(index, state, tours);
    }

    /** Checks some tours of the vehicle, by day and departure. */
    public static Commitment check(ProblemIndex index, VehicleState state, List<Tour> tours) {
        ViolationRecorder recorder = new ViolationRecorder(List.of());
        List<TimedTour> timed = new VehicleRules(index, state.vehicle(), OmittedTours.NONE, recorder)
                .check(tours.stream().map(index::resolve).toList());
        return new Commitment(state, timed, recorder.recorded());
    }

    private boolean isBetterThan(Commitment other) {
        return Comparator.comparingLong((Commitment one) -> one.violations.stream()
                                .filter(violation -> violation.unit() != Unit.SECONDS)
                                .count())
                        .thenComparingDouble(one -> one.violations.stream()
                                .mapToDouble(Violation::amount)
                                .sum())
                        .compare(this, other)
                < 0;
    }

    /** Returns the tour under way, on its straight way. */
    public Optional<TimedTour> straight() {
        return state.underWay().map(unused -> timed.get(timed.size() - 1));
    }

    /** Returns whether there is a straight way. Without one, the tour must go by other farms. */
    public boolean hasRoad() {
        return straight().flatMap(tour -> tour.unloading().roadError()).isEmpty();
    }

    /** Returns what stays the same about a violation while its amount changes. */
    public static List<Object> key(Violation violation) {
        return List.of(violation.rule(), violation.subject(), violation.date(), violation.limit());
    }

    /**
     * Returns those of the vehicle's actual violations that are too late to mend. Each of its own accounts for one that
     * is no larger, or that only the docks make larger. So is the ride of animals from a breakdown, if their tour calls
     * at no more farms.
     */
    List<Violation> tooLateAmong(List<Violation> actual) {
        List<Violation> unmatched = new ArrayList<>(violations);
        unmatched.removeIf(known -> known.rule() == Rule.T1 && !hasRoad());
        Set<String> rescued = rescuedOrders();
        List<Violation> tooLate = new ArrayList<>();
        for (Violation violation : actual) {
            Optional<Violation> own = unmatched.stream()
                    .filter(known -> key(known).equals(key(violation))
                            && (violation.amount() <= known.amount() || isGoingStraight(violation)))
                    .findFirst();
            own.ifPresent(unmatched::remove);
            if (own.isPresent()
                    || (violation.limit().equals(Optional.of("maxRideMinutes"))
                            && rescued.contains(violation.subject()))) {
                tooLate.add(violation);
            }
        }
        return tooLate;
    }

    /** Returns whether the vehicle makes no more stop that could add to a violation. */
    private boolean isGoingStraight(Violation violation) {
        boolean isOfTour = violation.rule() == Rule.T3 || violation.rule() == Rule.T4;
        return state.underWay()
                .filter(tour -> tour.carried() == tour.planned().stops().size()
                        && violation.date().equals(Optional.of(tour.planned().date()))
                        && (isOfTour
                                || VehicleState.on(state.ahead(), tour.planned().date())
                                        .isEmpty()))
                .isPresent();
    }

    private Set<String> rescuedOrders() {
        return Stream.concat(state.underWay().map(TourUnderWay::timed).stream(), state.ahead().stream())
                .map(tour -> tour.tour().source().stops())
                .filter(stops -> stops.stream()
                        .allMatch(stop -> stop.transfer().isPresent() || EpochSeconds.of(stop.start()) < state.now()))
                .flatMap(List::stream)
                .filter(stop -> stop.transfer().isPresent())
                .map(FarmStop::order)
                .collect(Collectors.toSet());
    }
}
