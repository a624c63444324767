package io.github.lcpsolver.core.evaluator.model;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.Replanning;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.SlaughterChoice;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.Commitment;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.Present;
import io.github.lcpsolver.core.rules.check.ReportedSlaughter;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.VehicleState;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What is left to plan at the present moment. The search does not see the tours that have ended. Each other tour that
 * has departed is to it the first of its shift, and sets out from where the vehicle is: its first stops stand for the
 * animals on board, and take no time. A tour that is <em>closed</em> to changes does so from its ramp, at fixed times.
 */
public final class Remainder {
    /** The problem as it was given, and the same with the events of its lines. */
    public final Problem stated;

    public final Problem problem;

    /** The earlier plan in the form that the search sees, and the charges for changing it. */
    public final Replanning from;

    public final Present present;
    final RemainingStock stock;

    /** The earlier plan, with the effects of all events. */
    private final Plan plan;

    private final ReportedSlaughter slaughter;

    /** By vehicle. A closed tour is among its past ones. */
    private final Map<String, Commitment> vehicles = new LinkedHashMap<>();

    /** By order: the vehicle that has it on board. */
    private final Map<String, VehicleState> carriers = new HashMap<>();

    private final Set<String> delivered = new HashSet<>();

    /**
     * @param plan has only tours that can be driven among those that have departed
     * @param states those of the plan's vehicles, with each tour that is to stay closed among the past ones
     */
    public Remainder(Present present, Plan plan, List<VehicleState> states, Replanning charges) {
        this.present = present;
        this.plan = plan;
        stated = present.index.problem();
        slaughter = new ReportedSlaughter(stated, plan);
        problem = slaughter.problemToChoose();
        List<Tour> earlier = new ArrayList<>();
        for (VehicleState state : states) {
            vehicles.put(state.vehicle().id(), Commitment.of(present.index, state));
            state.past().forEach(tour -> tour.tour().orders().forEach(order -> delivered.add(order.id())));
            load(state).forEach(stop -> carriers.put(stop.order(), state));
            resumed(state).ifPresent(earlier::add);
        }
        delivered.removeAll(carriers.keySet());
        plan.tours().stream()
                .filter(tour -> EpochSeconds.of(tour.depart()) >= present.now)
                .forEach(earlier::add);
        from = replanning(charges, plan.toBuilder().tours(earlier).build());
        stock = new RemainingStock(present, slaughter.abattoirs, states);
    }

    /** Returns the same with other tours, in the search's form, as its earlier plan. */
    public Remainder withEarlier(List<Tour> tours) {
        return new Remainder(this, tours);
    }

    private Remainder(Remainder other, List<Tour> tours) {
        stated = other.stated;
        problem = other.problem;
        present = other.present;
        stock = other.stock;
        plan = other.plan;
        slaughter = other.slaughter;
        vehicles.putAll(other.vehicles);
        carriers.putAll(other.carriers);
        delivered.addAll(other.delivered);
        from = replanning(other.from, other.plan.toBuilder().tours(tours).build());
    }

    private static Replanning replanning(Replanning charges, Plan earlier) {
        return Replanning.builder(earlier)
                .now(earlier.now())
                .changeCost(charges.changeCost())
                .retimeCost(charges.retimeCost())
                .build();
    }

    /** Returns the last past tour, if it still needs the docks. */
    static Optional<TimedTour> closed(VehicleState state) {
        return state.past().stream()
                .skip(Math.max(0, state.past().size() - 1))
                .filter(tour -> state.underWay().isEmpty()
                        && tour.tour().size() > 0
                        && tour.tour().washEnd() > state.now())
                .findFirst();
    }

    /** Returns the stops whose animals a vehicle has on board, or is bound to deliver. */
    static List<FarmStop> load(VehicleState state) {
        return state.underWay()
                .map(TourUnderWay::load)
                .or(() -> closed(state).map(tour -> tour.tour().source().stops()))
                .orElse(List.of());
    }

    /**
     * Returns when the search's form of a departed tour sets out. A trailer takes its time at every first stop, so a
     * tour with animals on board is taken to have begun that much earlier.
     */
    static long resumesAt(VehicleState state) {
        long leaves = state.underWay()
                .map(TourUnderWay::leaves)
                .orElseGet(() -> closed(state).orElseThrow().unloading().start());
        return leaves - (load(state).isEmpty() ? 0 : trailerSeconds(state));
    }

