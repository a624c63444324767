package io.github.lcpsolver.core.tools.complete;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.SolveOptions;
import io.github.lcpsolver.core.evaluator.model.StopSignal;
import io.github.lcpsolver.core.evaluator.route.Route;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Move;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch;
import io.github.lcpsolver.core.evaluator.temporal.DisjunctiveSearch.Outcome;
import io.github.lcpsolver.core.evaluator.timetable.CheckedPlan;
import io.github.lcpsolver.core.evaluator.timetable.TimetableChooser;
import io.github.lcpsolver.core.evaluator.timetable.TimetableSearch;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.Robustness;
import io.github.lcpsolver.core.rules.packing.PenAssigner;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
import io.github.lcpsolver.core.search.SharedSearchData;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds pens and times for given tours. A solution cannot hold an order twice, or a tour on a day that its vehicle
 * lacks, so this works on a surrogate problem: it has an order for each stop, and a fleet that may drive what it is
 * given.
 */
public final class TourListCompleter {
    /** The limit on the {@link DisjunctiveSearch#work()} for a timetable. */
    private static final int MAX_WORK = 30_000_000;

    private final Problem problem;
    private final StopSignal stop;
    private final OwnRules rules;
    private final ProblemIndex index;
    private final PlainEvaluator evaluator;
    private final List<TourOutline> outlines;

    /** By order of the surrogate problem, whose id is its index: the original order. */
    private final List<Order> stops = new ArrayList<>();

    private final List<InputError> errors = new ArrayList<>();

    private Outcome outcome = Outcome.FOUND;

    public TourListCompleter(Problem problem, List<TourOutline> outlines, OwnRules rules, StopSignal stop) {
        this.rules = rules;
        this.stop = stop;
        this.problem = problem;
        this.outlines = List.copyOf(outlines);
        evaluator = new PlainEvaluator(problem, rules);
        index = evaluator.index;
        IntStream.range(0, outlines.size()).forEach(this::checkOutline);
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        outlines.forEach(tour -> tour.orders().forEach(id -> stops.add(index.order(id))));
    }

    public Plan plan() {
        Plan plan = outlines.isEmpty() ? check(List.of()).plan() : timedPlan();
        List<Unassigned> leftOut = PlainEvaluator.unassignedOrders(problem, plan.tours()).stream()
                .map(Order::id)
                .map(id -> Unassigned.of(id, Reason.OTHER, "Order " + id + " is in none of the listed tours."))
                .toList();
        return plan.toBuilder().unassigned(leftOut).build();
    }

    /** Returns, after {@link #plan()}, what is known of a valid timetable. */
    public Outcome outcome() {
        return outcome;
    }

    private void checkOutline(int position) {
        TourOutline tour = outlines.get(position);
        Consumer<String> error = message -> errors.add(InputError.of(
                "tours[" + position + "]", "a tour of " + tour.vehicle() + " on " + tour.date(), message));
        requireKnown("vehicle", tour.vehicle(), index.vehicles().keySet(), error);
        tour.orders()
                .forEach(order -> requireKnown("order", order, index.orders().keySet(), error));
        tour.abattoir()
                .ifPresent(abattoir ->
                        requireKnown("abattoir", abattoir, index.abattoirs().keySet(), error));
        if (tour.orders().isEmpty()) {
            error.accept("it has no stop.");
        }
        if (!index.days().containsKey(tour.date())) {
            error.accept("the problem has no such day. Is the list for another week?");
        } else if (problem.abattoirs().stream().noneMatch(abattoir -> isOpenTo(tour, abattoir))
                && tour.abattoir().map(index.abattoirs()::containsKey).orElse(true)) {
            error.accept(tour.abattoir().map(id -> id + " is closed").orElse("no abattoir is open") + " on that day.");
        }
    }

    private static boolean isOpenTo(TourOutline tour, Abattoir abattoir) {
        return tour.abattoir().map(abattoir.id()::equals).orElse(true)
                && ProblemIndex.openingDay(abattoir, tour.date()).isPresent();
    }

    private static void requireKnown(String kind, String id, Set<String> known, Consumer<String> error) {
        if (!known.contains(id)) {
            error.accept("the problem has no " + kind + " \"" + id + "\"."
                    + SpellingSuggester.didYouMean(id, known)
                            .map(hint -> " " + hint)
                            .orElse(""));
        }
    }

    private Plan timedPlan() {
        OwnRules translated = SurrogateRules.of(rules, index, stops);
        Instance instance =
                Instance.of(surrogateProblem(), new SolveOptions(Robustness.NONE, Optional.empty(), translated));
        SharedSearchData shared = new SharedSearchData(instance, stop);
        Solution solution = shared.newSolution();

        Move move = new Move(solution);
        TimetableAnnealer annealer = new TimetableAnnealer(solution, shared.proximity(), stop);
        int next = 0;
        for (TourOutline tour : outlines) {
            Shift shift = solution.shift(instance.shiftOf(tour.vehicle(), tour.date()));
            int last = instance.orders.place[next + tour.orders().size() - 1];
            List<String> destinations = destinations(tour);
            int[] earliestPeriods = instance.abattoirs.stream()
                    .filter(abattoir -> destinations.contains(abattoir.source.id()))
                    .sorted(Comparator.comparingInt(abattoir -> instance.travel.length(last, abattoir.place)))
                    .flatMapToInt(abattoir -> instance.periodsOf(shift.day, abattoir))
                    .toArray();
            annealer.add(shift, shift.tours, earliestPeriods);
            Route route = move.open(shift, shift.tours, earliestPeriods[0]);
            for (int left = tour.orders().size(); left > 0; left--) {
                route.add(next++);
            }
            move.apply();
        }
        solution.commit();
        return chooseTimes(solution, annealer).plan();
    }

