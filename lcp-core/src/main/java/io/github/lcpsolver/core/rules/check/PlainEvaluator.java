package io.github.lcpsolver.core.rules.check;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.CostBreakdown;
import io.github.lcpsolver.api.plan.CostBreakdown.Term;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourTimes;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.extend.OwnRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Computes the cost and the violations of plans for one problem. It is immutable. */
public final class PlainEvaluator {
    public final ProblemIndex index;
    private final Problem problem;
    private final OwnRuleChecker ownRules;

    /** By vehicle: what its rules gave for some tours, which they would give again for the same tours. */
    private final Map<String, CheckedVehicle> known;

    private record CheckedVehicle(List<Tour> tours, List<TimedTour> timed, List<Violation> violations) {}

    public PlainEvaluator(Problem problem) {
        this(problem, OwnRules.NONE);
    }

    /** Throws an {@link InvalidInputException} if the problem lacks a weight that its rules need. */
    public PlainEvaluator(Problem problem, OwnRules rules) {
        this(new ProblemIndex(problem), new OwnRuleChecker(problem, rules), Map.of());
        MissingWeights.reject(problem);
    }

    private PlainEvaluator(ProblemIndex index, OwnRuleChecker ownRules, Map<String, CheckedVehicle> known) {
        this.index = index;
        this.ownRules = ownRules;
        this.known = known;
        problem = index.problem();
    }

    /**
     * Returns an evaluator that gives the same answers, and gives them sooner for vehicles that have their tours of
     * this plan.
     */
    public PlainEvaluator remembering(Plan plan) {
        return new PlainEvaluator(
                index, ownRules, checkVehicles(plan.tours(), OmittedTours.NONE, new ViolationRecorder(List.of())));
    }

    /** Returns the cost and every broken rule. */
    public Verdict evaluate(Plan plan) {
        return evaluate(plan, new CostRecorder(null));
    }

    /** Returns the same cost by term and by tour. */
    public CostBreakdown costs(Plan plan) {
        CostBreakdown.Builder breakdown = CostBreakdown.builder();
        evaluate(plan, new CostRecorder(breakdown));
        return breakdown.build();
    }

    /** Returns what the caller's own rules charge, which is no part of the cost. */
    public double extraCost(Plan plan) {
        return ownRules.rules().isEmpty()
                ? 0
                : ownRules.check(timedTours(plan), Optional.empty(), new ViolationRecorder(List.of()));
    }

    private Verdict evaluate(Plan plan, CostRecorder costs) {
        ViolationRecorder recorder = new ViolationRecorder(List.of());
        checkEachOrderOnce(plan, recorder, costs);
        new Breakdowns(index, plan).check(recorder);
        Map<String, CheckedVehicle> vehicles = checkVehicles(plan.tours(), OmittedTours.NONE, recorder);
        List<TimedTour> timed = toursOf(vehicles);
        Optional<Present> present = plan.now().map(now -> new Present(index, plan, timed, EpochSeconds.of(now)));
        recordVehiclesAndDocks(vehicles, present, recorder);
        recordCostOfTours(timed, costs);
        ChosenSlaughter slaughter = new ChosenSlaughter(problem, plan.slaughter(), recorder);
        costs.add(Term.CHANGED_HEADS, problem.objective().perHeadChanged() * (double) slaughter.changedHeads());
        for (Abattoir abattoir : new ReportedSlaughter(problem, plan, slaughter).abattoirs) {
            List<ResolvedTour> delivering =
                    unloadingAt(abattoir, timed).stream().map(TimedTour::tour).toList();
            for (String type : abattoir.lairage().keySet()) {
                checkStock(abattoir, type, delivering, present, recorder, costs);
            }
        }
        ownRules.check(timed, present, recorder);
        return recorder.verdict(
                problem.rules(),
                costs.total(),
                timed.stream().mapToLong(TimedTour::metres).sum());
    }

