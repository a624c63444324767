package io.github.lcpsolver.core.evaluator.solution;

import io.github.lcpsolver.core.evaluator.route.Shift;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Finds the orders that a move takes into the plan, leaves out of it, or wrongly puts in two stops. */
final class AddedAndDroppedOrders {
    final IntArrayList added = new IntArrayList();
    final IntArrayList dropped = new IntArrayList();

    private final Solution solution;

    /** By order: the last pass in which it was seen in a draft. */
    private final long[] seenIn;

    private long pass;

    AddedAndDroppedOrders(Solution solution) {
        this.solution = solution;
        seenIn = new long[solution.instance.orders.count];
    }

    /** Lists the added and the dropped orders. For most moves, a count of the stops shows that there is none. */
    void find(Move move) {
        added.clear();
        dropped.clear();
        int moreStops = 0;
        for (int i = 0; i < move.shifts(); i++) {
            moreStops += stops(move.shift(i)) - stops(solution.shift(move.shift(i).number));
        }
        if (moreStops == 0 && solution.unassigned.count() == 0) {
            return;
        }
        scan(move);
        for (int i = 0; i < move.shifts() && moreStops != added.size(); i++) {
            Shift live = solution.shift(move.shift(i).number);
            for (int turn = 0; turn < live.tours; turn++) {
                for (int stop = 0; stop < live.routes[turn].size; stop++) {
                    if (seenIn[live.routes[turn].stops[stop]] != pass) {
                        dropped.add(live.routes[turn].stops[stop]);
                    }
                }
            }
        }
    }

    /** Lists the added orders, and returns an order that would be in two stops, or -1. */
    int scan(Move move) {
        added.clear();
        pass++;
        int duplicate = -1;
        for (int i = 0; i < move.shifts(); i++) {
            Shift draft = move.shift(i);
            for (int turn = 0; turn < draft.tours; turn++) {
                for (int stop = 0; stop < draft.routes[turn].size; stop++) {
                    int order = draft.routes[turn].stops[stop];
                    boolean planned = solution.isPlanned(order);
                    if (seenIn[order] == pass || (planned && !move.changes(solution.shiftOf(order)))) {
                        duplicate = order;
                    } else if (!planned) {
                        added.add(order);
                    }
                    seenIn[order] = pass;
                }
            }
        }
        return duplicate;
    }

    /** Returns the change in what the unassigned orders cost. */
    double deltaCost() {
        double delta = 0;
        for (int i = 0; i < added.size(); i++) {
            delta -= solution.unassigned.costOf(added.getInt(i));
        }
        for (int i = 0; i < dropped.size(); i++) {
            delta += solution.unassigned.costOf(dropped.getInt(i));
        }
        return delta;
    }

    private static int stops(Shift shift) {
        int stops = 0;
        for (int turn = 0; turn < shift.tours; turn++) {
            stops += shift.routes[turn].size;
        }
        return stops;
    }
}
