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
    public final SolveOptions brief;
    public final TravelData legs;
    public final OrderData orders;
    public final TimeWindows windows;
    public final List<AbattoirData> sites = new ArrayList<>();
    public final NearestAbattoirs catchment;
    public final CostModel tariff;
    public final List<VehicleData> lorries = new ArrayList<>();
    public final PenRequirements needs;
    public final StockPeriod[] periods;

    /** What the search aims for, and what the rules ask. They are one unless the brief asks for more. */
    public final StockBounds stock;

    public final StockBounds stockByRule;
    public final EarlierPlan former;

    public final int maxRideSeconds;
    public final int maxWaitSeconds;

    /** By order: the ride limit that the search keeps to, which is its own less the reserve. */
    public final int[] rideSeconds;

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
    public final VehicleData[] shiftLorry;
    public final int[] shiftDay;

    /** By shift: the most tours. A shift of a day that is over has only those that were driven. */
    public final int[] shiftTours;

    /** Whether a tour must be followed stop by stop to be timed and priced. Otherwise its sums are enough. */
    public final boolean stopByStop;

    /** Whether the order of the stops matters to more than the tour's length and the herds' health. */
    public final boolean sequenceMatters;

    public Instance(Problem problem, SolveOptions brief, TravelData legs, List<Order> planned) {
        this.problem = problem;
        this.brief = brief;
        this.legs = legs;
        orders = new OrderData(problem, legs, planned);
        windows = new TimeWindows(problem, planned);
        maxRideSeconds = Seconds.of(problem.maxRide());
        maxWaitSeconds = Seconds.of(problem.maxWait());
        days = problem.days().size();
        firstDeparture = problem.days().stream()
                .mapToInt(day -> Units.secondOfDay(day.firstDeparture()))
                .toArray();
        notBefore = IntStream.range(0, days)
                .map(day -> Math.max(firstDeparture[day], brief.now(date(day))))
                .toArray();
        periods = addSites();
        catchment = new NearestAbattoirs(orders, sites, legs);
        tariff = new CostModel(problem, orders, legs, catchment, brief);
        stock = StockBounds.of(orders, sites, periods, brief);
        stockByRule = brief.hasStockAims() ? StockBounds.of(orders, sites, periods, SolveOptions.PLAIN) : stock;
        directRideSeconds =
                IntStream.range(0, orders.count).map(this::directRide).toArray();
        rideSeconds =
                IntStream.range(0, orders.count).map(this::rideLessReserve).toArray();
        addLorries();
        needs = new PenRequirements(
                orders.animals, lorries.stream().map(lorry -> lorry.body).toList());
        firstShift = new int[days + 1];
        List<VehicleData> running = new ArrayList<>();
        IntArrayList tours = new IntArrayList();
        for (int day = 0; day < days; day++) {
            addShifts(day, running, tours);
            firstShift[day + 1] = running.size();
        }
        shifts = running.size();
        shiftLorry = running.toArray(VehicleData[]::new);
        shiftTours = tours.toIntArray();
        shiftDay = new int[shifts];
        for (int day = 0; day < days; day++) {
            Arrays.fill(shiftDay, firstShift[day], firstShift[day + 1], day);
        }
        former = new EarlierPlan(this, brief.replanning());
        boolean timed = !brief.rules().isEmpty()
                || windows.any
                || tariff.hasRides
                || Arrays.stream(orders.maxRideSeconds).anyMatch(limit -> limit < maxRideSeconds);
        stopByStop = timed
                || catchment.restricts
                || brief.reserveSeconds() > 0
                || !former.tours.isEmpty()
                || !Arrays.equals(notBefore, firstDeparture)
                || lorries.stream().anyMatch(lorry -> lorry.hasDriver);
        sequenceMatters = timed || lorries.stream().anyMatch(lorry -> lorry.body.rearLoading);
    }

    /** Compiles all orders of a problem. */
    public static Instance of(Problem problem, SolveOptions brief) {
        return new Instance(problem, brief, new TravelData(problem), problem.orders());
    }

    /** Eases the stock bounds that no plan can keep, before the search starts. */
    public Instance concedeStock() {
        stock.concede(brief);
        if (brief.hasStockAims()) {
            stockByRule.concede(brief);
        }
        return this;
    }

    public LocalDate date(int day) {
        return problem.days().get(day).date();
    }

    /** Returns the first period of a day at the given abattoir, or at another if that one is closed. */
    public int firstPeriod(int day, AbattoirData preferred) {
        int period = preferred.firstPeriod(day);
        for (int site = 0; period < 0 && site < sites.size(); site++) {
            period = sites.get(site).firstPeriod(day);
        }
        return period;
    }

    /** Returns whether it is too late for any more tours on a day. */
    public boolean isOver(int day) {
        return notBefore[day] > firstDeparture[day]
                && sites.stream()
                        .noneMatch(site -> site.firstPeriod(day) >= 0
                                && periods[site.firstPeriod(day)].lastArrival() >= notBefore[day]);
    }

    private StockPeriod[] addSites() {
        Map<LocalDate, Integer> dayNumbers = new HashMap<>();
        problem.days().forEach(day -> dayNumbers.put(day.date(), dayNumbers.size()));
        StockPeriodBuilder slicer = new StockPeriodBuilder(problem, brief, dayNumbers);
        for (Abattoir abattoir : problem.abattoirs()) {
            AbattoirData site =
                    new AbattoirData(abattoir, sites.size(), legs.numberOf(abattoir.id()), orders.types, days);
            sites.add(site);
            slicer.add(site);
        }
        return slicer.periods();
    }

    private void addLorries() {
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
                    brief.rules().isEmpty() && brief.replanning().isEmpty() ? "" : vehicle.id());
            lorries.add(new VehicleData(
                    vehicle,
                    lorries.size(),
                    kind,
                    models.computeIfAbsent(traits, key -> models.size()),
                    legs.numberOf(problem.homeOf(vehicle).id()),
                    orders.count,
                    tariff.rate(vehicle)));
        }
    }

    private void addShifts(int day, List<VehicleData> running, IntArrayList tours) {
        Map<String, Long> kept = brief.replanning().stream()
                .flatMap(from -> from.earlier().tours().stream().filter(from::keeps))
                .filter(tour -> tour.date().equals(date(day)))
                .collect(Collectors.groupingBy(Tour::vehicle, Collectors.counting()));
        boolean open = firstPeriod(day, sites.get(0)) >= 0;
        boolean over = isOver(day);
        for (VehicleData lorry : lorries) {
            int most = over ? kept.getOrDefault(lorry.source.id(), 0L).intValue() : lorry.maxTours;
            if (open
                    && most > 0
                    && lorry.source
                            .days()
                            .map(dates -> dates.contains(date(day)))
                            .orElse(true)) {
                running.add(lorry);
                tours.add(most);
            }
        }
    }

    /** Returns the expense of leaving out an order that may be left out. If it had a tour, that is a change too. */
    public long skipExpense(int order) {
        return tariff.skip[order] + (former.tourOf(order) == null ? 0 : tariff.perChange);
    }

    private int directRide(int order) {
        AbattoirData site = catchment.nearSites[order][0];
        return orders.stopSeconds[order]
                + orders.loadSeconds[order]
                + Math.max(0, legs.seconds(orders.place[order], site.place))
                + site.unloadSeconds
                + orders.unloadSeconds[order];
    }

    /** An order that cannot spare the whole reserve, even on the direct way, keeps half of what it can spare. */
    private int rideLessReserve(int order) {
        int limit = orders.maxRideSeconds[order];
        return limit - Math.min(brief.reserveSeconds(), Math.max(0, limit - directRideSeconds[order]) / 2);
    }
}
