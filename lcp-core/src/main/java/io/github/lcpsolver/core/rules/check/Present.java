package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** What a plan has fixed at its present moment, and so what is too late to mend. */
public final class Present {
    /** In {@link EpochSeconds}. */
    public final long now;

    public final ProblemIndex index;
    public final Breakdowns breakdowns;

    /** By vehicle, in the order of the problem. */
    public final List<Commitment> commitments;

    /** By abattoir, and then by order that no vehicle has on board: the soonest end of its unloading. */
    private final Map<String, Map<Order, Long>> soonest = new HashMap<>();

    /** Takes the plan's tours by vehicle, day and departure. */
    public Present(ProblemIndex index, Plan plan, List<TimedTour> tours, long now) {
        this.index = index;
        this.now = now;
        breakdowns = new Breakdowns(index, plan);
        commitments = VehicleState.ofFleet(index.problem(), tours, now).stream()
                .map(state -> Commitment.of(index, state))
                .toList();
    }

    /** Returns the tours of all commitments. */
    public List<TimedTour> tours() {
        return commitments.stream().flatMap(own -> own.timed().stream()).toList();
    }

    /** Returns the outlook of a line, given an abattoir whose past head counts are the true ones. */
    public StockOutlook outlook(Abattoir abattoir, String type) {
        return StockOutlook.of(this, abattoir, type);
    }

    /** Returns the deliveries that nothing can prevent, each at its last moment. */
    LineDeliveries latestDeliveries(Abattoir abattoir, String type) {
        return committed(
                abattoir, type, tour -> Math.max(0, index.problem().maxWait().toSeconds() - tour.waited()));
    }

    /** Returns all deliveries that there can be, each at its first moment. */
    LineDeliveries earliestDeliveries(Abattoir abattoir, String type) {
        LineDeliveries deliveries = committed(abattoir, type, tour -> 0);
        soonest.computeIfAbsent(abattoir.id(), id -> soonestUnloadings(abattoir)).entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> {
                    long heads = entry.getKey().animals().stream()
                            .filter(lot -> index.category(lot).type().equals(type))
                            .mapToLong(Lot::count)
                            .sum();
                    if (heads > 0) {
                        deliveries.add(entry.getValue(), heads, 0, 0);
                    }
                });
        return deliveries;
    }

    /** Returns the deliveries of the commitments, with some waiting for each tour under way. */
    public LineDeliveries committed(Abattoir abattoir, String type, ToLongFunction<TourUnderWay> waiting) {
        LineDeliveries deliveries = new LineDeliveries();
        for (Commitment own : commitments) {
            for (int i = 0; i < own.timed().size(); i++) {
                ResolvedTour tour = own.timed().get(i).tour();
                if (tour.abattoir().id().equals(abattoir.id()) && tour.headsOf(type) > 0) {
                    long wait = i < own.state().past().size()
                            ? 0
                            : waiting.applyAsLong(own.state().underWay().orElseThrow());
                    deliveries.add(tour.unloadEnd() + wait, tour.headsOf(type), 0, 0);
                }
            }
        }
        return deliveries;
    }

    private Map<Order, Long> soonestUnloadings(Abattoir abattoir) {
        List<Tour> committed =
                tours().stream().map(tour -> tour.tour().source()).toList();
        Map<Order, Long> ends = new LinkedHashMap<>();
        for (Order order : PlainEvaluator.unassignedOrders(index.problem(), committed)) {
            if (order.mayGoTo(abattoir.id())) {
                FarmStop stop = new FarmStop(order.id(), EpochSeconds.at(0), breakdowns.transferOf(order.id()));
                ends.put(
                        order,
                        commitments.stream()
                                .mapToLong(own -> soonestUnloading(own.state(), stop, abattoir))
                                .reduce(DueCurve.NEVER, Math::min));
            }
        }
        return ends;
    }

    private long soonestUnloading(VehicleState state, FarmStop stop, Abattoir abattoir) {
        Vehicle vehicle = state.vehicle();
        LocalDate today = EpochSeconds.at(now).toLocalDate();
        CollectionDay day = index.days().get(today);
        long ready = Math.max(
                Math.max(
                        breakdowns.availableFrom(vehicle.id(), now),
                        state.underWay().map(TourUnderWay::leaves).orElse(state.freeAt())),
                day != null && index.runsOn(vehicle, today)
                        ? EpochSeconds.of(today, day.firstDeparture())
                        : EpochSeconds.of(today, LocalTime.MAX));
        Place from = state.underWay()
                .map(TourUnderWay::place)
                .orElseGet(() -> VehicleState.on(state.past(), today).stream()
                        .map(tour -> tour.tour().destination())
                        .reduce(index.problem().homeOf(vehicle), (first, second) -> second));
        ResolvedTour alone = index.resolve(Tour.builder(vehicle.id(), today, abattoir.id())
                .addStop(stop)
                .unloadStart(EpochSeconds.at(0))
                .build());
        Place farm = alone.farm(0).place();
        return ready
                + Way.seconds(alone, from, farm)
                + alone.stopSeconds(0)
                + Way.seconds(alone, farm, abattoir.place())
                + alone.unloadEnd();
    }
}
