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
    private static final int[] NOBODY = {};

    public final Solution solution;
    public final ProximityData geography;
    public final SeededRandom dice;
    public final DayPartition territory;

    private final Instance instance;
    private final LiveShiftView[] shifts;
    private final boolean shiftsDiffer;
    private int[] suspects = NOBODY;

    public LivePlanView(Solution solution, ProximityData geography, SeededRandom dice) {
        this.solution = solution;
        this.geography = geography;
        this.dice = dice;
        instance = solution.instance;
        territory = new DayPartition(solution);
        int[][] slots = IntStream.range(0, instance.days).mapToObj(this::slots).toArray(int[][]::new);
        shifts = IntStream.range(0, instance.shifts)
                .mapToObj(solution::shift)
                .map(shift -> new LiveShiftView(instance, shift, slots[shift.day()], territory))
                .toArray(LiveShiftView[]::new);
        shiftsDiffer = instance.periods.length > 1
                || !instance.brief.rules().isEmpty()
                || !instance.former.tours.isEmpty()
                || instance.lorries.stream().anyMatch(lorry -> lorry.model > 0 || lorry.maxTours > 1);
    }

    private int[] slots(int day) {
        return instance.sites.stream()
                .mapToInt(site -> site.firstPeriod(day))
                .filter(first -> first >= 0)
                .flatMap(first -> IntStream.rangeClosed(first, instance.periods[first].evening()))
                .toArray();
    }

    /** Looks at the stock anew. The suspects then stay the same while a ruin takes them out. */
    public void findSuspects() {
        int type = solution.ledger.worstType(geography.meanRemoteness);
        suspects = type < 0 ? NOBODY : geography.ofType[type];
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
        return solution.isPlanned(order) && territory.has(order);
    }

    @Override
    public TourView tourOf(int order) {
        return shifts[solution.shiftOf(planned(order)).number()].turns[solution.rankOf(order)];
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
        return geography.neighbours[0].length;
    }

    @Override
    public int neighbour(int order, int which) {
        return geography.neighbours[order][which];
    }

    @Override
    public int length(int from, int to) {
        return instance.legs.length(instance.orders.place[from], instance.orders.place[to]);
    }

    @Override
    public int remoteness(int order) {
        return geography.remoteness[order];
    }

    @Override
    public int shiftsNear(int order) {
        return geography.shiftsNear[solution.siteOf(order).number].length;
    }

    @Override
    public ShiftView shiftNear(int order, int which) {
        return shifts[geography.shiftsNear[solution.siteOf(order).number][which]];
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
