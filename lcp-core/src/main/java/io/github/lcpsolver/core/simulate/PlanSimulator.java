package io.github.lcpsolver.core.simulate;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Leg;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.simulation.CategoryOutcome;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.core.check.ProblemIndex;
import io.github.lcpsolver.core.check.ResolvedTour;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A plan made ready to be run, as often as needed. */
public final class PlanSimulator {
    /** In the order of the plan. */
    final List<SimulatedTour> journeys = new ArrayList<>();

    final List<SimulatedSlaughterLine> lines = new ArrayList<>();

    private final ProblemIndex catalog;
    private final List<SimulatedTour> firstTours = new ArrayList<>();
    private final List<InputError> errors = new ArrayList<>();

    /** Animals, and the sum and the greatest of the seconds that they spent on something. */
    private static final class Tally {
        double heads;
        double sum;
        double longest;

        void add(double more, double meanSeconds, double longestSeconds) {
            heads += more;
            sum += more * meanSeconds;
            longest = more > 0 ? Math.max(longest, longestSeconds) : longest;
        }

        Duration mean() {
            return Duration.ofSeconds(heads == 0 ? 0 : Math.round(sum / heads));
        }
    }

    public PlanSimulator(Problem problem, Plan plan) {
        catalog = new ProblemIndex(problem);
        List<Tour> tours = plan.tours();
        IntStream.range(0, tours.size()).forEach(index -> checkIds(tours.get(index), index));
        throwIfAny();
        Map<Integer, SimulatedTour> byIndex = new TreeMap<>();
        Map<String, SimulatedTour> last = new HashMap<>();
        for (int index : IntStream.range(0, tours.size())
                .boxed()
                .sorted(Comparator.<Integer, LocalDate>comparing(
                                i -> tours.get(i).date())
                        .thenComparing(i -> tours.get(i).depart()))
                .toList()) {
            ResolvedTour trip = catalog.trip(tours.get(index));
            SimulatedTour before = last.get(trip.vehicle().id());
            boolean sameDay = before != null
                    && before.trip.tour().date().equals(trip.tour().date());
            Place origin = before != null && sameDay ? before.trip.abattoir().place() : problem.homeOf(trip.vehicle());
            SimulatedTour journey = new SimulatedTour(catalog, trip, drives(trip, origin, index));
            if (before == null) {
                firstTours.add(journey);
            } else {
                journey.follow(before);
            }
            last.put(trip.vehicle().id(), journey);
            byIndex.put(index, journey);
        }
        throwIfAny();
        journeys.addAll(byIndex.values());
        problem.abattoirs()
                .forEach(abattoir -> abattoir.lairage()
                        .keySet()
                        .forEach(type -> lines.add(new SimulatedSlaughterLine(catalog, abattoir, type, journeys))));
    }

    /** Runs the plan once, with the problem's times. */
    public Simulation asPlanned() {
        run(DurationModel.AS_PLANNED);
        return Simulation.builder(
                        lines.stream().map(SimulatedSlaughterLine::outcome).toList(),
                        journeys.stream().map(SimulatedTour::outcome).toList(),
                        categories())
                .build();
    }

    void run(DurationModel pace) {
        for (SimulatedTour journey : journeys) {
            journey.endedStop = false;
            journey.overfilled = false;
        }
        new VehicleEventLoop(pace).run(firstTours);
        lines.forEach(SimulatedSlaughterLine::run);
    }

    private List<CategoryOutcome> categories() {
        Map<String, Tally> rides = new HashMap<>();
        Map<String, Tally> waits = new HashMap<>();
        for (SimulatedTour journey : journeys) {
            for (int stop = 0; stop < journey.starts.length; stop++) {
                double ride = (double) (journey.unloadEnd - journey.starts[stop]);
                journey.trip
                        .orders()
                        .get(stop)
                        .animals()
                        .forEach(lot -> rides.computeIfAbsent(lot.category(), id -> new Tally())
                                .add(lot.count(), ride, ride));
            }
        }
        lines.forEach(line -> line.countWaits((category, heads, mean, longest) ->
                waits.computeIfAbsent(category.id(), id -> new Tally()).add(heads, mean, longest)));
        List<CategoryOutcome> outcomes = new ArrayList<>();
        for (Category category : catalog.problem().categories()) {
            Tally ride = rides.get(category.id());
            Tally wait = waits.getOrDefault(category.id(), new Tally());
            if (ride != null) {
                outcomes.add(CategoryOutcome.builder(category.id(), Math.round(ride.heads))
                        .meanRide(ride.mean())
                        .longestRide(Duration.ofSeconds(Math.round(ride.longest)))
                        .meanLairage(wait.mean())
                        .longestLairage(Duration.ofSeconds(Math.round(wait.longest)))
                        .build());
            }
        }
        return outcomes;
    }

    private long[] drives(ResolvedTour trip, Place origin, int index) {
        List<Place> places = new ArrayList<>(List.of(origin));
        trip.orders().forEach(order -> places.add(catalog.farm(order).place()));
        places.add(trip.abattoir().place());
        long[] drives = new long[places.size() - 1];
        for (int i = 0; i < drives.length; i++) {
            Optional<Leg> leg = catalog.problem().travel().leg(places.get(i), places.get(i + 1));
            drives[i] = leg.map(Leg::seconds).orElse(0);
            if (leg.isEmpty()) {
                refuse(
                        index,
                        "there is no road from " + places.get(i).id() + " to "
                                + places.get(i + 1).id());
            }
        }
        return drives;
    }

    private void checkIds(Tour tour, int index) {
        known(index, "vehicle", tour.vehicle(), catalog.vehicles().keySet());
        known(index, "abattoir", tour.abattoir(), catalog.abattoirs().keySet());
        tour.stops()
                .forEach(stop ->
                        known(index, "order", stop.order(), catalog.orders().keySet()));
    }

    private void known(int index, String kind, String id, Set<String> ids) {
        if (!ids.contains(id)) {
            refuse(index, "the problem has no " + kind + " \"" + id + "\"");
        }
    }

    private void refuse(int index, String cause) {
        errors.add(InputError.of(
                "tours[" + index + "]", "tours[" + index + "]", cause + ", so the tour cannot be driven."));
    }

    private void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }
}