    /** The outlook takes long to work out, so that is done only for a line that has a breach after the present. */
    private void checkStock(
            Abattoir abattoir,
            String type,
            List<ResolvedTour> tours,
            Optional<Present> present,
            ViolationRecorder recorder,
            CostRecorder costs) {
        Lairage lairage = requireNonNull(abattoir.lairage().get(type));
        StockRules stock = new StockRules(abattoir, type, lairage);
        FlowRules flow = new FlowRules(problem.rules(), abattoir, type, lairage);
        StockOutlook outlook = StockOutlook.OPEN;
        if (present.isPresent()) {
            outlook = new StockOutlook(present.get().now, present.get().now);
            ViolationRecorder trial = new ViolationRecorder(List.of());
            stock.check(tours, outlook, trial, new CostRecorder(null));
            flow.check(tours, outlook, trial);
            outlook = trial.recorded().isEmpty() ? outlook : present.get().outlook(abattoir, type);
        }
        stock.check(tours, outlook, recorder, costs);
        flow.check(tours, outlook, recorder);
    }

    /** Returns the violations of some tours of a plan, ignoring the other tours, rule O1 and the stock. */
    public List<Violation> checkTours(List<Tour> tours, OmittedTours omitted) {
        ViolationRecorder recorder = new ViolationRecorder(List.of());
        recordVehiclesAndDocks(checkVehicles(tours, omitted, recorder), Optional.empty(), recorder);
        return recorder.recorded();
    }

    /** Returns the times of the tours whose ids are all known, by day, vehicle and departure. */
    public List<TourTimes> tourTimes(Plan plan) {
        List<TourTimes> times = new ArrayList<>();
        for (List<TimedTour> shift : TimedShift.byShift(timedTours(plan))) {
            List<List<RequiredBreak>> breaks = RequiredBreaks.of(shift);
            for (int turn = 0; turn < shift.size(); turn++) {
                times.add(shift.get(turn).toTourTimes(breaks.get(turn)));
            }
        }
        times.sort(Comparator.comparing(tour -> tour.tour().date()));
        return List.copyOf(times);
    }

    /** Returns the same tours by vehicle, day and departure. */
    public List<TimedTour> timedTours(Plan plan) {
        return remembering(plan).rememberedTours();
    }

    /** Returns those of the plan that this remembers. */
    public List<TimedTour> rememberedTours() {
        return toursOf(known);
    }

    /** Returns the orders that are in none of the tours. */
    public static List<Order> unassignedOrders(Problem problem, List<Tour> tours) {
        Set<String> assigned = tours.stream()
                .flatMap(tour -> tour.stops().stream())
                .map(FarmStop::order)
                .collect(Collectors.toSet());
        return problem.orders().stream()
                .filter(order -> !assigned.contains(order.id()))
                .toList();
    }

    private static List<TimedTour> toursOf(Map<String, CheckedVehicle> vehicles) {
        return vehicles.values().stream()
                .flatMap(vehicle -> vehicle.timed().stream())
                .toList();
    }

    private void recordVehiclesAndDocks(
            Map<String, CheckedVehicle> vehicles, Optional<Present> present, ViolationRecorder recorder) {
        int number = 0;
        for (CheckedVehicle vehicle : vehicles.values()) {
            List<Violation> open = new ArrayList<>(vehicle.violations());
            if (present.isPresent()) {
                List<Violation> tooLate =
                        present.get().commitments.get(number++).tooLateAmong(open);
                tooLate.forEach(open::remove);
                recorder.tooLate().addAll(tooLate);
            }
            recorder.recorded().addAll(open);
        }
        long now = present.map(known -> known.now).orElse(DueCurve.ALWAYS);
        List<TimedTour> timed = toursOf(vehicles);
        problem.abattoirs()
                .forEach(abattoir -> new DockRules(abattoir, now, recorder).check(unloadingAt(abattoir, timed)));
    }

