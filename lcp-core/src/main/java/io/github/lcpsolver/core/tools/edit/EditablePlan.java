package io.github.lcpsolver.core.tools.edit;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.api.plan.Unassigned.Reason;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.extend.OwnRules;
import io.github.lcpsolver.core.rules.check.PlainEvaluator;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.check.VehicleState;
import io.github.lcpsolver.core.rules.packing.PenAssigner;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A plan, and the plans that are one change away from it. It is immutable. */
public final class EditablePlan {
    public final Plan plan;
    public final PlainEvaluator evaluator;
    final CompiledProblem compiled;

    /** By vehicle, day and departure. */
    final List<TimedTour> timed;

    private final Map<String, List<TimedTour>> byVehicle;

    private EditablePlan(CompiledProblem compiled, PlainEvaluator before, Plan plan) {
        this.compiled = compiled;
        this.plan = plan;
        evaluator = before.remembering(plan);
        timed = evaluator.rememberedTours();
        byVehicle = timed.stream()
                .collect(Collectors.groupingBy(tour -> tour.tour().vehicle().id()));
    }

    /** Compiles the problem, and throws if the plan has what it lacks, an empty tour, or an order twice. */
    public static EditablePlan of(Problem problem, Plan plan, OwnRules rules) {
        PlainEvaluator evaluator = new PlainEvaluator(problem, rules);
        ProblemIndex index = evaluator.index;
        Set<String> seen = new HashSet<>();
        for (Tour tour : plan.tours()) {
            CompiledProblem.find(index.vehicles(), "vehicle", tour.vehicle());
            CompiledProblem.find(index.abattoirs(), "abattoir", tour.abattoir());
            require(index.days().containsKey(tour.date()), () -> "The problem has no day " + tour.date() + ".");
            require(!tour.stops().isEmpty() || tour.isEmptyRun(), () -> describe(tour) + " has no stop.");
            for (FarmStop stop : tour.stops()) {
                CompiledProblem.find(index.orders(), "order", stop.order());
                require(seen.add(stop.order()), () -> "Order " + stop.order() + " is in two stops.");
            }
        }
        return new EditablePlan(new CompiledProblem(evaluator, plan, rules), evaluator, plan);
    }

    /** Returns the same for another problem or plan, under the same rules. */
    public EditablePlan with(Problem problem, Plan other) {
        return of(problem, other, compiled.instance.options.rules());
    }

    /** Returns the plan without an order, or this if it has none such. */
    public EditablePlan without(String order) {
        return tourWith(order)
                .map(tour -> withOrders(
                        tour,
                        TourSketch.ordersOf(tour).stream()
                                .filter(other -> !other.equals(order))
                                .toList()))
                .orElse(this);
    }

    /** Returns the plan with an order before the stop at an index of a tour. */
    public EditablePlan withOrderAt(String order, Tour tour, int index) {
        requireChangeable(tour);
        require(
                index >= begun(tour) && index <= tour.stops().size(),
                () -> describe(tour) + " has the indices " + begun(tour) + " to "
                        + tour.stops().size() + ", not " + index + ".");
        List<String> orders = new ArrayList<>(TourSketch.ordersOf(tour));
        int old = orders.indexOf(order);
        orders.add(index, order);
        if (old >= 0) {
            orders.remove(old < index ? old : old + 1);
            return withOrders(tour, orders);
        }
        EditablePlan rest = without(order);
        return rest.withOrders(rest.sameTour(tour), orders);
    }

    /** Returns the plan with an order in a tour of its own, to the nearest abattoir that will do. */
    public EditablePlan withOrderAlone(String order, String vehicle, LocalDate date, int turn) {
        int number = compiled.order(order);
        int day = compiled.day(date);
        Instance instance = compiled.instance;
        VehicleData driven = compiled.vehicle(vehicle);
        AbattoirData abattoir = Collections.min(
                instance.abattoirs,
                Comparator.comparing((AbattoirData to) -> to.firstPeriod[day] < 0)
                        .thenComparing(to ->
                                !(driven.mayUnloadAt[to.number] && instance.compatibility.allowsAbattoir(number, to)))
                        .thenComparingInt(to -> instance.travel.length(instance.orders.place[number], to.place)));
        int position = turnWithout(tourWith(order).filter(tour -> tour.stops().size() == 1), vehicle, date, turn);
        return without(order).with(TourSketch.alone(order, vehicle, date, abattoir.source.id(), position));
    }

