package io.github.lcpsolver.core.search.views;

import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.ProximityData;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.extend.AbattoirTotalsView;
import io.github.lcpsolver.core.extend.PlanView;
import io.github.lcpsolver.core.extend.ShiftView;
import io.github.lcpsolver.core.extend.TourView;
import io.github.lcpsolver.core.random.SeededRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The {@link PlanView} of one thread's solution. It follows the solution as that changes. */
public final class LivePlanView implements PlanView {

    public final Solution solution;
    public final ProximityData proximity;
    public final SeededRandom random;
    private final Optional<AbattoirTotalsView> totals;

    private final Instance instance;
    private final LiveShiftView[] shifts;
    private final boolean shiftsDiffer;
    private final boolean hasOptionalOrders;

    public LivePlanView(Solution solution, ProximityData proximity, SeededRandom random) {
        this.solution = solution;
        this.proximity = proximity;
        this.random = random;
        instance = solution.instance;
        totals = instance.abattoirs.size() > 1
                ? Optional.of(new LiveAbattoirTotalsView(instance, solution))
                : Optional.empty();
        int[][] periods = new int[instance.days][];
        Arrays.setAll(
                periods,
                day -> instance.abattoirs.stream()
                        .flatMapToInt(abattoir -> instance.periodsOf(day, abattoir))
                        .toArray());
        shifts = Arrays.stream(solution.shifts)
                .map(shift -> new LiveShiftView(solution, shift, periods[shift.day]))
                .toArray(LiveShiftView[]::new);
        hasOptionalOrders =
                problem().orders().stream().anyMatch(order -> order.skipCost().isPresent());
        shiftsDiffer = instance.periods.length > 1
                || !instance.options.rules().isEmpty()
                || instance.options.remainder().isPresent()
                || instance.vehicles.stream().anyMatch(vehicle -> vehicle.equivalenceClass > 0 || vehicle.maxTours > 1);
    }

    public ShiftView shift(int number) {
        return shifts[number];
    }

    /** Returns a shift's view as it is implemented, and throws if it is not one of this solution. */
    LiveShiftView live(ShiftView view) {
        if (view instanceof LiveShiftView live
                && live.shift.number < shifts.length
                && shifts[live.shift.number].equals(live)) {
            return live;
        }
        throw new IllegalArgumentException(
                "This view is of another solution. Take the shift with the same index in allShifts().");
    }

    /** Does the same for a tour's, and throws if it is stale. */
    LiveTourView live(TourView view) {
        LiveTourView live = live(view.shift()).turns[view.turn()];
        live.route();
        return live;
    }

    /** Returns an order's number, and throws if there is no such order. */
    int known(int order) {
        if (order < 0 || order >= orders()) {
            throw new IndexOutOfBoundsException(
                    "There is no order " + order + ". They are numbered from 0 to " + (orders() - 1) + ".");
        }
        return order;
    }

    @Override
    public List<ShiftView> allShifts() {
        return List.of(shifts);
    }

    @Override
    public int[] unplanned() {
        int[] orders = new int[solution.unassigned.count()];
        Arrays.setAll(orders, solution.unassigned::order);
        return orders;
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
    public OptionalInt numberOf(String id) {
        int number = instance.orders.numberOf(id);
        return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
    }

    @Override
    public boolean isPlanned(int order) {
        return solution.isPlanned(order);
    }

    @Override
    public boolean isMovable(int order) {
        return solution.isPlanned(order) && instance.isMovable(order);
    }

    @Override
    public TourView tourOf(int order) {
        return shifts[solution.shiftOf(planned(order)).number].turns[solution.turnOf(order)];
    }

    @Override
    public int indexOf(int order) {
        return solution.indexOf(planned(order));
    }

    private int planned(int order) {
        if (!solution.isPlanned(known(order))) {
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
        return instance.nearest.remoteness[order];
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
    public Optional<AbattoirTotalsView> abattoirTotals() {
        return totals;
    }

    @Override
    public boolean hasOptionalOrders() {
        return hasOptionalOrders;
    }
}