    private Map<String, CheckedVehicle> checkVehicles(List<Tour> tours, OmittedTours omitted, ViolationRecorder ofIds) {
        Map<String, List<Tour>> byVehicle = tours.stream()
                .sorted(Comparator.comparing(Tour::date).thenComparingLong(tour -> EpochSeconds.of(tour.depart())))
                .filter(tour -> isKnown(tour) || checkIds(tour, ofIds))
                .collect(Collectors.groupingBy(Tour::vehicle));
        Map<String, CheckedVehicle> checked = new LinkedHashMap<>();
        for (Vehicle vehicle : problem.vehicles()) {
            List<Tour> own = byVehicle.getOrDefault(vehicle.id(), List.of());
            CheckedVehicle result = omitted.equals(OmittedTours.NONE) ? known.get(vehicle.id()) : null;
            if (result == null || !result.tours().equals(own)) {
                ViolationRecorder recorder = new ViolationRecorder(List.of());
                List<TimedTour> timed = new VehicleRules(index, vehicle, omitted, recorder)
                        .check(own.stream().map(index::resolve).toList());
                result = new CheckedVehicle(own, timed, recorder.recorded());
            }
            checked.put(vehicle.id(), result);
        }
        return checked;
    }

    private boolean isKnown(Tour tour) {
        CheckedVehicle vehicle = known.get(tour.vehicle());
        return vehicle != null && vehicle.tours().contains(tour);
    }

    private static List<TimedTour> unloadingAt(Abattoir abattoir, List<TimedTour> tours) {
        return tours.stream()
                .filter(timed -> timed.tour().abattoir().id().equals(abattoir.id()))
                .toList();
    }

    private void checkEachOrderOnce(Plan plan, ViolationRecorder recorder, CostRecorder costs) {
        Map<String, Long> stops = plan.tours().stream()
                .flatMap(tour -> tour.stops().stream())
                .collect(Collectors.groupingBy(FarmStop::order, Collectors.counting()));
        for (Order order : problem.orders()) {
            long count = stops.getOrDefault(order.id(), 0L);
            costs.add(Term.SKIPPED_ORDERS, count == 0 ? order.skipCost().orElse(0) : 0);
            if (count > 1 || (count == 0 && order.skipCost().isEmpty())) {
                String message = count == 0 ? "it is not collected" : "it is in " + count + " stops";
                recorder.about(order.id(), null, "Order " + order.id())
                        .add(Rule.O1, (double) Math.abs(count - 1), Unit.COUNT, message);
            }
        }
    }

    /** A tour with an unknown id is reported, and not checked further. */
    private boolean checkIds(Tour tour, ViolationRecorder recorder) {
        List<ProblemIndex.UnknownId> unknown = index.unknownIds(tour);
        unknown.forEach(id -> recorder.aboutShift(tour.vehicle(), tour.date())
                .add(id.rule(), id.message() + ", so this tour is not counted"));
        return unknown.isEmpty();
    }

    private void recordCostOfTours(List<TimedTour> tours, CostRecorder costs) {
        Objective rates = problem.objective();
        Map<List<Object>, Long> lastEnds = new HashMap<>();
        for (TimedTour timed : tours) {
            ResolvedTour tour = timed.tour();
            Vehicle vehicle = tour.vehicle();
            costs.add(
                    tour.source(),
                    Term.DISTANCE,
                    rates.perKm() * vehicle.costFactor() * (double) timed.metres() / 1000);
            costs.add(
                    tour.source(),
                    Term.DRIVING_TIME,
                    rates.perHour() * vehicle.costFactor() * (double) timed.drivingSeconds() / 3600);
            costs.add(tour.source(), Term.TOURS, tour.source().isEmptyRun() ? 0 : rates.perTour());
            Long lastEnd = lastEnds.put(List.of(vehicle.id(), tour.date()), timed.end());
            costs.add(tour.source(), Term.VEHICLE_DAYS, lastEnd == null ? vehicle.costPerDay() : 0);
            long duty = timed.end() - (lastEnd == null ? tour.depart() : lastEnd);
            costs.add(tour.source(), Term.DUTY, rates.perDutyHour() * (double) duty / 3600);
            for (int stop = 0; stop < tour.size(); stop++) {
                for (Lot lot : tour.order(stop).animals()) {
                    costs.add(
                            tour.source(),
                            Term.RIDE,
                            lot.count()
                                    * index.category(lot).rideCostPerHour()
                                    * (double) timed.rideSeconds(stop)
                                    / 3600);
                }
            }
        }
    }
}