    /** Returns the plan with a whole tour before a turn of a vehicle's day, at the same time of day if it can. */
    public EditablePlan withTourAt(Tour tour, String vehicle, LocalDate date, int turn) {
        requireChangeable(tour);
        require(!hasDeparted(tour), () -> describe(tour) + " is under way.");
        int position = turnWithout(Optional.of(tour), vehicle, date, turn);
        List<FarmStop> told = tour.stops().stream()
                .map(stop -> FarmStop.of(
                        stop.order(),
                        stop.start().plusDays(date.toEpochDay() - tour.date().toEpochDay())))
                .toList();
        return replacing(Optional.of(tour), Optional.empty())
                .with(new TourSketch(
                        vehicle, date, tour.abattoir(), position, TourSketch.ordersOf(tour), Optional.empty(), told));
    }

    /** Returns what a turn becomes once a tour has gone. */
    private int turnWithout(Optional<Tour> gone, String vehicle, LocalDate date, int turn) {
        compiled.vehicle(vehicle);
        compiled.day(date);
        List<Tour> tours = toursOf(vehicle, date);
        require(!compiled.instance.isPast(compiled.day(date)), () -> "It is too late for a tour on " + date + ".");
        int first = departed(vehicle, date);
        require(
                turn >= first && turn <= tours.size(),
                () -> vehicle + " on " + date + " has the turns " + first + " to " + tours.size() + ", not " + turn
                        + ".");
        return gone.filter(tours.subList(0, turn)::contains).isPresent() ? turn - 1 : turn;
    }

    private EditablePlan withOrders(Tour tour, List<String> orders) {
        requireChangeable(tour);
        List<String> load = TourSketch.ordersOf(tour).subList(0, begun(tour));
        require(
                orders.size() >= load.size() && orders.subList(0, load.size()).equals(load),
                () -> describe(tour) + " has " + String.join(", ", load) + " on board.");
        return orders.isEmpty()
                ? replacing(Optional.of(tour), underWay(tour).map(TourUnderWay::calledOff))
                : with(sketch(tour, orders));
    }

    TourSketch sketch(Tour tour, List<String> orders) {
        int turn = toursOf(tour.vehicle(), tour.date()).indexOf(tour);
        return new TourSketch(
                tour.vehicle(),
                tour.date(),
                tour.abattoir(),
                turn,
                orders,
                Optional.of(tour),
                tour.stops().subList(begun(tour), tour.stops().size()));
    }

    /** Times the tour for the period that suits the stock best, and of those the nearest to its told times. */
    EditablePlan with(TourSketch sketch) {
        Deliveries deliveries = new Deliveries(
                compiled,
                stillToUnload().stream().filter(tour -> !sketch.replaces(tour)).toList());
        TourTimer timer = new TourTimer(this, sketch);
        Tour anyTimes = timer.atAnyTimes();
        int told = deliveries.stepOf(TimedTour.of(
                evaluator.index.resolve(anyTimes),
                timer.untimed().stages().get(0).from()));
        Tour tour =
                deliveries
                        .arrivals(sketch.orders(), compiled.day(sketch.date()), compiled.abattoir(sketch.abattoir()))
                        .stream()
                        .sorted(Deliveries.BEST_FIRST.thenComparingInt(arrival -> Math.abs(arrival.step() - told)))
                        .map(arrival -> timer.within(arrival.window()))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElse(anyTimes);
        return with(sketch, tour);
    }

    /** Gives a timed tour its pens, and puts it in. */
    EditablePlan with(TourSketch sketch, Tour tour) {
        int[] orders = sketch.orders().stream().mapToInt(compiled::order).toArray();
        VehicleData vehicle = compiled.vehicle(sketch.vehicle());
        List<Pen> pens = compiled.instance.orders.carried[orders[0]]
                ? compiled.instance
                        .topUpPacker(vehicle)
                        .pack(orders, orders.length)
                        .orElseGet(() -> TourUnderWay.pensOf(sketch.replaced().orElseThrow(), tour.stops()))
                : new PenAssigner(compiled.instance.orders.animals).pensOfWhatFits(vehicle.body, orders);
        return replacing(
                sketch.replaced(), Optional.of(tour.toBuilder().pens(pens).build()));
    }

    /** A new tour takes the old one's index in the plan's list, or else goes last. */
    private EditablePlan replacing(Optional<Tour> old, Optional<Tour> added) {
        List<Tour> tours = new ArrayList<>(plan.tours());
        int at = old.map(tours::indexOf).orElse(tours.size());
        old.ifPresent(tours::remove);
        added.ifPresent(tour -> tours.add(at, tour));
        Tour changed = added.or(() -> old).orElseThrow();
        Place origin = compiled.instance.problem.homeOf(compiled.vehicle(changed.vehicle()).source);
        List<Tour> ofDay = tours.stream()
                .filter(tour ->
                        tour.vehicle().equals(changed.vehicle()) && tour.date().equals(changed.date()))
                .sorted(Comparator.comparing(Tour::depart))
                .toList();
        for (Tour tour : ofDay) {
            tours.set(tours.indexOf(tour), hasDeparted(tour) ? tour : settingOutFrom(origin, tour));
            origin = evaluator.index.resolve(tour).destination();
        }
        VehicleState state = stateOf(changed.vehicle());
        if (!ofDay.isEmpty() && state.underWay().isEmpty() && ofDay.stream().allMatch(this::hasDeparted)) {
            // A vehicle that has waited for the tour that is gone leaves for home only now.
            List<Tour> past = state.pastTours();
            tours.set(tours.indexOf(ofDay.get(ofDay.size() - 1)), past.get(past.size() - 1));
        }
        return new EditablePlan(
                compiled,
                evaluator,
                plan.toBuilder().tours(tours).unassigned(leftOutBy(tours)).build());
    }

