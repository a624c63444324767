package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.StockRules;
import io.github.lcpsolver.core.rules.check.TimedShift;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.packing.FitVerdict;
import io.github.lcpsolver.core.rules.packing.PenAssigner;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best places for an order that a plan lacks. It lists each index of each tour and each free turn, for each
 * period, by the stock's violation and then by an estimate of the cost. From the top, it takes those that have pens and
 * times.
 */
public final class PlaceRanker {

    private final EditablePlan plan;
    private final CompiledProblem compiled;
    private final Instance instance;
    private final String id;
    private final int order;
    private final Deliveries deliveries;
    private final PenAssigner pens;
    private final List<Candidate> candidates = new ArrayList<>();

    /** A changed plan with its verdict. */
    public record Ranked(EditablePlan plan, Verdict verdict) {}

    /**
     * A sketch with a time for its unloading. It is {@code away} so many periods from the one that its tour has now.
     */
    private record Candidate(TourSketch sketch, Deliveries.Arrival arrival, double estimate, int away) {
        /** One place is offered for each tour, and one for the new tours of each shift. */
        List<Object> group() {
            return List.of(sketch.vehicle(), sketch.date(), sketch.replaced().isPresent() ? sketch.turn() : -1);
        }
    }

    public PlaceRanker(EditablePlan plan, String id) {
        this.plan = plan;
        this.id = id;
        compiled = plan.compiled;
        instance = compiled.instance;
        order = compiled.order(id);
        deliveries = new Deliveries(compiled, plan.stillToUnload());
        pens = new PenAssigner(instance.orders.animals);
        plan.stillToUnload().stream()
                .filter(tour -> plan.isChangeable(tour.tour().source()))
                .forEach(this::listIndices);
        Map<List<Integer>, List<Deliveries.Arrival>> ifAlone = new HashMap<>();
        IntStream.range(0, instance.shifts).forEach(shift -> listNewTours(shift, ifAlone));
        candidates.sort(Comparator.comparing(Candidate::arrival, Deliveries.BEST_FIRST)
                .thenComparingDouble(Candidate::estimate)
                .thenComparingInt(Candidate::away));
    }

    /**
     * Returns up to so many changed plans, the best first. Places without valid times come only if the others are too
     * few.
     */
    public List<Ranked> best(int count) {
        Map<List<Object>, EditablePlan> found = new LinkedHashMap<>();
        IdentityHashMap<TourSketch, Boolean> possible = new IdentityHashMap<>();
        for (int i = 0; i < candidates.size() && found.size() < count; i++) {
            Candidate next = candidates.get(i);
            if (!found.containsKey(next.group()) && possible.computeIfAbsent(next.sketch(), this::isPossible)) {
                new TourTimer(plan, next.sketch())
                        .within(next.arrival().window())
                        .ifPresent(tour -> found.put(next.group(), plan.with(next.sketch(), tour)));
            }
        }
        for (int i = 0; i < candidates.size() && found.size() < count; i++) {
            TourSketch sketch = candidates.get(i).sketch();
            found.computeIfAbsent(candidates.get(i).group(), unused -> plan.with(sketch));
        }
        return found.values().stream()
                .map(changed -> new Ranked(changed, changed.evaluator.evaluate(changed.plan)))
                .sorted(Comparator.comparingLong(
                                (Ranked ranked) -> violations(ranked, false).count())
                        // A minute of waiting or staying counts as one head.
                        .thenComparingDouble(ranked -> violations(ranked, true)
                                .mapToDouble(
                                        violation -> violation.amount() / (violation.unit() == Unit.SECONDS ? 60 : 1))
                                .sum())
                        .thenComparingDouble(ranked -> ranked.verdict().cost()
                                + ranked.plan().evaluator.extraCost(ranked.plan().plan)))
                .toList();
    }

    private static Stream<Violation> violations(Ranked ranked, boolean ofStock) {
        return ranked.verdict().violations().stream()
                .filter(violation -> StockRules.RULES.contains(violation.rule()) == ofStock);
    }

    private void listIndices(TimedTour timed) {
        Tour tour = timed.tour().source();
        VehicleData vehicle = compiled.vehicle(tour.vehicle());
        AbattoirData abattoir = compiled.abattoir(tour.abattoir());
        int day = compiled.day(tour.date());
        Route route = compiled.route(TourSketch.ordersOf(tour));
        if (!mayTake(vehicle, day, abattoir, route)) {
            return;
        }
        int shift = compiled.shift(tour.vehicle(), tour.date());
        int origin = plan.hasDeparted(tour) && shift >= 0
                ? instance.bounds[shift].origin
                : instance.travel.numberOf(timed.stages().get(0).from().id());
        int now = deliveries.stepOf(timed);
        Route longer = new Route(instance);
        deliveries.remove(timed);
        List<Deliveries.Arrival> arrivals = deliveries.arrivals(
                Stream.concat(TourSketch.ordersOf(tour).stream(), Stream.of(id)).toList(), day, abattoir);
        deliveries.add(timed);
        for (int index = plan.begun(tour); index <= route.size; index++) {
            longer.setToInsertion(route, index, order);
            List<String> orders = new ArrayList<>(TourSketch.ordersOf(tour));
            orders.add(index, id);
            if (longer.summary.healthViolations <= route.summary.healthViolations) {
                TourSketch sketch = plan.sketch(tour, orders);
                double estimate = vehicle.costPerLength
                        * (double) (longer.lengthBetween(origin, abattoir.place)
                                - route.lengthBetween(origin, abattoir.place));
                arrivals.forEach(arrival ->
                        candidates.add(new Candidate(sketch, arrival, estimate, Math.abs(arrival.step() - now))));
            }
        }
    }

