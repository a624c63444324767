package io.github.lcpsolver.core.views;

import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.ProximityData;
import io.github.lcpsolver.core.model.SeededRandom;
import io.github.lcpsolver.core.solution.Solution;
import java.util.stream.IntStream;

/** One thread's solution, with what its operators may know of it. */
public final class LivePlanView implements PlanView {
    private static final int[] NO_ORDERS = {};

    public final Solution solution;
    public final ProximityData proximity;
    public final SeededRandom random;
    public final DayPartition partition;

    private final Instance instance;
    private final LiveShiftView[] shifts;
    private final boolean shiftsDiffer;
    private int[] suspects = NO_ORDERS;

    public LivePlanView(Solution solution, ProximityData proximity, SeededRandom random) {
        this.solution = solution;
        this.proximity = proximity;
        this.random = random;
        instance = solution.instance;
        partition = new DayPartition(solution);
        int[][] slots = IntStream.range(0, instance.days).mapToObj(this::slots).toArray(int[][]::new);
        shifts = IntStream.range(0, instance.shifts)
                .mapToObj(solution::shift)
                .map(shift -> new LiveShiftView(instance, shift, slots[shift.day()], partition))
                .toArray(LiveShiftView[]::new);
        shiftsDiffer = instance.periods.length > 1
                || !instance.options.tourRules().isEmpty()
                || !instance.earlier.tours.isEmpty()
                || instance.vehicles.stream().anyMatch(vehicle -> vehicle.twinClass > 0 || vehicle.maxTours > 1);
    }

    private int[] slots(int day) {
        return instance.abattoirs.stream()
                .mapToInt(site -> site.firstPeriod(day))
                .filter(first -> first >= 0)
                .flatMap(first -> IntStream.rangeClosed(first, instance.periods[first].evening()))
                .toArray();
    }

    /** Looks at the stock anew. The suspects then stay the same while a ruin takes them out. */
    public void updateStockSuspects() {
        int type = solution.inventory.mostPenalizedType(proximity.meanRemoteness);
        suspects = type < 0 ? NO_ORDERS : proximity.ordersOfType[type];
    }

    public ShiftView shift(int number) {
        return shifts[number];
    }

    @Override
    public Problem problem() {
        return instance.problem;
    }

    @Override
    public int orders() {
        return instance.orders.count;
    }

    @Override
    public Order order(int order) {
        return instance.orders.list.get(order);
    }

    @Override
    public boolean isPlanned(int order) {
        return solution.isPlanned(order);
    }

    @Override
    public boolean isMovable(int order) {
        return solution.isPlanned(order) && partition.has(order);
    }

    @Override
    public TourView tourOf(int order) {
        return shifts[solution.shiftOf(planned(order)).number()].turns[solution.turnOf(order)];
    }

    @Override
    public int indexOf(int order) {
        return solution.indexOf(planned(order));
    }

    private int planned(int order) {
        if (!solution.isPlanned(order)) {
            throw new IllegalArgumentException(
                    "Order " + order(order).id() + " is in no tour. Ask isPlanned or isMovable first.");
        }
        return order;
    }

    @Override
    public int tours() {
        return solution.tours();
    }

    @Override
    public int neighbours() {
        return proximity.neighbours[0].length;
    }

    @Override
    public int neighbour(int order, int which) {
        return proximity.neighbours[order][which];
    }

    @Override
    public int length(int from, int to) {
        return instance.travel.length(instance.orders.place[from], instance.orders.place[to]);
    }

    @Override
    public int remoteness(int order) {
        return proximity.remoteness[order];
    }

    @Override
    public int shiftsNear(int order) {
        return proximity.shiftsNear[solution.abattoirOf(order).number].length;
    }

    @Override
    public ShiftView shiftNear(int order, int which) {
        return shifts[proximity.shiftsNear[solution.abattoirOf(order).number][which]];
    }

    @Override
    public boolean shiftsDiffer() {
        return shiftsDiffer;
    }

    @Override
    public int stockSuspects() {
        return suspects.length;
    }

    @Override
    public int stockSuspect(int which) {
        return suspects[which];
    }
}
