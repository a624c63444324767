package io.github.lcpsolver.core.docks;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.EarlierTour;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.route.Shift;
import io.github.lcpsolver.core.timing.ShiftEvaluator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Books one day's ramps and wash bays, and so fixes its timetable. The task that can start first goes first, the most
 * urgent among equals, unless that would make a more urgent one late: then a place is kept free for that one.
 */
public final class DockDispatcher {
    private static final int RETRIES_PER_FAILURE = 3;

    private final DailyRests rests;
    private final ShiftEvaluator shiftEvaluator;
    private final ShiftSchedule[] schedules;
    private final ShiftSchedule[] waiting;
    private final DockResource[] resources;
    /**
     * The fruitless attempts in a row after which it gives up. A small problem has few other plans, and time to spare.
     */
    private final int maxFailedAttempts;

    private int count;

    DockDispatcher(Instance instance, Shift[] shifts, ShiftEvaluator shiftEvaluator, DailyRests rests) {
        this.rests = rests;
        this.shiftEvaluator = shiftEvaluator;
        schedules = Arrays.stream(shifts)
                .map(shift -> new ShiftSchedule(instance, shift))
                .toArray(ShiftSchedule[]::new);
        int vehicles = instance.vehicles.size();
        waiting = new ShiftSchedule[vehicles];
        maxFailedAttempts = instance.orders.count <= Instance.SMALL ? 8 : 1;
        resources = instance.abattoirs.stream()
                .flatMap(abattoir -> Stream.of(
                        resource(
                                instance,
                                abattoir,
                                abattoir.source.ramps(),
                                tour -> tour.unloadStart,
                                tour -> tour.unloadSeconds),
                        resource(
                                instance,
                                abattoir,
                                abattoir.source.washBays(),
                                tour -> tour.washStart,
                                tour -> abattoir.washSeconds)))
                .toArray(DockResource[]::new);
    }

    private static DockResource resource(
            Instance instance,
            AbattoirData abattoir,
            OptionalInt places,
            ToLongFunction<EarlierTour> start,
            ToLongFunction<EarlierTour> length) {
        List<EarlierTour> fixed = instance.earlier.tours.stream()
                .filter(tour -> tour.fixed && tour.abattoir.number == abattoir.number)
                .sorted(Comparator.comparingLong(start))
                .toList();
        if (fixed.isEmpty()) {
            return new DockResource(places, instance.vehicles.size());
        }
        ReservedDockResource resource = new ReservedDockResource(places, instance.vehicles.size(), instance.days);
        fixed.forEach(tour ->
                resource.reserve(instance.shiftDay[tour.shift], start.applyAsLong(tour), length.applyAsLong(tour)));
        return resource;
    }

    /** Returns a shift's times, as it was last dispatched. */
    public ShiftSchedule schedule(Shift shift) {
        return schedules[shift.number];
    }

    private void forEachSchedule(List<Shift> members, Consumer<ShiftSchedule> action) {
        for (int i = 0; i < members.size(); i++) {
            action.accept(schedule(members.get(i)));
        }
    }

    /**
     * Dispatches shifts of a day that have tours. While queues break limits, it lets the shifts that suffer try again,
     * and keeps the best attempt.
     */
    void dispatch(int day, List<Shift> members, DispatchResult result) {
        forEachSchedule(members, ShiftSchedule::resetAttempts);
        dispatchOnce(day, members, result);
        long least = result.violationSeconds;
        int failures = 0;
        for (int attempt = 0;
                least > 0 && failures < maxFailedAttempts && attempt < RETRIES_PER_FAILURE * maxFailedAttempts;
                attempt++) {
            forEachSchedule(members, ShiftSchedule::adjustForRetry);
            dispatchOnce(day, members, result);
            failures = result.violationSeconds < least ? 0 : failures + 1;
            if (failures == 0) {
                least = result.violationSeconds;
                forEachSchedule(members, ShiftSchedule::markBestAttempt);
            }
        }
        if (failures > 0) {
            forEachSchedule(members, ShiftSchedule::restoreBestAttempt);
            dispatchOnce(day, members, result);
        }
    }

    private void dispatchOnce(int day, List<Shift> members, DispatchResult result) {
        result.clear();
        for (DockResource resource : resources) {
            resource.clear(day);
        }
        count = 0;
        for (int i = 0; i < members.size(); i++) {
            ShiftSchedule schedule = schedule(members.get(i));
            schedule.begin(shiftEvaluator, rests.firstDeparture(members.get(i)));
            enqueue(schedule);
        }
        while (count > 0) {
            int at = maxUrgent(earliest());
            ShiftSchedule next = waiting[at];
            for (count--; at < count; at++) {
                waiting[at] = waiting[at + 1];
            }
            if (next.start(resources[next.resource].book(next), result)) {
                enqueue(next);
            } else {
                rests.recordEnd(next.shift, next.end());
            }
        }
    }

    /** The task that is ready first is kept last, so that a choice looks at a few tasks only. */
    private void enqueue(ShiftSchedule schedule) {
        int at = count++;
        for (; at > 0 && waiting[at - 1].ready < schedule.ready; at--) {
            waiting[at] = waiting[at - 1];
        }
        waiting[at] = schedule;
    }

    private int earliest() {
        int best = count - 1;
        long first = resources[waiting[best].resource].start(waiting[best]);
        for (int i = count - 2; i >= 0 && waiting[i].ready <= first; i--) {
            long start = resources[waiting[i].resource].start(waiting[i]);
            if (start < first || (start == first && waiting[i].due < waiting[best].due)) {
                best = i;
                first = start;
            }
        }
        return best;
    }

    private int maxUrgent(int earliest) {
        int resource = waiting[earliest].resource;
        long blockedUntil = resources[resource].freeAfter(waiting[earliest]);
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