    /** Returns the ids of the open abattoirs that a tour may have: those that its vehicle may use, if there are any. */
    private List<String> destinations(TourOutline tour) {
        List<String> open = problem.abattoirs().stream()
                .filter(abattoir -> isOpenTo(tour, abattoir))
                .map(Abattoir::id)
                .toList();
        List<String> allowed = open.stream()
                .filter(requireNonNull(index.vehicles().get(tour.vehicle()))::mayUnloadAt)
                .toList();
        return allowed.isEmpty() ? open : allowed;
    }

    /** The complete search comes first. The annealing is for the least cost, or else for the smallest violations. */
    private CheckedPlan chooseTimes(Solution solution, TimetableAnnealer annealer) {
        PenAssigner assigner = new PenAssigner(solution.instance.orders.animals);
        int maxDecisions = MAX_WORK / (stops.size() + 3 * outlines.size());
        IntPredicate limit = decisions -> decisions < maxDecisions && !stop.isRaised();
        TimetableChooser first = new TimetableChooser(solution, limit, tours -> check(tours, assigner));
        outcome = first.outcome();
        // Without a valid timetable, the annealing's times take the place of these.
        CheckedPlan best = outcome == Outcome.FOUND ? first.best() : first.earliest();
        if (outcome == Outcome.FOUND && !annealer.costsVary()) {
            return best;
        }
        annealer.search();
        IntPredicate again = annealer.choosesAbattoirs()
                ? limit
                : TimetableSearch.limit(solution).and(limit);
        TimetableChooser second = new TimetableChooser(solution, again, tours -> check(tours, assigner));
        CheckedPlan annealed = stop.isRaised() ? second.earliest() : second.best();
        if (outcome == Outcome.FOUND
                && (second.outcome() != Outcome.FOUND || (rules.isEmpty() && best.isAsGoodAs(annealed)))) {
            return best;
        }
        if (second.outcome() == Outcome.FOUND) {
            outcome = Outcome.FOUND;
        } else if (annealer.choosesAbattoirs()) {
            outcome = Outcome.UNDECIDED;
        }
        return annealed;
    }

    private CheckedPlan check(List<Tour> surrogateTours, PenAssigner assigner) {
        Stream<Tour> tours = surrogateTours.stream().map(tour -> withOriginalIds(tour, assigner));
        return check(tours.toList());
    }

    private CheckedPlan check(List<Tour> tours) {
        return CheckedPlan.of(
                evaluator,
                Plan.builder().tours(tours).build(),
                new SolveOptions(Robustness.of(problem.rules()), Optional.empty(), rules));
    }

    /** It bars no vehicle from a farm, an order or an abattoir: no timetable changes that. */
    private Problem surrogateProblem() {
        Map<String, List<TourOutline>> byVehicle =
                outlines.stream().collect(Collectors.groupingBy(TourOutline::vehicle));
        List<Vehicle> fleet = problem.vehicles().stream()
                .filter(vehicle -> byVehicle.containsKey(vehicle.id())
                        || !rules.fleetRules().isEmpty())
                .map(vehicle -> {
                    Map<LocalDate, Long> tours = byVehicle.getOrDefault(vehicle.id(), List.of()).stream()
                            .collect(Collectors.groupingBy(TourOutline::date, TreeMap::new, Collectors.counting()));
                    return vehicle.toBuilder()
                            .abattoirs(List.of())
                            .days(List.copyOf(tours.keySet()))
                            .maxTours(tours.values().stream()
                                    .reduce(1L, Math::max)
                                    .intValue())
                            .build();
                })
                .toList();
        List<Order> orders = IntStream.range(0, stops.size())
                .mapToObj(i -> Order.builder("" + i, stops.get(i).farm())
                        .animals(stops.get(i).animals())
                        .windows(stops.get(i).windows())
                        .abattoirs(stops.get(i).abattoirs())
                        .build())
                .toList();
        List<Farm> farms = problem.farms().stream()
                .map(farm -> farm.toBuilder().vehicles(List.of()).build())
                .toList();
        return problem.toBuilder().vehicles(fleet).farms(farms).orders(orders).build();
    }

    private Tour withOriginalIds(Tour tour, PenAssigner assigner) {
        Tour.Builder original = tour.toBuilder().stops(List.of()).pens(List.of());
        tour.stops().forEach(stop -> original.addStop(FarmStop.of(originalId(stop.order()), stop.start())));
        for (Pen pen : tour.pens().isEmpty() ? pensForFittingOrders(tour, assigner) : tour.pens()) {
            Stream<PennedLot> lots =
                    pen.animals().stream().map(lot -> PennedLot.of(originalId(lot.order()), lot.lot()));
            original.addPen(Pen.of(pen.section(), lots.toList()));
        }
        return original.build();
    }

    private List<Pen> pensForFittingOrders(Tour tour, PenAssigner assigner) {
        VehicleBody body = new VehicleBody(requireNonNull(index.vehicles().get(tour.vehicle())));
        return assigner.pensOfWhatFits(
                body,
                tour.stops().stream()
                        .mapToInt(stop -> Integer.parseInt(stop.order()))
                        .toArray());
    }

    private String originalId(String surrogateId) {
        return stops.get(Integer.parseInt(surrogateId)).id();
    }
}
