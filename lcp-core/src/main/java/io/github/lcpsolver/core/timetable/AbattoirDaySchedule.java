package io.github.lcpsolver.core.timetable;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.SlaughterDemand;
import io.github.lcpsolver.core.solution.Solution;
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
    private final Map<Integer, SlaughterDemand> demands = new HashMap<>();

    AbattoirDaySchedule(Solution solution, AbattoirData abattoir) {
        this.solution = solution;
        this.abattoir = abattoir;
    }

    /** Returns how many other tours crowd this one. */
    int crowding(ScheduledTour tour) {
        int crowding = 0;
        for (ScheduledTour other : tours) {
            crowding +=
                    !other.equals(tour) && Math.abs(other.unloadStart() - tour.unloadStart()) < SPREAD_SECONDS ? 1 : 0;
        }
        return crowding;
    }

    boolean hasRamp(ScheduledTour tour) {
        return hasPlace(tour, abattoir.source.ramps(), ScheduledTour::unloadStart, ScheduledTour::unloadEnd);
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

    /** Returns whether the slaughter lines keep their safety stock without a tour, from one second to another. */
    boolean keepsSafetyStockWithout(ScheduledTour tour, long from, long until) {
        for (int type = 0; type < tour.heads().length; type++) {
            String name = solution.instance.orders.types.get(type);
            Lairage lairage = abattoir.source.lairage().get(name);
            if (tour.heads()[type] > 0 && lairage != null) {
                SlaughterDemand demand = demand(type);
                double taken = demand.headsBy(tour.period().openingDay(), until);
                boolean runs = taken > demand.headsBy(tour.period().openingDay(), from);
                if (runs
                        && (double) (receivedBy(from, type, tour) + lairage.initialStock()) - taken
                                < lairage.safetyStock()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns whether some type on board a tour is slaughtered here after its unloading, so that the animals wait. */
    boolean slaughtersLater(ScheduledTour tour) {
        int lastDay = abattoir.source.days().size() - 1;
        return abattoir.hasLairage
                && IntStream.range(0, tour.heads().length)
                        .anyMatch(type -> tour.heads()[type] > 0
                                && abattoir.source.accepts(solution.instance.orders.types.get(type))
                                && demand(type).headsBy(lastDay, Long.MAX_VALUE)
                                        > demand(type).headsBy(tour.period().openingDay(), tour.unloadEnd()));
    }

    private SlaughterDemand demand(int type) {
        return demands.computeIfAbsent(
                type,
                unused -> new SlaughterDemand(abattoir.source, solution.inventory.slaughterCounts(type, abattoir)));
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
            heads += !other.equals(without) && other.unloadEnd() <= second ? other.heads()[type] : 0;
        }
        return heads;
    }
}
