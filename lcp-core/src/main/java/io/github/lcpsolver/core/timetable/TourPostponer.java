package io.github.lcpsolver.core.timetable;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.docks.DockDispatcher;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.timing.TourTiming;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Chooses among timetables of equal cost. The dispatcher runs every tour as early as it can. This puts tours off: so
 * that their unloadings are spread, then so that drivers idle less between tours and animals wait less for slaughter. A
 * tour stays in its slaughter period, stops a margin short of every limit, and is not put off while a line would fall
 * below its safety stock without it.
 */
final class TourPostponer {
    private static final int STEP_SECONDS = 300;
    private static final int MARGIN_SECONDS = 1_800;

    private final Solution solution;
    private final Instance instance;
    private final DockDispatcher dispatcher;
    private final long margin;
    private final Map<AbattoirData, AbattoirDaySchedule> yards = new HashMap<>();

    /** By lorry: when it must be free for its next shift, in seconds from the epoch. */
    private final long[] neededAt;

    TourPostponer(Solution solution, DockDispatcher dispatcher) {
        this.solution = solution;
        this.dispatcher = dispatcher;
        instance = solution.instance;
        margin = (long) MARGIN_SECONDS + instance.brief.reserveSeconds();
        neededAt = new long[instance.lorries.size()];
        Arrays.fill(neededAt, Long.MAX_VALUE / 2);
    }

    void run() {
        for (int day = instance.days - 1; day >= 0; day--) {
            long midnight = instance.date(day).toEpochDay() * Units.DAY_SECONDS;
            yards.clear();
            List<List<ScheduledTour>> shifts = IntStream.range(instance.firstShift[day], instance.firstShift[day + 1])
                    .mapToObj(solution::shift)
                    .filter(shift -> shift.count > 0)
                    .map(this::enter)
                    .sorted(Comparator.comparingLong(
                            calls -> -calls.get(calls.size() - 1).unloadStart()))
                    .toList();
            for (List<ScheduledTour> calls : shifts) {
                VehicleData lorry = calls.get(0).agenda().shift.lorry;
                // Tours are put off together with those before them, so that no duty grows.
                for (int count = calls.size(); count > 0; count--) {
                    long next = count < calls.size() ? calls.get(count).ready() : neededAt[lorry.number] - midnight;
                    postpone(
                            calls.subList(0, count), next - calls.get(count - 1).washEnd() - margin);
                }
                neededAt[lorry.number] = midnight + calls.get(0).ready() - lorry.restSeconds;
            }
            shifts.forEach(calls -> calls.forEach(this::washSooner));
        }
    }

    private List<ScheduledTour> enter(Shift shift) {
        List<ScheduledTour> calls = IntStream.range(0, shift.count)
                .mapToObj(rank -> new ScheduledTour(dispatcher.agenda(shift), rank, instance.periods[shift.hold[rank]]))
                .toList();
        calls.forEach(call -> yard(call).calls.add(call));
        return calls;
    }

    private AbattoirDaySchedule yard(ScheduledTour call) {
        return yards.computeIfAbsent(call.held().site(), site -> new AbattoirDaySchedule(solution, site));
    }

    private void postpone(List<ScheduledTour> calls, long untilNext) {
        long room = calls.stream().mapToLong(this::room).reduce(untilNext, Math::min);
        int leastCrowd = crowd(calls);
        long best = 0;
        long delay = 0;
        for (boolean harmless = true; harmless && delay + STEP_SECONDS <= room; ) {
            delay += STEP_SECONDS;
            calls.forEach(call -> call.postpone(STEP_SECONDS));
            harmless = calls.stream().allMatch(this::lastStepWasHarmless);
            if (harmless
                    && crowd(calls) <= leastCrowd
                    && calls.stream()
                            .allMatch(call ->
                                    yard(call).hasRamp(call) && yard(call).hasWashBay(call))) {
                leastCrowd = crowd(calls);
                best = delay;
            }
        }
        long back = best - delay;
        calls.forEach(call -> call.postpone(back));
    }

    private long room(ScheduledTour call) {
        TourTiming passage = call.passage();
        int period = call.held().first();
        while (call.unloadEnd() > instance.periods[period].ends()) {
            period++;
        }
        long room = Math.min(
                passage.latestArrival - call.ready() - passage.approach,
                call.held().lastWash() - call.washStart());
        return passage.fixed ? 0 : Math.min(room, instance.periods[period].due() - call.unloadEnd()) - margin;
    }

    /** Where nights have a cost, the order of the unloadings decides who stays. */
    private boolean lastStepWasHarmless(ScheduledTour call) {
        long before = call.unloadEnd() - STEP_SECONDS;
        return yard(call).canSpare(call, before, call.unloadEnd() + margin)
                && !(instance.tariff.hasNights && yard(call).receivesBetween(call, before, call.unloadEnd()));
    }

    private int crowd(List<ScheduledTour> calls) {
        return calls.stream().mapToInt(call -> yard(call).crowd(call)).sum();
    }

    /** The bay that a lorry queued for may have come free. */
    private void washSooner(ScheduledTour call) {
        long[] starts = call.agenda().washStart;
        long booked = call.washStart();
        long[] chances = LongStream.concat(
                        LongStream.of(call.unloadEnd()),
                        yard(call).calls.stream().mapToLong(ScheduledTour::washEnd))
                .filter(moment -> !call.passage().fixed && moment >= call.unloadEnd() && moment < booked)
                .sorted()
                .toArray();
        for (long chance : chances) {
            starts[call.rank()] = chance;
            if (yard(call).hasWashBay(call)) {
                return;
            }
        }
        starts[call.rank()] = booked;
    }
}