    private void listNewTours(int shift, Map<List<Integer>, List<Deliveries.Arrival>> byDayAndAbattoir) {
        VehicleData vehicle = instance.shiftVehicle[shift];
        int day = instance.shiftDay[shift];
        List<Tour> tours = plan.toursOf(vehicle.source.id(), instance.date(day));
        for (AbattoirData abattoir : instance.abattoirs) {
            boolean mayTake = tours.stream().filter(tour -> !tour.isEmptyRun()).count() < vehicle.source.maxTours()
                    && vehicle.mayUnloadAt[abattoir.number]
                    && mayTake(vehicle, day, abattoir, new Route(instance));
            for (int turn = plan.departed(vehicle.source.id(), instance.date(day));
                    turn <= tours.size() && mayTake;
                    turn++) {
                TourSketch sketch =
                        TourSketch.alone(id, vehicle.source.id(), instance.date(day), abattoir.source.id(), turn);
                double estimate = vehicle.costPerLength * (double) newTourDetour(vehicle, tours, turn, abattoir)
                        + (double) (instance.costModel.perTour + (tours.isEmpty() ? vehicle.costPerDay : 0));
                byDayAndAbattoir
                        .computeIfAbsent(
                                List.of(day, abattoir.number), key -> deliveries.arrivals(List.of(id), day, abattoir))
                        .forEach(arrival -> candidates.add(new Candidate(sketch, arrival, estimate, arrival.step())));
            }
        }
    }

    private long newTourDetour(VehicleData vehicle, List<Tour> tours, int turn, AbattoirData abattoir) {
        AbattoirData before =
                turn == 0 ? null : compiled.abattoir(tours.get(turn - 1).abattoir());
        int origin = before == null ? vehicle.home : before.place;
        long own = instance.travel.lengthVia(origin, instance.orders.place[order], abattoir.place);
        if (turn == tours.size()) {
            return own + vehicle.homeLength[abattoir.number] - (before == null ? 0 : vehicle.homeLength[before.number]);
        }
        int next = instance.orders
                .place[compiled.order(tours.get(turn).stops().get(0).order())];
        return own + instance.travel.length(abattoir.place, next) - instance.travel.length(origin, next);
    }

    private boolean mayTake(VehicleData vehicle, int day, AbattoirData abattoir, Route route) {
        return instance.compatibility.allows(order, vehicle, day, abattoir)
                && route.summary.weightKg + instance.orders.weightKg[order] <= vehicle.payloadKg
                && route.mayFit(vehicle, -1, order);
    }

    /**
     * Tests what does not depend on the period: the times, the pens, the roads, the driving and the caller's rules on
     * single tours.
     */
    private boolean isPossible(TourSketch sketch) {
        TourTimer timer = new TourTimer(plan, sketch);
        VehicleData vehicle = compiled.vehicle(sketch.vehicle());
        TimedTour tour = timer.untimed();
        return tour.stages().stream().allMatch(TimedTour.Stage::hasRoad)
                && keepsDrivingLimits(vehicle, sketch, tour)
                && instance.options.rules().tourRules().stream().allMatch(rule -> rule.excess(tour.facts()) == 0)
                && timer.isPossible()
                && fits(
                        vehicle,
                        sketch.orders().stream().mapToInt(compiled::order).toArray());
    }

    private boolean fits(VehicleData vehicle, int[] orders) {
        return instance.orders.carried[orders[0]]
                ? instance.topUpPacker(vehicle).pack(orders, orders.length).isPresent()
                : pens.assign(vehicle.body, orders, orders.length) == FitVerdict.YES;
    }

    private boolean keepsDrivingLimits(VehicleData vehicle, TourSketch sketch, TimedTour changed) {
        List<ResolvedTour> ofDay = new ArrayList<>();
        long ofOtherDays = ProblemIndex.drivenBeforeHorizon(
                plan.evaluator.index.problem(), vehicle.source, Units.mondayOf(sketch.date()));
        for (TimedTour other : plan.toursOf(sketch.vehicle())) {
            LocalDate date = other.tour().date();
            if (!date.equals(sketch.date())) {
                ofOtherDays += Units.mondayOf(date).equals(Units.mondayOf(sketch.date())) ? other.drivingSeconds() : 0;
            } else if (!sketch.replaces(other)) {
                ofDay.add(other.tour());
            }
        }
        ofDay.add(sketch.turn(), changed.tour());
        long driving = TimedShift.of(ofDay).drivingSeconds();
        return driving <= vehicle.maxDrivingSeconds && driving + ofOtherDays <= vehicle.maxWeekDrivingSeconds;
    }
}
