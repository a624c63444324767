package io.github.lcpsolver.core.timetable;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.VehicleData;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.solution.Solution;
import io.github.lcpsolver.core.timing.TourTimeBounds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Chooses among timetables of equal cost. The dispatcher runs every tour as early as it can. This postpones tours,
 * first to spread their unloadings, and then so that drivers idle less between tours and animals wait less for
 * slaughter. Where none of that is gained, a tour stays early. A tour stays in its slaughter period and a margin short
 * of every limit, and is not postponed while a slaughter line would fall below its safety stock without it.
 */
final class TourPostponer {
    private static final int STEP_SECONDS = 300;
    private static final int MARGIN_SECONDS = 1_800;

    private final Solution solution;
    private final Instance instance;

    private final long margin;
    private final Map<AbattoirData, AbattoirDaySchedule> days = new HashMap<>();

    /** By vehicle: when it must be free for its next shift, in seconds from the epoch. */
    private final long[] neededAt;

    TourPostponer(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        margin = (long) MARGIN_SECONDS + instance.options.reserveSeconds();
        neededAt = new long[instance.vehicles.size()];
        Arrays.fill(neededAt, Long.MAX_VALUE / 2);
    }

    void run(List<ShiftTimetable> timetables) {
        Map<Integer, List<ShiftTimetable>> byDay =
                timetables.stream().collect(Collectors.groupingBy(timetable -> timetable.shift.day));
        for (int day = instance.days - 1; day >= 0; day--) {
            long midnight = instance.midnight(day);
            days.clear();
            List<List<ScheduledTour>> shifts = byDay.getOrDefault(day, List.of()).stream()
                    .map(this::register)
                    .sorted(Comparator.comparingLong(
                            tours -> -tours.get(tours.size() - 1).unloadStart()))
                    .toList();
            for (List<ScheduledTour> tours : shifts) {
                Shift shift = tours.get(0).timetable().shift;
                VehicleData vehicle = shift.vehicle;
                // A tour is postponed together with those before it, so that no duty grows.
                for (int count = tours.size(); count > 0; count--) {
                    long next = count < tours.size()
                            ? tours.get(count).ready()
                            : Math.min(neededAt[vehicle.number] - midnight, instance.hours.end[shift.number])
                                    - tours.get(count - 1).timing().afterWash;
                    postpone(
                            tours.subList(0, count),
                            next - tours.get(count - 1).washEnd() - margin,
                            count < tours.size());
                }
                neededAt[vehicle.number] = midnight + tours.get(0).ready() - vehicle.restSeconds;
            }
            shifts.forEach(tours -> tours.forEach(this::advanceWash));
        }
    }

    private List<ScheduledTour> register(ShiftTimetable timetable) {
        List<ScheduledTour> tours = IntStream.range(0, timetable.shift.tours)
                .mapToObj(turn ->
                        new ScheduledTour(timetable, turn, instance.periods[timetable.shift.earliestPeriod[turn]]))
                .toList();
        tours.forEach(tour -> dayOf(tour).tours.add(tour));
        return tours;
    }

    private AbattoirDaySchedule dayOf(ScheduledTour tour) {
        return days.computeIfAbsent(tour.period().abattoir(), abattoir -> new AbattoirDaySchedule(solution, abattoir));
    }

    private void postpone(List<ScheduledTour> tours, long untilNext, boolean driverWaits) {
        boolean savesWaiting =
                driverWaits || tours.stream().anyMatch(tour -> dayOf(tour).slaughtersLater(tour));
        long slack = tours.stream().mapToLong(this::slack).reduce(untilNext, Math::min);
        int minCrowding = crowding(tours);
        long best = 0;
        long delay = 0;
        for (boolean harmless = true; harmless && delay + STEP_SECONDS <= slack; ) {
            delay += STEP_SECONDS;
            tours.forEach(tour -> tour.postpone(STEP_SECONDS));
            harmless = tours.stream().allMatch(this::lastStepWasHarmless);
            if (harmless
                    && crowding(tours) < minCrowding + (savesWaiting ? 1 : 0)
                    && tours.stream()
                            .allMatch(tour ->
                                    dayOf(tour).hasRamp(tour) && dayOf(tour).hasWashBay(tour))) {
                minCrowding = crowding(tours);
                best = delay;
            }
        }
        long back = best - delay;
        tours.forEach(tour -> tour.postpone(back));
    }

    private long slack(ScheduledTour tour) {
        TourTimeBounds timing = tour.timing();
        int period = instance.periodAt(tour.period().first(), tour.unloadEnd());
        long slack =
                Math.min(timing.latestArrival - tour.ready() - timing.approach, Units.DAY_SECONDS - tour.washStart());
        return timing.fixed ? 0 : Math.min(slack, instance.periods[period].slaughterEnds() - tour.unloadEnd()) - margin;
    }

    /** Where nights have a cost, the order of the unloadings decides who stays. */
    private boolean lastStepWasHarmless(ScheduledTour tour) {
        long before = tour.unloadEnd() - STEP_SECONDS;
        return dayOf(tour).keepsSafetyStockWithout(tour, before, tour.unloadEnd() + margin)
                && !(instance.costModel.hasOvernightCosts
                        && dayOf(tour).receivesBetween(tour, before, tour.unloadEnd()));
    }

    private int crowding(List<ScheduledTour> tours) {
        return tours.stream().mapToInt(tour -> dayOf(tour).crowding(tour)).sum();
    }

    /** Moves a wash forward if the bay that it queued for has come free. */
    private void advanceWash(ScheduledTour tour) {
        long[] starts = tour.timetable().washStart;
        long booked = tour.washStart();
        long ready = tour.unloadEnd() + tour.timing().idleBeforeWash;
        long[] freeMoments = LongStream.concat(
                        LongStream.of(ready), dayOf(tour).tours.stream().mapToLong(ScheduledTour::washEnd))
                .filter(moment -> !tour.timing().fixed && moment >= ready && moment < booked)
                .sorted()
                .toArray();
        for (long moment : freeMoments) {
            starts[tour.turn()] = moment;
            if (dayOf(tour).hasWashBay(tour)) {
                return;
            }
        }
        starts[tour.turn()] = booked;
    }
}
