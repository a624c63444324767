package io.github.lcpsolver.core.evaluator.timetable;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.solution.Solution;
import io.github.lcpsolver.core.evaluator.timing.ShiftReserve;
import io.github.lcpsolver.core.rules.check.Robustness;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Chooses among timetables of equal cost. The dispatcher runs every tour as early as it can. This postpones tours:
 * first to leave a reserve between them if one is asked for, then to spread their unloadings, and then so that drivers
 * idle less between tours and animals wait less for slaughter. Where none of that is gained, a tour stays early. A tour
 * stays in its slaughter period and a margin short of every limit, and is not postponed while a slaughter line would
 * fall below its safety stock without it.
 */
final class TourPostponer {
    private static final int STEP_SECONDS = 300;
    private static final int MARGIN_SECONDS = 1_800;

    private final Solution solution;
    private final Instance instance;

    private final Robustness robustness;
    private final Map<AbattoirData, AbattoirDaySchedule> days = new HashMap<>();

    /** By vehicle: when it must be free for its next shift, in seconds from the epoch. */
    private final long[] neededAt;

    private long midnight;

    TourPostponer(Solution solution, Robustness robustness) {
        this.solution = solution;
        instance = solution.instance;
        this.robustness = robustness;
        neededAt = new long[instance.vehicles.size()];
        Arrays.fill(neededAt, Long.MAX_VALUE / 2);
    }

    void run(List<ShiftTimetable> timetables) {
        Map<Integer, List<ShiftTimetable>> byDay =
                timetables.stream().collect(Collectors.groupingBy(timetable -> timetable.shift.day));
        for (int day = instance.days - 1; day >= 0; day--) {
            midnight = instance.midnight(day);
            days.clear();
            List<List<ScheduledTour>> shifts = byDay.getOrDefault(day, List.of()).stream()
                    .map(this::register)
                    .sorted(Comparator.comparingLong(
                            tours -> -tours.get(tours.size() - 1).unloadStart()))
                    .toList();
            shifts.forEach(this::openGaps);
            for (List<ScheduledTour> tours : shifts) {
                // A tour is postponed together with those before it, so that no duty grows.
                for (int count = tours.size(); count > 0; count--) {
                    ScheduledTour last = tours.get(count - 1);
                    long untilNext =
                            count < tours.size() ? tours.get(count).ready() - last.washEnd() : untilEndOfDay(last);
                    postpone(tours.subList(0, count), untilNext - margin(last), count < tours.size());
                }
                VehicleData vehicle = tours.get(0).timetable().shift.vehicle;
                neededAt[vehicle.number] = midnight + tours.get(0).ready() - vehicle.restSeconds;
            }
            shifts.forEach(tours -> tours.forEach(this::advanceWash));
        }
    }

    /** Returns by how much a day's last tour can be postponed before its vehicle is free too late. */
    private long untilEndOfDay(ScheduledTour last) {
        Shift shift = last.timetable().shift;
        return Math.min(neededAt[shift.vehicle.number] - midnight, shift.bounds.end)
                - last.timing().afterWash
                - last.washEnd();
    }

    private static long margin(ScheduledTour tour) {
        return MARGIN_SECONDS + tour.reserve();
    }

    /**
     * Postpones each tour that follows too soon on another, with those after it, if that harms no limit and no line.
     */
    private void openGaps(List<ScheduledTour> tours) {
        ScheduledTour last = tours.get(tours.size() - 1);
        for (int turn = 1; turn < tours.size(); turn++) {
            List<ScheduledTour> later = tours.subList(turn, tours.size());
            long lacking = robustness.fixedSeconds()
                    - (tours.get(turn).timetable().departure[turn]
                            - tours.get(turn - 1).washEnd());
            long duty = last.washEnd() + last.timing().afterWash - tours.get(0).ready();
            long slack = later.stream()
                    .mapToLong(this::slack)
                    .reduce(
                            Math.min(untilEndOfDay(last), last.timetable().shift.vehicle.maxDutySeconds - duty),
                            Math::min);
            for (long delay = lacking; delay > 0 && delay <= slack && !tryToPostpone(later, delay); ) {
                delay += STEP_SECONDS;
            }
        }
    }

    private boolean tryToPostpone(List<ScheduledTour> tours, long delay) {
        tours.forEach(tour -> tour.postpone(delay));
        boolean harmless = tours.stream()
                .allMatch(tour -> dayOf(tour).hasDocks(tour)
                        && (!instance.isSliced
                                || dayOf(tour)
                                        .canDoWithout(
                                                tour,
                                                tour.unloadEnd() - delay,
                                                tour.unloadEnd() + tour.reserve(),
                                                false))
                        && keepsTheNights(tour, delay));
        tours.forEach(tour -> tour.postpone(harmless ? 0 : -delay));
        return harmless;
    }

    private List<ScheduledTour> register(ShiftTimetable timetable) {
        long[] reserves = ShiftReserve.ofDeliveries(instance, timetable.shift, robustness);
        List<ScheduledTour> tours = IntStream.range(0, timetable.shift.tours)
                .mapToObj(turn -> new ScheduledTour(
                        timetable, turn, instance.periods[timetable.shift.earliestPeriod[turn]], reserves[turn]))
                .toList();
        tours.forEach(tour -> dayOf(tour).tours.add(tour));
        return tours;
    }

    private AbattoirDaySchedule dayOf(ScheduledTour tour) {
        return days.computeIfAbsent(
                tour.period().abattoir(), abattoir -> new AbattoirDaySchedule(solution, abattoir, midnight));
    }

    private void postpone(List<ScheduledTour> tours, long untilNext, boolean driverWaits) {
        boolean savesWaiting =
                driverWaits || tours.stream().anyMatch(tour -> dayOf(tour).slaughtersLater(tour));
        long slack =
                tours.stream().mapToLong(tour -> slack(tour) - margin(tour)).reduce(untilNext, Math::min);
        int minCrowding = crowding(tours);
        long best = 0;
        long delay = 0;
        for (boolean harmless = true; harmless && delay + STEP_SECONDS <= slack; ) {
            delay += STEP_SECONDS;
            tours.forEach(tour -> tour.postpone(STEP_SECONDS));
            harmless = tours.stream().allMatch(this::lastStepWasHarmless);
            if (harmless
                    && crowding(tours) < minCrowding + (savesWaiting ? 1 : 0)
                    && tours.stream().allMatch(tour -> dayOf(tour).hasDocks(tour))) {
                minCrowding = crowding(tours);
                best = delay;
            }
        }
        long back = best - delay;
        tours.forEach(tour -> tour.postpone(back));
    }

    /** Returns by how much a tour can be postponed within its limits and its slaughter period. */
    private long slack(ScheduledTour tour) {
        int period = instance.periodAt(tour.period().first(), tour.unloadEnd());
        return Math.min(tour.slack(), instance.periods[period].slaughterEnds() - tour.unloadEnd());
    }

    private boolean lastStepWasHarmless(ScheduledTour tour) {
        return dayOf(tour).canDoWithout(tour, tour.unloadEnd() - STEP_SECONDS, tour.unloadEnd() + margin(tour), true)
                && keepsTheNights(tour, STEP_SECONDS);
    }

    /** Where nights have a cost, the order of the unloadings decides who stays. */
    private boolean keepsTheNights(ScheduledTour tour, long lastDelay) {
        return !instance.costModel.hasOvernightCosts
                || !dayOf(tour).receivesBetween(tour, tour.unloadEnd() - lastDelay, tour.unloadEnd());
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
