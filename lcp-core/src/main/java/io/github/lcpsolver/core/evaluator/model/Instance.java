package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.rules.check.FlowLimits;
import io.github.lcpsolver.core.rules.check.TourUnderWay;
import io.github.lcpsolver.core.rules.packing.OrderVolumes;
import io.github.lcpsolver.core.rules.packing.PenNeeds;
import io.github.lcpsolver.core.rules.packing.TopUpPacker;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A problem, or some of its orders, compiled for the search. A <em>shift</em> is one vehicle on one day. */
public final class Instance {
    public final Problem problem;
    public final SolveOptions options;

    public final TravelData travel;
    public final OrderData orders;
    public final TimeWindows windows;
    public final Compatibility compatibility;
    public final List<AbattoirData> abattoirs = new ArrayList<>();
    public final NearestAbattoirs nearest;
    public final CostModel costModel;
    public final List<VehicleData> vehicles = new ArrayList<>();
    /** Its bodies are by {@link VehicleData#loadClass}. */
    public final PenNeeds penNeeds;

    /** By order: its {@link OrderVolumes volume}. */
    public final long[] volume;

    public final StockPeriod[] periods;

    /** Whether the stock matters between the ends of the slaughter periods. */
    public final boolean isSliced;
    /** The bounds of rules S1 to S3, and those that the search penalizes. They differ only if it is sliced. */
    public final StockBounds stockRules;

    public final StockBounds stockBounds;
    /** Present if a plan is to be robust. */
    public final Optional<StockTargets> stockTargets;

    public final EarlierPlan earlier;

    public final int maxRideSeconds;
    public final int maxWaitSeconds;

    /** By order: the ride on the direct way to its nearest abattoir. */
    public final int[] directRideSeconds;

    public final int days;

    /** By day. */
    public final int[] firstDeparture;

    /** By day, and one more: the shifts of a day are numbered in a row from this one. */
    public final int[] firstShift;

    public final int shifts;
    public final VehicleData[] shiftVehicle;
    public final int[] shiftDay;

    /** By shift: the most tours. */
    public final int[] shiftMaxTours;

    /** By shift, and one more: the {@link #turnNumber} of its first turn. */
    private final int[] firstTurnNumber;

    /** By shift. */
    public final ShiftBounds[] bounds;

    /** Whether a tour must be followed stop by stop to be evaluated. Otherwise its summary is enough. */
    public final boolean stopByStop;

    /** Whether it matters where a tour waits: with several windows a day, or with windows and unequal ride limits. */
    public final boolean waitingHasChoices;

    /** Whether the order of the stops matters to more than the tour's length and the herds' health. */
    public final boolean sequenceMatters;

    public Instance(Problem problem, SolveOptions options, TravelData travel, List<RemainingOrder> planned) {
        this.problem = problem;
        this.options = options;
        this.travel = travel;
        orders = new OrderData(problem, travel, planned);
        windows = new TimeWindows(problem, planned);
        compatibility = new Compatibility(problem, orders, windows);
        maxRideSeconds = Seconds.of(problem.maxRide());
        maxWaitSeconds = Seconds.of(problem.maxWait());
        days = problem.days().size();
        firstDeparture = firstDepartures(problem);

        for (Abattoir stated : problem.abattoirs()) {
            Abattoir source =
                    options.remainder().map(rest -> rest.stock.rest(stated)).orElse(stated);
            abattoirs.add(new AbattoirData(source, abattoirs.size(), travel.numberOf(source.id()), days));
        }
        periods = new StockPeriodBuilder(this).build(abattoirs);
        nearest = new NearestAbattoirs(this);
        costModel = new CostModel(problem, orders, travel, nearest, options);
        isSliced = problem.abattoirs().stream()
                .flatMap(abattoir -> abattoir.lairage().values().stream())
                .anyMatch(lairage -> options.robustness().steady()
                        || FlowLimits.ofRules(problem.rules(), lairage).apply());
        stockRules = new StockBounds(this, false);
        stockBounds = isSliced ? new StockBounds(this, true) : stockRules;
        stockTargets = options.robustness().isWanted() ? Optional.of(new StockTargets(this)) : Optional.empty();

        directRideSeconds =
                IntStream.range(0, orders.count).map(this::directRide).toArray();

        addVehicles();
        penNeeds = new PenNeeds(orders.animals, bodiesByLoadClass());
        volume = OrderVolumes.of(orders.animals, bodiesByLoadClass());
        firstShift = new int[days + 1];
        List<VehicleData> running = new ArrayList<>();
        List<ShiftBounds> ofShifts = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            addShifts(day, running, ofShifts);
            firstShift[day + 1] = running.size();
        }
        shifts = running.size();
        shiftVehicle = running.toArray(VehicleData[]::new);
        bounds = ofShifts.toArray(ShiftBounds[]::new);
        shiftMaxTours = ofShifts.stream().mapToInt(own -> own.maxTours).toArray();
        firstTurnNumber = firstTurnNumbers(shiftMaxTours);
        shiftDay = IntStream.range(0, days)
                .flatMap(day -> shiftsOf(day).map(shift -> day))
                .toArray();

