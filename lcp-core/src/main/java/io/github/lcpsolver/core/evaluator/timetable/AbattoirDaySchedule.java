package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.rules.check.DueCurve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The tours at one abattoir on one day: their use of its ramps and wash bays, and their supply to its slaughter lines.
 */
final class AbattoirDaySchedule {
    /** Unloadings that start closer together than this crowd each other. */
    private static final int SPREAD_SECONDS = 1_200;

    final List<ScheduledTour> tours = new ArrayList<>();

    private final Solution solution;
    private final AbattoirData abattoir;
    private final long midnight;
    private final Map<Integer, DueCurve> curves = new HashMap<>();

    AbattoirDaySchedule(Solution solution, AbattoirData abattoir, long midnight) {
        this.midnight = midnight;
        this.solution = solution;
        this.abattoir = abattoir;
    }

    /** Returns how many other tours crowd this one. */
    int crowding(ScheduledTour tour) {
        // The loop counts the tour itself too.
        int crowding = -1;
        for (ScheduledTour other : tours) {
            crowding += Math.abs(other.unloadStart() - tour.unloadStart()) < SPREAD_SECONDS ? 1 : 0;
        }
        return crowding;
    }

    boolean hasDocks(ScheduledTour tour) {
        return hasPlace(tour, abattoir.source.ramps(), ScheduledTour::unloadStart, ScheduledTour::unloadEnd)
                && hasWashBay(tour);
    }

    boolean hasWashBay(ScheduledTour tour) {
        return hasPlace(tour, abattoir.source.washBays(), ScheduledTour::washStart, ScheduledTour::washEnd);
    }

    private boolean hasPlace(
            ScheduledTour tour,
            OptionalInt places,
            ToLongFunction<ScheduledTour> start,
            ToLongFunction<ScheduledTour> end) {
        for (int i = 0; i < tours.size() && places.isPresent(); i++) {
            long moment = start.applyAsLong(tours.get(i));
            if (moment >= start.applyAsLong(tour) && moment < end.applyAsLong(tour)) {
                int busy = 0;
                for (ScheduledTour other : tours) {
                    busy += start.applyAsLong(other) <= moment && moment < end.applyAsLong(other) ? 1 : 0;
                }
                if (busy > places.getAsInt()) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Returns whether the slaughter lines can do without a tour from one second to another, though the other tours use
     * up their reserves, and keep their safety stock if they are to.
     */
    boolean canDoWithout(ScheduledTour tour, long from, long until, boolean keepsSafetyStock) {
        for (int type = 0; type < tour.heads().length; type++) {
            Lairage lairage = abattoir.source.lairage().get(solution.instance.orders.types.get(type));
            if (tour.heads()[type] > 0 && lairage != null) {
                long taken = due(type).ceilingAt(midnight + until);
                long stock = receivedBy(from, type, tour) + lairage.initialStock() - taken;
                if (taken > due(type).floorAt(midnight + from)
                        && stock < (keepsSafetyStock ? lairage.safetyStock() : 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns whether some type on board a tour is slaughtered here after its unloading, so that the animals wait. */
    boolean slaughtersLater(ScheduledTour tour) {

        return abattoir.hasLairage
                && IntStream.range(0, tour.heads().length)
                        .anyMatch(type -> tour.heads()[type] > 0
                                && abattoir.source.accepts(solution.instance.orders.types.get(type))
                                && due(type).total() > due(type).floorAt(midnight + tour.unloadEnd()));
    }

    private DueCurve due(int type) {
        return curves.computeIfAbsent(
                type, unused -> new DueCurve(abattoir.source, solution.inventory.slaughterCounts(type, abattoir)));
    }

    /** Returns whether a tour of another shift ends its unloading from one second to another. */
    boolean receivesBetween(ScheduledTour tour, long from, long until) {
        return tours.stream()
                .anyMatch(other -> other.timetable() != tour.timetable()
                        && other.unloadEnd() >= from
                        && other.unloadEnd() <= until);
    }

    private long receivedBy(long second, int type, ScheduledTour without) {
        int first = without.period().first();
        long heads = first == abattoir.startPeriod ? 0 : solution.inventory.received(type, first - 1);
        for (ScheduledTour other : tours) {
            heads += !other.equals(without)
                            && other.unloadEnd() + Math.max(0, other.reserve() - without.reserve()) <= second
                    ? other.heads()[type]
                    : 0;
        }
        return heads;
    }
}
