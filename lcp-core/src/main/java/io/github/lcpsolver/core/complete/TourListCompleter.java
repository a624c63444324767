package io.github.lcpsolver.core.complete;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Spelling;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.check.PlainEvaluator;
import io.github.lcpsolver.core.check.ProblemIndex;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.SolveOptions;
import io.github.lcpsolver.core.packing.FitVerdict;
import io.github.lcpsolver.core.packing.PenAssigner;
import io.github.lcpsolver.core.packing.VehicleBody;
import io.github.lcpsolver.core.route.Route;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.search.SharedSearchData;
import io.github.lcpsolver.core.solution.Move;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.timetable.TimetableBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Times given tours. The search's evaluator cannot hold an order twice, or a tour on a day that its vehicle lacks, so
 * it works on a stand-in: a problem with an order for each stop, and a fleet that may drive what it is given.
 */
public final class TourListCompleter {
    private final Problem problem;
    private final ProblemIndex catalog;
    private final List<TourOutline> outlines;

    /** By order of the stand-in, whose id is its index: the true one. */
    private final List<Order> stops = new ArrayList<>();

    private final List<InputError> errors = new ArrayList<>();

    public TourListCompleter(Problem problem, List<TourOutline> outlines) {
        this.problem = problem;
        this.outlines = List.copyOf(outlines);
        catalog = new ProblemIndex(problem);
        IntStream.range(0, outlines.size()).forEach(this::check);
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        outlines.forEach(tour -> tour.orders().forEach(id -> stops.add(catalog.order(id))));
    }

    public Plan plan() {
        List<Tour> tours = outlines.isEmpty() ? List.of() : timedTours();
        return Plan.builder()
                .tours(tours)
                .unassigned(PlainEvaluator.leftOut(problem, tours).stream()
                        .map(order -> Unassigned.of(
                                order.id(), Reason.OTHER, "Order " + order.id() + " is in none of the listed tours."))
                        .toList())
                .build();
    }

    private void check(int index) {
        TourOutline tour = outlines.get(index);
        Consumer<String> fault = message -> errors.add(
                InputError.of("tours[" + index + "]", "a tour of " + tour.vehicle() + " on " + tour.date(), message));
        know("vehicle", tour.vehicle(), catalog.vehicles().keySet(), fault);
        tour.orders().forEach(order -> know("order", order, catalog.orders().keySet(), fault));
        tour.abattoir()
                .ifPresent(abattoir ->
                        know("abattoir", abattoir, catalog.abattoirs().keySet(), fault));
        if (tour.orders().isEmpty()) {
            fault.accept("it has no stop.");
        }
        if (!catalog.days().containsKey(tour.date())) {
            fault.accept("the problem has no such day. Is the list for another week?");
        } else if (problem.abattoirs().stream().noneMatch(abattoir -> isOpenTo(tour, abattoir))
                && tour.abattoir().map(catalog.abattoirs()::containsKey).orElse(true)) {
            fault.accept(tour.abattoir().map(id -> id + " is closed").orElse("no abattoir is open") + " on that day.");
        }
    }

    private static boolean isOpenTo(TourOutline tour, Abattoir abattoir) {
        return tour.abattoir().map(abattoir.id()::equals).orElse(true)
                && abattoir.days().stream().anyMatch(day -> day.date().equals(tour.date()));
    }

    private static void know(String kind, String id, Set<String> known, Consumer<String> fault) {
        if (!known.contains(id)) {
            fault.accept("the problem has no " + kind + " \"" + id + "\"."
                    + Spelling.hint(id, known).map(hint -> " " + hint).orElse(""));
        }
    }

