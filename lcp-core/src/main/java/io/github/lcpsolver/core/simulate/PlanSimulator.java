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

/** Simulates one plan, any number of times. */
public final class PlanSimulator {
    /** In the order of the plan. */
    final List<SimulatedTour> tours = new ArrayList<>();

    final List<SimulatedSlaughterLine> lines = new ArrayList<>();

    private final ProblemIndex index;
    private final List<SimulatedTour> firstTours = new ArrayList<>();
    private final List<InputError> errors = new ArrayList<>();

    /** The mean and the maximum of a duration in seconds, over animals. */
    private static final class DurationStatistics {
        double heads;
        double sum;
        double longest;

        void add(double addedHeads, double meanSeconds, double longestSeconds) {
            heads += addedHeads;
            sum += addedHeads * meanSeconds;
            longest = addedHeads > 0 ? Math.max(longest, longestSeconds) : longest;
        }

        Duration mean() {
            return Duration.ofSeconds(heads == 0 ? 0 : Math.round(sum / heads));
        }
    }

    public PlanSimulator(Problem problem, Plan plan) {
        index = new ProblemIndex(problem);
        List<Tour> planTours = plan.tours();
        IntStream.range(0, planTours.size()).forEach(tourIndex -> checkIds(planTours.get(tourIndex), tourIndex));
        throwIfAny();
        Map<Integer, SimulatedTour> byIndex = new TreeMap<>();
        Map<String, SimulatedTour> last = new HashMap<>();
        for (int tourIndex : IntStream.range(0, planTours.size())
                .boxed()
                .sorted(Comparator.<Integer, LocalDate>comparing(
                                i -> planTours.get(i).date())
                        .thenComparing(i -> planTours.get(i).depart()))
                .toList()) {
            ResolvedTour resolved = index.resolve(planTours.get(tourIndex));
            SimulatedTour before = last.get(resolved.vehicle().id());
            boolean sameDay = before != null
                    && before.planned.source().date().equals(resolved.source().date());
            Place origin =
                    before != null && sameDay ? before.planned.abattoir().place() : problem.homeOf(resolved.vehicle());
            SimulatedTour tour = new SimulatedTour(index, resolved, driveSeconds(resolved, origin, tourIndex));
            if (before == null) {
                firstTours.add(tour);
            } else {
                tour.follow(before);
            }
            last.put(resolved.vehicle().id(), tour);
            byIndex.put(tourIndex, tour);
        }
        throwIfAny();
        tours.addAll(byIndex.values());
        problem.abattoirs()
                .forEach(abattoir -> abattoir.lairage()
                        .keySet()
                        .forEach(type -> lines.add(new SimulatedSlaughterLine(index, abattoir, type, tours))));
    }

    /** Runs the plan once, with the problem's times. */
    public Simulation asPlanned() {
        run(DurationModel.AS_PLANNED);
        return Simulation.builder(
                        lines.stream().map(SimulatedSlaughterLine::outcome).toList(),
                        tours.stream().map(SimulatedTour::outcome).toList(),
                        categories())
                .build();
    }

    void run(DurationModel durations) {
        for (SimulatedTour tour : tours) {
            tour.endedLineStop = false;
            tour.overfilled = false;
        }
        new VehicleEventLoop(durations).run(firstTours);
        lines.forEach(SimulatedSlaughterLine::run);
    }

    private List<CategoryOutcome> categories() {
        Map<String, DurationStatistics> rides = new HashMap<>();
        Map<String, DurationStatistics> waits = new HashMap<>();
        for (SimulatedTour tour : tours) {
            for (int stop = 0; stop < tour.stopStarts.length; stop++) {
                double ride = (double) (tour.unloadEnd - tour.stopStarts[stop]);
                tour.planned
                        .orders()
                        .get(stop)
                        .animals()
                        .forEach(lot -> rides.computeIfAbsent(lot.category(), id -> new DurationStatistics())
                                .add(lot.count(), ride, ride));
            }
        }
        lines.forEach(line -> line.reportWaits(
                (category, heads, mean, longest) -> waits.computeIfAbsent(category.id(), id -> new DurationStatistics())
                        .add(heads, mean, longest)));
        List<CategoryOutcome> outcomes = new ArrayList<>();
        for (Category category : index.problem().categories()) {
            DurationStatistics ride = rides.get(category.id());
            DurationStatistics wait = waits.getOrDefault(category.id(), new DurationStatistics());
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

    private long[] driveSeconds(ResolvedTour resolved, Place origin, int tourIndex) {
        List<Place> places = new ArrayList<>(List.of(origin));
        resolved.orders().forEach(order -> places.add(index.farm(order).place()));
        places.add(resolved.abattoir().place());
        long[] drives = new long[places.size() - 1];
        for (int i = 0; i < drives.length; i++) {
            Optional<Leg> leg = index.problem().travel().leg(places.get(i), places.get(i + 1));
            drives[i] = leg.map(Leg::seconds).orElse(0);
            if (leg.isEmpty()) {
                addError(
                        tourIndex,
                        "there is no road from " + places.get(i).id() + " to "
                                + places.get(i + 1).id());
            }
        }
        return drives;
    }

    private void checkIds(Tour tour, int tourIndex) {
        requireKnown(tourIndex, "vehicle", tour.vehicle(), index.vehicles().keySet());
        requireKnown(tourIndex, "abattoir", tour.abattoir(), index.abattoirs().keySet());
        tour.stops()
                .forEach(stop -> requireKnown(
                        tourIndex, "order", stop.order(), index.orders().keySet()));
    }

    private void requireKnown(int tourIndex, String kind, String id, Set<String> ids) {
        if (!ids.contains(id)) {
            addError(tourIndex, "the problem has no " + kind + " \"" + id + "\"");
        }
    }

    private void addError(int tourIndex, String cause) {
        errors.add(InputError.of(
                "tours[" + tourIndex + "]", "tours[" + tourIndex + "]", cause + ", so the tour cannot be driven."));
    }

    private void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }
}
