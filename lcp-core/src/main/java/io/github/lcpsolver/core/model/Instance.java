package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.packing.PenRequirements;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A problem, or some of its orders, ready for the search. A <em>shift</em> is one lorry on one day. */
public final class Instance {
    /** A problem of up to so many orders has few plans and time to spare, so the search takes no short cuts. */
    public static final int SMALL = 40;

    public final Problem problem;
    public final SolveOptions options;
    public final TravelData travel;
    public final OrderData orders;
    public final TimeWindows windows;
    public final List<AbattoirData> abattoirs = new ArrayList<>();
    public final NearestAbattoirs nearest;
    public final CostModel costModel;
    public final List<VehicleData> vehicles = new ArrayList<>();
    public final PenRequirements penRequirements;
    public final StockPeriod[] periods;

    /** What the search aims for, and what the rules ask. They are one unless the brief asks for more. */
    public final StockBounds stockTargets;

    public final StockBounds stockRules;
    public final EarlierPlan earlier;

    public final int maxRideSeconds;
    public final int maxWaitSeconds;

    /** By order: the ride limit that the search keeps to, which is its own less the reserve. */
    public final int[] rideLimitSeconds;

    /** By order: the ride on the direct way to its nearest abattoir. */
    public final int[] directRideSeconds;

    public final int days;

    /** By day. */
    public final int[] firstDeparture;

    /** By day: the first departure of a tour that is not fixed. */
    public final int[] notBefore;

    /** By day, and one more: the shifts of a day are numbered in a row from this one. */
    public final int[] firstShift;

    public final int shifts;
    public final VehicleData[] shiftVehicle;
    public final int[] shiftDay;

    /** By shift: the most tours. A shift of a day that is over has only those that were driven. */
    public final int[] shiftMaxTours;

    /** Whether a tour must be followed stop by stop to be timed and priced. Otherwise its sums are enough. */
    public final boolean stopByStop;

    /** Whether the order of the stops matters to more than the tour's length and the herds' health. */
    public final boolean sequenceMatters;

    public Instance(Problem problem, SolveOptions options, TravelData travel, List<Order> planned) {
        this.problem = problem;
        this.options = options;
        this.travel = travel;
        orders = new OrderData(problem, travel, planned);
        windows = new TimeWindows(problem, planned);
        maxRideSeconds = Seconds.of(problem.maxRide());
        maxWaitSeconds = Seconds.of(problem.maxWait());
        days = problem.days().size();
        firstDeparture = problem.days().stream()
                .mapToInt(day -> Units.secondOfDay(day.firstDeparture()))
                .toArray();
        notBefore = IntStream.range(0, days)
                .map(day -> Math.max(firstDeparture[day], options.nowSeconds(date(day))))
                .toArray();
        periods = addAbattoirs();
        nearest = new NearestAbattoirs(orders, abattoirs, travel);
        costModel = new CostModel(problem, orders, travel, nearest, options);
        stockTargets = StockBounds.of(orders, abattoirs, periods, options);
        stockRules = options.hasStockTargets()
                ? StockBounds.of(orders, abattoirs, periods, SolveOptions.DEFAULT)
                : stockTargets;
        directRideSeconds =
                IntStream.range(0, orders.count).map(this::directRide).toArray();
        rideLimitSeconds =
                IntStream.range(0, orders.count).map(this::rideLessReserve).toArray();
        addVehicles();
        penRequirements = new PenRequirements(
                orders.animals, vehicles.stream().map(vehicle -> vehicle.body).toList());
        firstShift = new int[days + 1];
        List<VehicleData> running = new ArrayList<>();
        IntArrayList tours = new IntArrayList();
        for (int day = 0; day < days; day++) {
            addShifts(day, running, tours);
            firstShift[day + 1] = running.size();
        }
        shifts = running.size();
        shiftVehicle = running.toArray(VehicleData[]::new);
        shiftMaxTours = tours.toIntArray();
        shiftDay = new int[shifts];
        for (int day = 0; day < days; day++) {
            Arrays.fill(shiftDay, firstShift[day], firstShift[day + 1], day);
        }
        earlier = new EarlierPlan(this, options.replanning());
        boolean timed = !options.tourRules().isEmpty()
                || windows.any
                || costModel.hasRideCosts
                || Arrays.stream(orders.maxRideSeconds).anyMatch(limit -> limit < maxRideSeconds);
        stopByStop = timed
                || nearest.restricts
                || options.reserveSeconds() > 0
                || !earlier.tours.isEmpty()
                || !Arrays.equals(notBefore, firstDeparture)
                || vehicles.stream().anyMatch(vehicle -> vehicle.hasDriver);
        sequenceMatters = timed || vehicles.stream().anyMatch(vehicle -> vehicle.body.rearLoading);
    }

