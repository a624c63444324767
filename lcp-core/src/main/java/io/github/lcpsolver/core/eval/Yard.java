package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.core.model.Demand;
import io.github.lcpsolver.core.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;

/** The calls at one abattoir on one day: what they ask of its ramps and wash bays, and what they do for its lines. */
final class Yard {
    /** Unloadings that start closer together than this crowd each other. */
    private static final int SPREAD_SECONDS = 1_200;

    final List<Call> calls = new ArrayList<>();

    private final Solution solution;
    private final Site site;
    private final Map<Integer, Demand> demands = new HashMap<>();

    Yard(Solution solution, Site site) {
        this.solution = solution;
        this.site = site;
    }

    /** Returns how many other calls crowd this one. */
    int crowd(Call call) {
        int crowd = 0;
        for (Call other : calls) {
            crowd += !other.equals(call) && Math.abs(other.unloadStart() - call.unloadStart()) < SPREAD_SECONDS ? 1 : 0;
        }
        return crowd;
    }

    boolean hasRamp(Call call) {
        return hasPlace(call, site.source.ramps(), Call::unloadStart, Call::unloadEnd);
    }

    boolean hasWashBay(Call call) {
        return hasPlace(call, site.source.washBays(), Call::washStart, Call::washEnd);
    }

    private boolean hasPlace(Call call, OptionalInt places, ToLongFunction<Call> start, ToLongFunction<Call> end) {
        for (int i = 0; i < calls.size() && places.isPresent(); i++) {
            long moment = start.applyAsLong(calls.get(i));
            if (moment >= start.applyAsLong(call) && moment < end.applyAsLong(call)) {
                int busy = 0;
                for (Call other : calls) {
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
    boolean canSpare(Call call, long from, long until) {
        for (int type = 0; type < call.heads().length; type++) {
            String name = solution.instance.orders.types.get(type);
            Lairage lairage = site.source.lairage().get(name);
            if (call.heads()[type] > 0 && lairage != null) {
                Demand demand = demands.computeIfAbsent(type, unused -> new Demand(site.source, name));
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
    boolean receivesBetween(Call call, long from, long until) {
        return calls.stream()
                .anyMatch(other ->
                        other.agenda() != call.agenda() && other.unloadEnd() >= from && other.unloadEnd() <= until);
    }

    private long receivedBy(long second, int type, Call without) {
        int first = without.held().first();
        long heads = first == site.startPeriod() ? 0 : solution.ledger.received(type, first - 1);
        for (Call other : calls) {
            heads += !other.equals(without) && other.unloadEnd() <= second ? other.heads()[type] : 0;
        }
        return heads;
    }
}