        earlier = new EarlierPlan(this, options.replanning());

        boolean timed = !options.rules().isEmpty()
                || windows.any
                || costModel.hasRideCosts
                || Arrays.stream(orders.maxRideSeconds).anyMatch(limit -> limit < maxRideSeconds);
        waitingHasChoices = windows.severalADay || (windows.any && differ(orders.maxRideSeconds));
        stopByStop = timed || !earlier.tours.isEmpty() || orders.hasRidesUnderWay;
        sequenceMatters = timed || vehicles.stream().anyMatch(vehicle -> vehicle.body.rearLoading);
    }

    private void addVehicles() {
        Map<Object, Integer> loadClasses = new HashMap<>();
        Map<Object, Integer> equivalenceClasses = new HashMap<>();
        while (vehicles.size() < problem.vehicles().size()) {
            vehicles.add(new VehicleData(this, vehicles.size(), loadClasses, equivalenceClasses));
        }
    }

    private List<VehicleBody> bodiesByLoadClass() {
        Set<Integer> seen = new HashSet<>();
        return vehicles.stream()
                .filter(vehicle -> seen.add(vehicle.loadClass))
                .map(vehicle -> vehicle.body)
                .toList();
    }

    private static int[] firstTurnNumbers(int[] maxTours) {
        int[] first = new int[maxTours.length + 1];
        Arrays.setAll(first, shift -> shift == 0 ? 1 : first[shift - 1] + maxTours[shift - 1]);
        return first;
    }

    private static int[] firstDepartures(Problem problem) {
        return problem.days().stream()
                .mapToInt(day -> Units.secondOfDay(day.firstDeparture()))
                .toArray();
    }

    private static boolean differ(int[] values) {
        return Arrays.stream(values).anyMatch(value -> value != values[0]);
    }

    /** Compiles all orders of a problem that are left. */
    public static Instance of(Problem problem, SolveOptions options) {
        return new Instance(
                problem,
                options,
                new TravelData(problem, options.remainder()),
                RemainingOrder.of(problem, options.remainder()));
    }

    /** Relaxes the stock bounds that no plan can keep. It is called once, before the search starts. */
    public void relaxUnreachableStockBounds() {
        stockRules.relaxUnreachable(options);
        if (isSliced) {
            stockBounds.relaxUnreachable(options);
        }
        stockTargets.ifPresent(StockTargets::relaxUnreachable);
    }

    public LocalDate date(int day) {
        return problem.days().get(day).date();
    }

    /** Returns the start of a day in seconds from the epoch. */
    public long midnight(int day) {
        return Seconds.midnight(date(day));
    }

    /** Returns the first period of a day at the given abattoir, or at another if that one is closed. */
    public int firstPeriod(int day, AbattoirData preferred) {
        int period = preferred.firstPeriod[day];
        for (int abattoir = 0; period < 0 && abattoir < abattoirs.size(); abattoir++) {
            period = abattoirs.get(abattoir).firstPeriod[day];
        }
        return period;
    }

    /** Does the same, and prefers the abattoirs at which a vehicle may unload. */
    public int firstPeriod(int day, AbattoirData preferred, VehicleData vehicle) {

        int period = vehicle.mayUnloadAt[preferred.number] ? preferred.firstPeriod[day] : -1;
        for (int i = 0; period < 0 && i < vehicle.ownAbattoirs.length; i++) {
            period = vehicle.ownAbattoirs[i].firstPeriod[day];
        }
        return period >= 0 ? period : firstPeriod(day, preferred);
    }

    /** Returns the periods of a day at an abattoir, ascending: none if it is closed. */
    public IntStream periodsOf(int day, AbattoirData abattoir) {
        int first = abattoir.firstPeriod[day];
        return first < 0 ? IntStream.empty() : IntStream.rangeClosed(first, periods[first].evening());
    }

    /** Returns the shift of a vehicle on a date, or -1 if it has none. */
    public int shiftOf(String vehicleId, LocalDate date) {
        return IntStream.range(0, days)
                .filter(day -> date(day).equals(date))
                .flatMap(this::shiftsOf)
                .filter(shift -> shiftVehicle[shift].source.id().equals(vehicleId))
                .findFirst()
                .orElse(-1);
    }

    /** Numbers the turns of all shifts in a row, from 1. */
    public int turnNumber(int shift, int turn) {
        return firstTurnNumber[shift] + turn;
    }

    IntStream shiftsOf(int day) {
        return IntStream.range(firstShift[day], firstShift[day + 1]);
    }

    /** Returns the first period, from a given one to the end of its day, in which an unloading can end at a second. */
    public int periodAt(int from, long second) {
        int period = from;
        while (period < periods[from].evening() && second > periods[period].ends()) {
            period++;
        }
        return period;
    }

    /** Returns whether it is too late for any more tours on a day. */
    public boolean isPast(int day) {
        int now = options.nowSeconds(date(day));
        return now > firstDeparture[day]
                && abattoirs.stream()
                        .noneMatch(abattoir -> abattoir.firstPeriod[day] >= 0
                                && periods[abattoir.firstPeriod[day]].lastArrival() >= now);
    }

    private void addShifts(int day, List<VehicleData> running, List<ShiftBounds> ofShifts) {
        Set<String> pinned = options.replanning().stream()
                .flatMap(from -> from.earlier().tours().stream())
                .filter(tour -> tour.pinned() && tour.date().equals(date(day)))
                .map(Tour::vehicle)
                .collect(Collectors.toSet());
        for (VehicleData vehicle : vehicles) {
            ShiftBounds own = ShiftBounds.of(this, vehicle, day);
            boolean isBound = own.carried.length > 0 || pinned.contains(vehicle.source.id());
            boolean runs = vehicle.source
                    .days()
                    .map(dates -> dates.contains(date(day)))
                    .orElse(true);
            boolean open = abattoirs.stream()
                    .anyMatch(abattoir ->
                            abattoir.firstPeriod[day] >= 0 && (isBound || vehicle.mayUnloadAt[abattoir.number]));
            if (open && runs && own.maxTours > 0 && (isBound || own.start <= Units.DAY_SECONDS)) {
                running.add(vehicle);
                ofShifts.add(own);
            }
        }
    }

    /** Returns a new packer for the tour that a vehicle has under way. */
    public TopUpPacker topUpPacker(VehicleData vehicle) {
        TourUnderWay tour =
                options.commitment(vehicle.source).state().underWay().orElseThrow();
        int[] planned = tour.planned().stops().stream()
                .mapToInt(stop -> orders.numberOf(stop.order()))
                .takeWhile(order -> order >= 0)
                .toArray();
        return new TopUpPacker(orders.animals, vehicle.body, tour.planned().pens(), planned, tour.carried());
    }

    /** Returns whether the search may take an order out of its tour. */
    public boolean isMovable(int order) {
        return !earlier.isFixed(order) && !orders.carried[order];
    }

    /**
     * Returns the cost of leaving out an optional order. If it had a tour in the earlier plan, that is a change too.
     */
    public long skipCost(int order) {
        return costModel.skip[order] + (earlier.tourOf(order) == null ? 0 : costModel.perChange);
    }

    private int directRide(int order) {
        AbattoirData abattoir = nearest.near[order][0];
        int drive = Math.max(0, travel.seconds(orders.place[order], abattoir.place));
        int unloading = abattoir.unloadSeconds + orders.unloadSeconds[order];
        return orders.stopSeconds[order] + orders.loadSeconds[order] + drive + unloading;
    }
}