    private static long trailerSeconds(VehicleState state) {
        return state.vehicle()
                .trailer()
                .map(trailer -> trailer.stopTime().toSeconds())
                .orElse(0L);
    }

    private static Optional<Tour> resumed(VehicleState state) {
        return state.underWay()
                .map(TourUnderWay::planned)
                .or(() -> closed(state).map(tour -> tour.tour().source()))
                .filter(tour -> !tour.isEmptyRun())
                .map(tour -> {
                    LocalDateTime depart = EpochSeconds.at(resumesAt(state));
                    List<FarmStop> stops = new ArrayList<>(tour.stops());
                    for (int i = load(state).size() - 1; i >= 0; i--) {
                        stops.set(i, stops.get(i).at(depart.plusSeconds(i == 0 ? 0 : trailerSeconds(state))));
                    }
                    return tour.toBuilder()
                            .depart(depart)
                            .stops(stops)
                            .waypoints(List.of())
                            .pinned(state.underWay().isEmpty())
                            .build();
                });
    }

    public Commitment commitment(String vehicle) {
        return requireNonNull(vehicles.get(vehicle));
    }

    Collection<Commitment> commitments() {
        return vehicles.values();
    }

    /** Returns the vehicle that has an order on board. */
    Optional<VehicleState> carrierOf(String order) {
        return Optional.ofNullable(carriers.get(order));
    }

    /** Returns whether an order's tour has ended. */
    public boolean isDelivered(String order) {
        return delivered.contains(order);
    }

    /** Returns the tours that nothing can change. */
    public List<TimedTour> pastTours() {
        return vehicles.values().stream()
                .flatMap(own -> own.state().past().stream())
                .toList();
    }

    /** Returns the head counts that the events have settled. */
    public List<SlaughterChoice> settledCounts() {
        return slaughter.settled;
    }

    /** Returns the whole plan, given the search's tours: by day, vehicle and departure. It has no head counts. */
    public Plan.Builder whole(List<Tour> open) {
        Map<String, List<Tour>> byVehicle = open.stream()
                .sorted(Comparator.comparing(Tour::date).thenComparing(Tour::depart))
                .map(this::withTransfers)
                .collect(Collectors.groupingBy(Tour::vehicle, LinkedHashMap::new, Collectors.toList()));
        List<Tour> tours = new ArrayList<>();
        vehicles.forEach((id, own) ->
                tours.addAll(whole(own.state(), new ArrayList<>(byVehicle.getOrDefault(id, List.of())))));
        byVehicle.keySet().removeAll(vehicles.keySet());
        byVehicle.values().forEach(tours::addAll);
        tours.sort(Comparator.comparing(Tour::date));
        return plan.toBuilder().tours(tours).slaughter(List.of());
    }

    private List<Tour> whole(VehicleState state, List<Tour> open) {
        if (closed(state).isPresent()) {
            open.removeIf(tour -> tour.stops().stream().anyMatch(stop -> carriers.containsKey(stop.order())));
        }
        List<Tour> tours = state.pastTours();
        if (state.underWay().isPresent()) {
            TourUnderWay tour = state.underWay().get();
            boolean goesOn = !open.isEmpty()
                    && open.get(0).date().equals(tour.planned().date())
                    && present.index.unknownIds(open.get(0)).isEmpty();
            tours.add(
                    goesOn
                            ? tour.join(open.remove(0))
                            : state.straightTo(tour.timed().tour().abattoir()));
        } else if (!tours.isEmpty()
                && !open.isEmpty()
                && open.get(0).date().equals(tours.get(tours.size() - 1).date())) {
            // The next departure shows that the vehicle stood until then.
            tours.set(
                    tours.size() - 1, state.past().get(tours.size() - 1).tour().source());
        }
        tours.addAll(open);
        return tours;
    }

    /** Returns a tour whose stops are where their animals are. */
    public Tour withTransfers(Tour tour) {
        List<FarmStop> stops = tour.stops().stream()
                .map(stop -> new FarmStop(stop.order(), stop.start(), present.breakdowns.transferOf(stop.order())))
                .toList();
        return tour.toBuilder().stops(stops).build();
    }
}