    private List<Tour> timedTours() {
        Instance instance = Instance.of(standIn(), SolveOptions.PLAIN);
        SharedSearchData terrain = new SharedSearchData(instance);
        Solution solution = terrain.newSolution();
        Map<List<Object>, Shift> shifts = new HashMap<>();
        IntStream.range(0, instance.shifts)
                .mapToObj(solution::shift)
                .forEach(shift -> shifts.put(List.of(shift.lorry().source.id(), instance.date(shift.day())), shift));
        Move move = new Move(solution);
        TimetableAnnealer holding = new TimetableAnnealer(solution, terrain.geography());
        int next = 0;
        for (TourOutline tour : outlines) {
            Shift shift = requireNonNull(shifts.get(List.of(tour.vehicle(), tour.date())));
            int last = instance.orders.place[next + tour.orders().size() - 1];
            int[] holds = instance.sites.stream()
                    .filter(site -> isOpenTo(tour, site.source))
                    .sorted(Comparator.comparingInt(site -> instance.legs.length(last, site.place)))
                    .mapToInt(site -> site.firstPeriod(shift.day()))
                    .flatMap(first -> IntStream.rangeClosed(first, instance.periods[first].evening()))
                    .toArray();
            holding.add(shift, shift.count(), holds);
            Route route = move.open(shift, shift.count(), holds[0]);
            for (int left = tour.orders().size(); left > 0; left--) {
                route.add(next++);
            }
            move.apply();
        }
        solution.commit();
        holding.search();
        List<Tour> early = restored(new TimetableBuilder(solution).tours(), instance);
        List<Tour> retimed = restored(new TimetableBuilder(solution).retime().tours(), instance);
        Verdict one =
                new PlainEvaluator(problem).evaluate(Plan.builder().tours(early).build());
        Verdict other = new PlainEvaluator(problem)
                .evaluate(Plan.builder().tours(retimed).build());
        return other.violations().size() <= one.violations().size() && other.cost() <= one.cost() + 1e-6
                ? retimed
                : early;
    }

    private Problem standIn() {
        Map<String, List<TourOutline>> byVehicle =
                outlines.stream().collect(Collectors.groupingBy(TourOutline::vehicle));
        List<Vehicle> fleet = problem.vehicles().stream()
                .filter(vehicle -> byVehicle.containsKey(vehicle.id()))
                .map(vehicle -> {
                    Map<LocalDate, Long> tours = byVehicle.getOrDefault(vehicle.id(), List.of()).stream()
                            .collect(Collectors.groupingBy(TourOutline::date, TreeMap::new, Collectors.counting()));
                    return vehicle.toBuilder()
                            .days(List.copyOf(tours.keySet()))
                            .maxTours(Collections.max(tours.values()).intValue())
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
        return problem.toBuilder().vehicles(fleet).orders(orders).build();
    }

    private List<Tour> restored(List<Tour> tours, Instance instance) {
        PenAssigner loader = new PenAssigner(instance.orders.animals);
        return tours.stream()
                .map(tour -> tour.toBuilder()
                        .stops(tour.stops().stream()
                                .map(stop -> FarmStop.of(trueId(stop.order()), stop.start()))
                                .toList())
                        .pens((tour.pens().isEmpty() ? pensForMost(tour, loader) : tour.pens())
                                .stream()
                                        .map(pen -> Pen.of(
                                                pen.section(),
                                                pen.animals().stream()
                                                        .map(lot -> PennedLot.of(trueId(lot.order()), lot.lot()))
                                                        .toList()))
                                        .toList())
                        .build())
                .toList();
    }

    private List<Pen> pensForMost(Tour tour, PenAssigner loader) {
        VehicleBody body = new VehicleBody(requireNonNull(catalog.vehicles().get(tour.vehicle())));
        IntArrayList load = new IntArrayList();
        List<Pen> pens = List.of();
        for (FarmStop stop : tour.stops()) {
            load.add(Integer.parseInt(stop.order()));
            if (loader.load(body, load.elements(), load.size()) == FitVerdict.YES) {
                pens = loader.pens();
            } else {
                load.popInt();
            }
        }
        return pens;
    }

    private String trueId(String standIn) {
        return stops.get(Integer.parseInt(standIn)).id();
    }
}
