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

/** The calls at one abattoir on one day: what they ask of its ramps and wash bays, and what they do for its lines. */
final class AbattoirDaySchedule {
    /** Unloadings that start closer together than this crowd each other. */
    private static final int SPREAD_SECONDS = 1_200;

    final List<ScheduledTour> calls = new ArrayList<>();

    private final Solution solution;
    private final AbattoirData site;
    private final Map<Integer, SlaughterDemand> demands = new HashMap<>();

    AbattoirDaySchedule(Solution solution, AbattoirData site) {
        this.solution = solution;
        this.site = site;
    }

    /** Returns how many other calls crowd this one. */
    int crowd(ScheduledTour call) {
        int crowd = 0;
        for (ScheduledTour other : calls) {
            crowd += !other.equals(call) && Math.abs(other.unloadStart() - call.unloadStart()) < SPREAD_SECONDS ? 1 : 0;
        }
        return crowd;
    }

    boolean hasRamp(ScheduledTour call) {
        return hasPlace(call, site.source.ramps(), ScheduledTour::unloadStart, ScheduledTour::unloadEnd);
    }

    boolean hasWashBay(ScheduledTour call) {
        return hasPlace(call, site.source.washBays(), ScheduledTour::washStart, ScheduledTour::washEnd);
    }

    private boolean hasPlace(
            ScheduledTour call,
            OptionalInt places,
            ToLongFunction<ScheduledTour> start,
            ToLongFunction<ScheduledTour> end) {
        for (int i = 0; i < calls.size() && places.isPresent(); i++) {
            long moment = start.applyAsLong(calls.get(i));
            if (moment >= start.applyAsLong(call) && moment < end.applyAsLong(call)) {
                int busy = 0;
                for (ScheduledTour other : calls) {
                    busy += start.applyAsLong(other) <= moment && moment < end.applyAsLong(other) ? 1 : 0;
                }
                if (busy > places.getAsInt()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns whether the lines keep their safety stock without a call, from one second to another. */
    boolean canSpare(ScheduledTour call, long from, long until) {
        for (int type = 0; type < call.heads().length; type++) {
            String name = solution.instance.orders.types.get(type);
            Lairage lairage = site.source.lairage().get(name);
            if (call.heads()[type] > 0 && lairage != null) {
                SlaughterDemand demand =
                        demands.computeIfAbsent(type, unused -> new SlaughterDemand(site.source, name));
                double taken = demand.by(call.held().opening(), until);
                boolean runs = taken > demand.by(call.held().opening(), from);
                if (runs
                        && (double) (receivedBy(from, type, call) + lairage.initialStock()) - taken
                                < lairage.safetyStock()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns whether a call of another shift ends its unloading from one second to another. */
    boolean receivesBetween(ScheduledTour call, long from, long until) {
        return calls.stream()
                .anyMatch(other ->
                        other.agenda() != call.agenda() && other.unloadEnd() >= from && other.unloadEnd() <= until);
    }

    private long receivedBy(long second, int type, ScheduledTour without) {
        int first = without.held().first();
        long heads = first == site.startPeriod() ? 0 : solution.ledger.received(type, first - 1);
        for (ScheduledTour other : calls) {
            heads += !other.equals(without) && other.unloadEnd() <= second ? other.heads()[type] : 0;
        }
        return heads;
    }
}
