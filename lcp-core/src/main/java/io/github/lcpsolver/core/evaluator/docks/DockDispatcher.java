package io.github.lcpsolver.core.evaluator.docks;

import io.github.lcpsolver.core.evaluator.model.EarlierTour;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.route.Shift;
import io.github.lcpsolver.core.evaluator.timing.ShiftEvaluator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Books one day's ramps and wash bays by a greedy rule, and so fixes its timetable. The task that can start first goes
 * next, and among equals the one that is due first. If it would take the last free place from a task that is due
 * earlier, that task goes first instead.
 */
final class DockDispatcher {
    private final DayCarryOver carryOver;
    private final ShiftEvaluator shiftEvaluator;
    private final int maxFailedAttempts;
    private final Instance instance;
    private final Shift[] shifts;

    /** By shift. Each is made when it is first needed, since most shifts of a long horizon never have a tour. */
    private final @Nullable ShiftSchedule[] schedules;

    /** The ramps of abattoir a are resource 2a, and its wash bays 2a + 1. */
    private final DockResource[] resources;

    /** The shifts that have tasks left, sorted so that the one which is ready first is last. */
    private final ShiftSchedule[] waiting;

    private int count;

    DockDispatcher(Instance instance, Shift[] shifts, ShiftEvaluator shiftEvaluator, DayCarryOver carryOver) {
        this.carryOver = carryOver;
        this.shiftEvaluator = shiftEvaluator;
        // The fewer the orders, the less a retry costs.
        maxFailedAttempts = Math.max(1, Math.min(8, 320 / Math.max(1, instance.orders.count)));
        this.instance = instance;
        this.shifts = shifts;
        schedules = new ShiftSchedule[shifts.length];
        waiting = new ShiftSchedule[instance.vehicles.size()];
        resources = instance.problem.abattoirs().stream()
                .flatMap(abattoir -> Stream.of(abattoir.ramps(), abattoir.washBays()))
                .map(places -> new DockResource(places, waiting.length))
                .toArray(DockResource[]::new);
        List<EarlierTour> fixed = instance.earlier.tours.stream()
                .filter(tour -> tour.fixed)
                .collect(Collectors.toCollection(ArrayList::new));
        fixed.sort(Comparator.comparingLong(tour -> tour.unloadStart));
        for (EarlierTour tour : fixed) {
            resources[2 * tour.abattoir.number].reserve(
                    instance.shiftDay[tour.shift], tour.unloadStart, tour.unloadSeconds);
        }
        fixed.sort(Comparator.comparingLong(tour -> tour.washStart));
        for (EarlierTour tour : fixed) {
            resources[2 * tour.abattoir.number + 1].reserve(
                    instance.shiftDay[tour.shift], tour.washStart, tour.abattoir.washSeconds);
        }
        // A wash that runs past midnight must also keep clear of the next day's.
        for (EarlierTour tour : fixed) {
            int day = instance.shiftDay[tour.shift];
            if (day > 0) {
                long start = instance.midnight(day) - instance.midnight(day - 1) + tour.washStart;
                resources[2 * tour.abattoir.number + 1].reserve(day - 1, start, tour.abattoir.washSeconds);
            }
        }
    }

    /** Returns a shift's times, as it was last dispatched. */
    ShiftSchedule schedule(Shift shift) {
        ShiftSchedule schedule = schedules[shift.number];
        if (schedule == null) {
            schedule = new ShiftSchedule(instance, shifts[shift.number]);
            schedules[shift.number] = schedule;
        }
        return schedule;
    }

    /**
     * Dispatches some shifts of a day, each of which has tours. While queues break limits, it tries again with other
     * priorities and departures for the shifts concerned, and keeps the best attempt.
     */
    void dispatch(int day, List<Shift> members, DispatchResult result) {
        forEachSchedule(members, ShiftSchedule::resetAttempts);
        dispatchOnce(day, members, result);
        long minViolation = result.violationSeconds;
        int failures = 0;
        for (int left = 3 * maxFailedAttempts; left > 0 && minViolation > 0 && failures < maxFailedAttempts; left--) {
            forEachSchedule(members, ShiftSchedule::adjustForRetry);
            dispatchOnce(day, members, result);
            failures = result.violationSeconds < minViolation ? 0 : failures + 1;
            if (failures == 0) {
                minViolation = result.violationSeconds;
                forEachSchedule(members, ShiftSchedule::markBestAttempt);
            }
        }
        if (failures > 0) {
            forEachSchedule(members, ShiftSchedule::restoreBestAttempt);
            dispatchOnce(day, members, result);
        }
    }

    private void forEachSchedule(List<Shift> members, Consumer<ShiftSchedule> action) {
        for (int i = 0; i < members.size(); i++) {
            action.accept(schedule(members.get(i)));
        }
    }

    private void dispatchOnce(int day, List<Shift> members, DispatchResult result) {
        result.clear();
        for (int i = 0; i < resources.length; i++) {
            resources[i].beginDay(day, i % 2 == 0 ? 0 : carryOver.firstWash(day, i / 2));
        }
        for (int i = 0; i < members.size(); i++) {
            ShiftSchedule schedule = schedule(members.get(i));
            schedule.begin(
                    shiftEvaluator, carryOver.firstDeparture(schedule.shift), carryOver.lateStart(schedule.shift));
            enqueue(schedule);
        }
        while (count > 0) {
            int at = mostUrgent(earliest());
            ShiftSchedule next = waiting[at];
            for (count--; at < count; at++) {
                waiting[at] = waiting[at + 1];
            }
            if (next.start(resources[next.resource].book(next), result)) {
                enqueue(next);
            } else {
                carryOver.recordEnd(next.shift, next.washEnd(), next.afterWash(), next.reserveAtEnd());
            }
        }
    }

    private void enqueue(ShiftSchedule schedule) {
        int at = count++;
        for (; at > 0 && waiting[at - 1].ready < schedule.ready; at--) {
            waiting[at] = waiting[at - 1];
        }
        waiting[at] = schedule;
    }

    /** Returns the index of the waiting task that can start first. */
    private int earliest() {
        int best = count - 1;
        long first = resources[waiting[best].resource].firstStart(waiting[best]);
        for (int i = count - 2; i >= 0 && waiting[i].ready <= first; i--) {
            long start = resources[waiting[i].resource].firstStart(waiting[i]);
            if (start < first || (start == first && waiting[i].due < waiting[best].due)) {
                best = i;
                first = start;
            }
        }
        return best;
    }

    /** Returns the index of the task that is due first among the earliest and those that it would make late. */
    private int mostUrgent(int earliest) {
        int resource = waiting[earliest].resource;
        long blockedUntil = resources[resource].blockedUntil(waiting[earliest]);
        int best = earliest;
        long due = Math.min(blockedUntil, waiting[earliest].due);
        for (int i = count - 1; i >= 0 && waiting[i].ready < blockedUntil; i--) {
            ShiftSchedule other = waiting[i];
            // A wash must also give way to a tour that has yet to unload, and then goes to the same bays.
            boolean washFollows = other.resource + 1 == resource && resource % 2 == 1;
            if ((other.resource == resource || washFollows) && (washFollows ? other.washDue : other.due) < due) {
                best = i;
                due = washFollows ? other.washDue : other.due;
            }
        }
        return best;
    }
}