    /** Moves the departure of a tour whose first leg has changed, so that it reaches its first stop as before. */
    private Tour settingOutFrom(Place origin, Tour tour) {
        return toursOf(tour.vehicle()).stream()
                .filter(before -> before.tour().source().equals(tour)
                        && !before.stages().get(0).from().equals(origin))
                .map(before -> TimedTour.of(before.tour(), origin)
                                .stages()
                                .get(0)
                                .leg()
                                .seconds()
                        - before.stages().get(0).leg().seconds())
                .map(longer -> tour.toBuilder()
                        .depart(tour.depart().minusSeconds(longer))
                        .build())
                .findFirst()
                .orElse(tour);
    }

    private List<Unassigned> leftOutBy(List<Tour> tours) {
        Map<String, Unassigned> known = new HashMap<>();
        plan.unassigned().forEach(entry -> known.put(entry.order(), entry));
        return PlainEvaluator.unassignedOrders(compiled.instance.problem, tours).stream()
                .map(order -> known.getOrDefault(
                        order.id(),
                        Unassigned.of(order.id(), Reason.OTHER, "Order " + order.id() + " has been put in no tour.")))
                .toList();
    }

    public Optional<Tour> tourWith(String order) {
        compiled.order(order);
        return plan.tours().stream()
                .filter(tour -> TourSketch.ordersOf(tour).contains(order))
                .findFirst();
    }

    /** Returns the tour that has the place of one of the plan before this. */
    private Tour sameTour(Tour before) {
        return before.isEmptyRun()
                ? before
                : tourWith(before.stops().get(0).order()).orElseThrow();
    }

    /** Returns the tours whose deliveries are not yet part of the stock. */
    List<TimedTour> stillToUnload() {
        return timed.stream()
                .filter(tour -> tour.tour().size() > 0
                        && compiled.instance.orders.numberOf(
                                        tour.tour().order(0).id())
                                >= 0)
                .toList();
    }

    boolean hasDeparted(Tour tour) {
        return plan.now().filter(tour.depart()::isBefore).isPresent();
    }

    /** Returns how many of a vehicle's tours of a day have departed. */
    int departed(String vehicle, LocalDate date) {
        return (int) toursOf(vehicle, date).stream().filter(this::hasDeparted).count();
    }

    VehicleState stateOf(String vehicle) {
        return VehicleState.of(compiled.vehicle(vehicle).source, toursOf(vehicle), compiled.instance.options.now());
    }

    /** Returns how a tour of the plan stands, if it is under way. */
    Optional<TourUnderWay> underWay(Tour tour) {
        return hasDeparted(tour)
                ? stateOf(tour.vehicle()).underWay().filter(own -> own.planned().equals(tour))
                : Optional.empty();
    }

    /** Returns how many stops of a tour that can be changed have begun. */
    int begun(Tour tour) {
        return underWay(tour).map(TourUnderWay::carried).orElse(0);
    }

    boolean isChangeable(Tour tour) {
        return !tour.pinned() && (!hasDeparted(tour) || underWay(tour).isPresent());
    }

    List<TimedTour> toursOf(String vehicle) {
        return byVehicle.getOrDefault(vehicle, List.of());
    }

    List<Tour> toursOf(String vehicle, LocalDate date) {
        return toursOf(vehicle).stream()
                .map(tour -> tour.tour().source())
                .filter(tour -> tour.date().equals(date))
                .toList();
    }

    private void requireChangeable(Tour tour) {
        require(plan.tours().contains(tour), () -> describe(tour) + " is not in this plan. Is it from before an edit?");
        require(!tour.pinned(), () -> describe(tour) + " is pinned. Unpin it to change it.");
        require(isChangeable(tour), () -> describe(tour) + " is over, or has begun to unload.");
    }

    private static String describe(Tour tour) {
        return "The tour of " + tour.vehicle() + " that departs at " + tour.depart();
    }

    private static void require(boolean holds, Supplier<String> message) {
        if (!holds) {
            throw new IllegalArgumentException(message.get());
        }
    }
}
