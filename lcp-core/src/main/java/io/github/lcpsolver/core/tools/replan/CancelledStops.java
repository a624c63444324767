package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.OmittedTours;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.packing.AnimalKinds;
import io.github.lcpsolver.core.rules.packing.PenAssigner;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Drops from each departed tour the stops that it has yet to reach, and whose orders the problem no longer has. Its
 * later stops keep their times if the animals may wait so long, and else come as little earlier as the rules allow.
 */
public final class CancelledStops {
    private static final int STEP_SECONDS = 60;

    private final PlainEvaluator evaluator;
    private final ProblemIndex index;
    private final Replanning from;
    private final List<Tour> tours;

    private CancelledStops(Problem problem, Replanning from) {
        this.from = from;
        evaluator = new PlainEvaluator(problem);
        index = evaluator.index;
        tours = new ArrayList<>(from.earlier().tours());
    }

    /**
     * Returns the replanning without those stops, and adds a warning for each. A tour that loses all its stops goes.
     */
    public static Replanning drop(Problem problem, Replanning from, List<String> warnings) {
        return from.now().isEmpty()
                ? from
                : new CancelledStops(problem, from).drop(from.now().get(), warnings);
    }

    private Replanning drop(LocalDateTime now, List<String> warnings) {
        Map<Integer, List<FarmStop>> cancelled = new TreeMap<>();
        for (int i = 0; i < tours.size(); i++) {
            Tour tour = tours.get(i);
            List<FarmStop> stops = tour.stops().stream()
                    .filter(stop -> from.hasDeparted(tour)
                            && !index.orders().containsKey(stop.order())
                            && !stop.start().isBefore(now))
                    .toList();
            stops.forEach(stop -> warnings.add("Order " + stop.order() + " is cancelled, and " + tour.vehicle()
                    + " has departed for it at " + tour.depart() + ". Tell the driver."));
            if (!stops.isEmpty()) {
                cancelled.put(i, stops);
                tours.set(i, without(tour, stops));
            }
        }
        cancelled.forEach((at, stops) -> advanceIfNeeded(at, stops.get(0).start(), now));
        tours.removeAll(cancelled.keySet().stream()
                .map(tours::get)
                .filter(tour -> tour.stops().isEmpty())
                .toList());
        Replanning.Builder kept = Replanning.builder(
                        from.earlier().toBuilder().tours(tours).build())
                .now(now);
        from.changeCost().ifPresent(kept::changeCost);
        from.retimeCost().ifPresent(kept::retimeCost);
        return kept.build();
    }

    /** The other animals keep their pens, unless the decks that are left would then be out of order. */
    private Tour without(Tour tour, List<FarmStop> cancelled) {
        List<FarmStop> stops =
                tour.stops().stream().filter(stop -> !cancelled.contains(stop)).toList();
        Set<String> orders = stops.stream().map(FarmStop::order).collect(Collectors.toSet());
        List<Pen> pens = tour.pens().stream()
                .map(pen -> Pen.of(
                        pen.section(),
                        pen.animals().stream()
                                .filter(lot -> orders.contains(lot.order()))
                                .toList()))
                .filter(pen -> !pen.animals().isEmpty())
                .toList();
        Tour shorter = tour.toBuilder().stops(stops).pens(pens).build();
        if (evaluator.checkTours(List.of(shorter), OmittedTours.NONE).stream()
                .noneMatch(violation -> violation.rule() == Rule.L4)) {
            return shorter;
        }
        ResolvedTour load = index.resolve(shorter);
        PenAssigner assigner = new PenAssigner(new AnimalKinds(index.problem().categories(), load.orders()));
        return shorter.toBuilder()
                .pens(assigner.pensOfWhatFits(
                        new VehicleBody(load.vehicle()),
                        IntStream.range(0, load.size()).toArray()))
                .build();
    }

    /** Takes the least advance of the later stops that leaves the departed tours the fewest violations. */
    private void advanceIfNeeded(int at, LocalDateTime cancelledStart, LocalDateTime now) {
        Tour told = tours.get(at);
        LocalDateTime next = told.stops().stream()
                .map(FarmStop::start)
                .filter(start -> !start.isBefore(cancelledStart))
                .findFirst()
                .orElse(told.unloadStart());
        Tour best = told;
        int fewest = violationsOn(told.date());
        for (long advance = STEP_SECONDS;
                fewest > 0
                        && advance
                                <= Math.min(
                                        Units.DAY_SECONDS,
                                        Duration.between(now, next).toSeconds());
                advance += STEP_SECONDS) {
            tours.set(at, advanced(told, next, advance));
            int violations = violationsOn(told.date());
            if (violations < fewest) {
                fewest = violations;
                best = tours.get(at);
            }
        }
        tours.set(at, best);
    }

    private int violationsOn(LocalDate date) {
        return evaluator
                .checkTours(
                        tours.stream()
                                .filter(tour -> tour.date().equals(date)
                                        && from.hasDeparted(tour)
                                        && !tour.stops().isEmpty())
                                .toList(),
                        OmittedTours.NONE)
                .size();
    }

    private static Tour advanced(Tour tour, LocalDateTime from, long seconds) {
        return tour.toBuilder()
                .stops(tour.stops().stream()
                        .map(stop -> stop.start().isBefore(from)
                                ? stop
                                : FarmStop.of(stop.order(), stop.start().minusSeconds(seconds)))
                        .toList())
                .unloadStart(tour.unloadStart().minusSeconds(seconds))
                .washStart(tour.washStart().minusSeconds(seconds))
                .build();
    }
}
