package io.github.lcpsolver.core.extend;

import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A read-only view of the current solution. It may break rules, and leave orders out. */
public interface PlanView {
    /** Returns the problem. */
    Problem problem();

    /** Returns the number of orders. Those that no plan can serve are not among them. */
    int orders();

    /** Returns the order that a number stands for. */
    Order order(int order);

    /** Returns the number of the order with an id; empty if the problem lacks it, or no plan can serve it. */
    OptionalInt numberOf(String id);

    /** Returns whether an order is in a tour. */
    boolean isPlanned(int order);

    /** Returns whether an order is in a tour that is not pinned, and has not departed. */
    boolean isMovable(int order);

    /** Returns the tour of a planned order. */
    TourView tourOf(int order);

    /** Returns the index of a planned order in its tour. */
    int indexOf(int order);

    /** Returns the number of tours. */
    int tours();

    /** Returns how many neighbours each order has: 80, or all the others. */
    int neighbours();

    /** Returns an order's nearest other order for 0, its second nearest for 1, and so on. */
    int neighbour(int order, int which);

    /**
     * Returns the length of the way from one order's farm to another's: in metres, unless hours of driving have a cost.
     */
    int length(int from, int to);

    /** Returns the length of the way from an order's farm to the nearest abattoir that takes it. */
    int remoteness(int order);

    /** Returns the number of shifts that are based in the region of an order's abattoir: at least one. */
    int shiftsNear(int order);

    /** Returns one of those, from 0. They are in order of their days. */
    ShiftView shiftNear(int order, int which);

    /**
     * Returns false if all shifts are alike and have one tour and one period, so that moving a whole tour changes
     * nothing.
     */
    boolean shiftsDiffer();

    /** Returns whether some order has a skip cost. */
    boolean hasOptionalOrders();

    /** Returns how the orders are shared among the abattoirs; nothing if the problem has only one. */
    Optional<AbattoirTotalsView> abattoirTotals();

    /** Returns all shifts, by day and vehicle. A shift has the same index in every solution of a problem. */
    List<ShiftView> allShifts();

    /** Returns all tours as they are now, by day, vehicle and turn. */
    default List<TourView> allTours() {
        return allShifts().stream()
                .flatMap(shift -> IntStream.range(0, shift.tours()).mapToObj(shift::tour))
                .toList();
    }

    /** Returns the orders that are in no tour now. */
    default int[] unplanned() {
        return IntStream.range(0, orders()).filter(order -> !isPlanned(order)).toArray();
    }
}
