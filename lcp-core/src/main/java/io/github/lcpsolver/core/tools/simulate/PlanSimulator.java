package io.github.lcpsolver.core.tools.simulate;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.simulation.CategoryOutcome;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.ReportedSlaughter;
import io.github.lcpsolver.core.rules.check.TimedShift;
import io.github.lcpsolver.core.rules.check.TimedTour;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Simulates one plan, any number of times. */
public final class PlanSimulator {
    /** In the order of the plan. */
    final List<SimulatedTour> tours;

    final List<SimulatedSlaughterLine> lines = new ArrayList<>();

    private final List<Category> categories;
    private final long now;
    private final List<SimulatedTour> firstTours = new ArrayList<>();
    private final List<InputError> errors = new ArrayList<>();

    /** The mean and the maximum of a duration in seconds, over animals. */
    static final class DurationStatistics {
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
        categories = problem.categories();
        now = plan.now().map(EpochSeconds::of).orElse(DueCurve.ALWAYS);
        ProblemIndex index = new ProblemIndex(problem);
        List<Tour> planTours = plan.tours();
        for (int i = 0; i < planTours.size(); i++) {
            for (ProblemIndex.UnknownId unknown : index.unknownIds(planTours.get(i))) {
                addError(i, unknown.message());
            }
        }
        throwIfAny();
        Comparator<Tour> byDeparture = Comparator.comparing(Tour::date).thenComparing(Tour::depart);
        SimulatedTour[] simulated = new SimulatedTour[planTours.size()];
        Map<String, SimulatedTour> lastOfVehicle = new HashMap<>();
        Map<List<Object>, List<Integer>> shifts = IntStream.range(0, simulated.length)
                .boxed()
                .sorted(Comparator.comparing(planTours::get, byDeparture))
                .collect(Collectors.groupingBy(
                        i -> List.of(
                                planTours.get(i).vehicle(), planTours.get(i).date()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Integer> positions : shifts.values()) {
            TimedShift shift = TimedShift.of(
                    positions.stream().map(planTours::get).map(index::resolve).toList());
            for (int turn = 0; turn < positions.size(); turn++) {
                simulated[positions.get(turn)] = append(shift.tours().get(turn), positions.get(turn), lastOfVehicle);
            }
        }
        throwIfAny();
        tours = List.of(simulated);
        for (Abattoir abattoir : new ReportedSlaughter(problem, plan).abattoirs) {
            abattoir.lairage()
                    .forEach((type, lairage) -> lines.add(new SimulatedSlaughterLine(abattoir, type, lairage, tours)));
        }
    }

    /** Makes a tour the next one of its vehicle. */
    private SimulatedTour append(TimedTour times, int tourIndex, Map<String, SimulatedTour> lastOfVehicle) {
        SimulatedTour tour = new SimulatedTour(times);
        SimulatedTour before = lastOfVehicle.put(times.tour().vehicle().id(), tour);
        times.allStages().forEach(stage -> stage.roadError().ifPresent(error -> addError(tourIndex, error)));
        if (before == null) {
            firstTours.add(tour);
        } else {
            tour.follow(before);
        }

        return tour;
    }

    /** Runs the plan once, with the problem's times. */
    public Simulation asPlanned() {
        run(DurationModel.AS_PLANNED);
        return new Simulation(
                lines.stream().map(SimulatedSlaughterLine::outcome).toList(),
                tours.stream().map(SimulatedTour::outcome).toList(),
                categories());
    }

    void run(DurationModel durations) {
        for (SimulatedTour tour : tours) {
            tour.endedLineStop = false;
            tour.overfilled = false;
        }
        runVehicles(durations);
        lines.forEach(SimulatedSlaughterLine::run);
    }

    void runVehicles(DurationModel durations) {
        new VehicleEventLoop(durations, now).run(firstTours);
    }

    private List<CategoryOutcome> categories() {
        Map<String, DurationStatistics> rides = new HashMap<>();
        Map<String, DurationStatistics> waits = new HashMap<>();
        for (SimulatedTour tour : tours) {
            for (int stop = 0; stop < tour.stopStarts.length; stop++) {
                double ride = (double) tour.rideSeconds(stop);
                for (Lot lot : tour.planned.order(stop).animals()) {
                    rides.computeIfAbsent(lot.category(), id -> new DurationStatistics())
                            .add(lot.count(), ride, ride);
                }
            }
        }
        for (SimulatedSlaughterLine line : lines) {
            line.addWaits(category -> waits.computeIfAbsent(category.id(), id -> new DurationStatistics()));
        }
        List<CategoryOutcome> outcomes = new ArrayList<>();
        for (Category category : categories) {
            DurationStatistics ride = rides.get(category.id());
            DurationStatistics wait = waits.getOrDefault(category.id(), new DurationStatistics());
            if (ride != null) {
                outcomes.add(new CategoryOutcome(
                        category.id(),
                        Math.round(ride.heads),
                        ride.mean(),
                        Duration.ofSeconds(Math.round(ride.longest)),
                        wait.mean(),
                        Duration.ofSeconds(Math.round(wait.longest))));
            }
        }
        return outcomes;
    }

    private void addError(int tourIndex, String cause) {
        String path = "tours[" + tourIndex + "]";
        errors.add(InputError.of(path, path, cause + ", so the tour cannot be driven."));
    }

    private void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }
}
