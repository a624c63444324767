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
    private static final int MOST_RETRIES = 3;

    private final DailyRests rests;
    private final ShiftEvaluator clock;
    private final ShiftSchedule[] agendas;
    private final ShiftSchedule[] waiting;
    private final DockResource[] stations;
    /**
     * The fruitless attempts in a row after which it gives up. A small problem has few other plans, and time to spare.
     */
    private final int patience;

    private int count;

    DockDispatcher(Instance instance, Shift[] shifts, ShiftEvaluator clock, DailyRests rests) {
        this.rests = rests;
        this.clock = clock;
        agendas = Arrays.stream(shifts)
                .map(shift -> new ShiftSchedule(instance, shift))
                .toArray(ShiftSchedule[]::new);
        int lorries = instance.lorries.size();
        waiting = new ShiftSchedule[lorries];
        patience = instance.orders.count <= Instance.SMALL ? 8 : 1;
        stations = instance.sites.stream()
                .flatMap(site -> Stream.of(
                        station(
                                instance,
                                site,
                                site.source.ramps(),
                                tour -> tour.unloadStart,
                                tour -> tour.unloadSeconds),
                        station(
                                instance,
                                site,
                                site.source.washBays(),
                                tour -> tour.washStart,
                                tour -> site.washSeconds)))
                .toArray(DockResource[]::new);
    }

    private static DockResource station(
            Instance instance,
            AbattoirData site,
            OptionalInt places,
            ToLongFunction<EarlierTour> start,
            ToLongFunction<EarlierTour> length) {
        List<EarlierTour> fixed = instance.former.tours.stream()
                .filter(tour -> tour.fixed && tour.site.number == site.number)
                .sorted(Comparator.comparingLong(start))
                .toList();
        if (fixed.isEmpty()) {
            return new DockResource(places, instance.lorries.size());
        }
        ReservedDockResource station = new ReservedDockResource(places, instance.lorries.size(), instance.days);
        fixed.forEach(tour ->
                station.reserve(instance.shiftDay[tour.shift], start.applyAsLong(tour), length.applyAsLong(tour)));
        return station;
    }

    /** Returns a shift's times, as it was last dispatched. */
    public ShiftSchedule agenda(Shift shift) {
        return agendas[shift.number];
    }

    private void forEachAgenda(List<Shift> members, Consumer<ShiftSchedule> action) {
        for (int i = 0; i < members.size(); i++) {
            action.accept(agenda(members.get(i)));
        }
    }

    /**
     * Dispatches shifts of a day that have tours. While queues break limits, it lets the shifts that suffer try again,
     * and keeps the best attempt.
     */
    void dispatch(int day, List<Shift> members, DispatchResult outcome) {
        forEachAgenda(members, ShiftSchedule::forgetAttempts);
        dispatchOnce(day, members, outcome);
        long least = outcome.faultSeconds;
        int failures = 0;
        for (int attempt = 0; least > 0 && failures < patience && attempt < MOST_RETRIES * patience; attempt++) {
            forEachAgenda(members, ShiftSchedule::complain);
            dispatchOnce(day, members, outcome);
            failures = outcome.faultSeconds < least ? 0 : failures + 1;
            if (failures == 0) {
                least = outcome.faultSeconds;
                forEachAgenda(members, ShiftSchedule::keepAttempt);
            }
        }
        if (failures > 0) {
            forEachAgenda(members, ShiftSchedule::returnToKept);
            dispatchOnce(day, members, outcome);
        }
    }

    private void dispatchOnce(int day, List<Shift> members, DispatchResult outcome) {
        outcome.clear();
        for (DockResource station : stations) {
            station.clear(day);
        }
        count = 0;
        for (int i = 0; i < members.size(); i++) {
            ShiftSchedule agenda = agenda(members.get(i));
            agenda.begin(clock, rests.firstDeparture(members.get(i)));
            enqueue(agenda);
        }
        while (count > 0) {
            int at = mostUrgent(earliest());
            ShiftSchedule next = waiting[at];
            for (count--; at < count; at++) {
                waiting[at] = waiting[at + 1];
            }
            if (next.start(stations[next.station].book(next), outcome)) {
                enqueue(next);
            } else {
                rests.ends(next.shift, next.end());
            }
        }
    }

    /** The task that is ready first is kept last, so that a choice looks at a few tasks only. */
    private void enqueue(ShiftSchedule agenda) {
        int at = count++;
        for (; at > 0 && waiting[at - 1].ready < agenda.ready; at--) {
            waiting[at] = waiting[at - 1];
        }
        waiting[at] = agenda;
    }

    private int earliest() {
        int best = count - 1;
        long first = stations[waiting[best].station].start(waiting[best]);
        for (int i = count - 2; i >= 0 && waiting[i].ready <= first; i--) {
            long start = stations[waiting[i].station].start(waiting[i]);
            if (start < first || (start == first && waiting[i].due < waiting[best].due)) {
                best = i;
                first = start;
            }
        }
        return best;
    }

    private int mostUrgent(int earliest) {
        int station = waiting[earliest].station;
        long blockedUntil = stations[station].freeAfter(waiting[earliest]);
        int best = earliest;
        long due = Math.min(blockedUntil, waiting[earliest].due);
        for (int i = count - 1; i >= 0 && waiting[i].ready < blockedUntil; i--) {
            ShiftSchedule other = waiting[i];
            // A wash must also give way to a tour that has yet to unload, and then goes to the same bays.
            boolean washFollows = other.station + 1 == station && station % 2 == 1;
            if ((other.station == station || washFollows) && (washFollows ? other.washDue : other.due) < due) {
                best = i;
                due = washFollows ? other.washDue : other.due;
            }
        }
        return best;
    }
}