    /** Compiles all orders of a problem. */
    public static Instance of(Problem problem, SolveOptions options) {
        return new Instance(problem, options, new TravelData(problem), problem.orders());
    }

    /** Eases the stock bounds that no plan can keep, before the search starts. */
    public Instance relaxUnreachableStockBounds() {
        stockTargets.relaxUnreachable(options);
        if (options.hasStockTargets()) {
            stockRules.relaxUnreachable(options);
        }
        return this;
    }

    public LocalDate date(int day) {
        return problem.days().get(day).date();
    }

    /** Returns the first period of a day at the given abattoir, or at another if that one is closed. */
    public int firstPeriod(int day, AbattoirData preferred) {
        int period = preferred.firstPeriod(day);
        for (int abattoir = 0; period < 0 && abattoir < abattoirs.size(); abattoir++) {
            period = abattoirs.get(abattoir).firstPeriod(day);
        }
        return period;
    }

    /** Returns whether it is too late for any more tours on a day. */
    public boolean isPast(int day) {
        return notBefore[day] > firstDeparture[day]
                && abattoirs.stream()
                        .noneMatch(abattoir -> abattoir.firstPeriod(day) >= 0
                                && periods[abattoir.firstPeriod(day)].lastArrival() >= notBefore[day]);
    }

    private StockPeriod[] addAbattoirs() {
        Map<LocalDate, Integer> dayNumbers = new HashMap<>();
        problem.days().forEach(day -> dayNumbers.put(day.date(), dayNumbers.size()));
        StockPeriodBuilder slicer = new StockPeriodBuilder(problem, options, dayNumbers);
        for (Abattoir source : problem.abattoirs()) {
            AbattoirData abattoir =
                    new AbattoirData(source, abattoirs.size(), travel.numberOf(source.id()), orders.types, days);
            abattoirs.add(abattoir);
            slicer.add(abattoir);
        }
        return slicer.periods();
    }

    private void addVehicles() {
        Map<List<Object>, Integer> kinds = new HashMap<>();
        Map<List<Object>, Integer> models = new HashMap<>();
        for (Vehicle vehicle : problem.vehicles()) {
            List<Object> build = List.of(
                    vehicle.allSections(),
                    vehicle.payloadKg(),
                    vehicle.rearLoading() ? vehicle.sections().size() : 0);
            int kind = kinds.computeIfAbsent(build, key -> kinds.size());
            // An own rule or an earlier plan may tell any two vehicles apart.
            List<Object> traits = List.of(
                    kind,
                    problem.homeOf(vehicle),
                    vehicle.trailer(),
                    vehicle.maxTours(),
                    vehicle.maxDuty(),
                    vehicle.maxDriving(),
                    vehicle.driver(),
                    vehicle.costFactor(),
                    options.tourRules().isEmpty() && options.replanning().isEmpty() ? "" : vehicle.id());
            vehicles.add(new VehicleData(
                    vehicle,
                    vehicles.size(),
                    kind,
                    models.computeIfAbsent(traits, key -> models.size()),
                    travel.numberOf(problem.homeOf(vehicle).id()),
                    orders.count,
                    costModel.costPerLength(vehicle)));
        }
    }

    private void addShifts(int day, List<VehicleData> running, IntArrayList tours) {
        Map<String, Long> kept = options.replanning().stream()
                .flatMap(from -> from.earlier().tours().stream().filter(from::keeps))
                .filter(tour -> tour.date().equals(date(day)))
                .collect(Collectors.groupingBy(Tour::vehicle, Collectors.counting()));
        boolean open = firstPeriod(day, abattoirs.get(0)) >= 0;
        boolean past = isPast(day);
        for (VehicleData vehicle : vehicles) {
            int max = past ? kept.getOrDefault(vehicle.source.id(), 0L).intValue() : vehicle.maxTours;
            if (open
                    && max > 0
                    && vehicle.source
                            .days()
                            .map(dates -> dates.contains(date(day)))
                            .orElse(true)) {
                running.add(vehicle);
                tours.add(max);
            }
        }
    }

    /** Returns the expense of leaving out an order that may be left out. If it had a tour, that is a change too. */
    public long skipCost(int order) {
        return costModel.skip[order] + (earlier.tourOf(order) == null ? 0 : costModel.perChange);
    }

    private int directRide(int order) {
        AbattoirData abattoir = nearest.near[order][0];
        return orders.stopSeconds[order]
                + orders.loadSeconds[order]
                + Math.max(0, travel.seconds(orders.place[order], abattoir.place))
                + abattoir.unloadSeconds
                + orders.unloadSeconds[order];
    }

    /** An order that cannot spare the whole reserve, even on the direct way, keeps half of what it can spare. */
    private int rideLessReserve(int order) {
        int limit = orders.maxRideSeconds[order];
        return limit - Math.min(options.reserveSeconds(), Math.max(0, limit - directRideSeconds[order]) / 2);
    }
}
