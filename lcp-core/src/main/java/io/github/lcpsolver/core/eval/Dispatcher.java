package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Books one day's ramps and wash bays, and so fixes its timetable. The task that can start first goes first, the most
 * urgent among equals, unless that would make a more urgent one late: then a place is kept free for that one.
 */
public final class Dispatcher {
    private static final int MOST_RETRIES = 3;
    private static final int SMALL_PROBLEM = 40;

    private final Instance instance;
    private final Shift[] shifts;
    private final Clock clock;
    private final Agenda[] agendas;
    private final Agenda[] waiting;
    private final Station[] stations;
    /**
     * The fruitless attempts in a row after which it gives up. A small problem has few other plans, and time to spare.
     */
    private final int patience;

    private int count;

    Dispatcher(Instance instance, Shift[] shifts, Clock clock) {
        this.instance = instance;
        this.shifts = shifts;
        this.clock = clock;
        agendas =
                Arrays.stream(shifts).map(shift -> new Agenda(instance, shift)).toArray(Agenda[]::new);
        int lorries = instance.lorries.size();
        waiting = new Agenda[lorries];
        patience = instance.orders.count <= SMALL_PROBLEM ? 8 : 1;
        stations = instance.problem.abattoirs().stream()
                .flatMap(abattoir -> Stream.of(abattoir.ramps(), abattoir.washBays()))
                .map(places -> new Station(places, lorries))
                .toArray(Station[]::new);
    }

    public long departure(Shift shift, int rank) {
        return agendas[shift.number].departure[rank];
    }

    public long unloadStart(Shift shift, int rank) {
        return agendas[shift.number].unloadStart[rank];
    }

    public long washStart(Shift shift, int rank) {
        return agendas[shift.number].washStart[rank];
    }

    /**
     * Dispatches a day. While queues break limits, it lets the shifts that suffer try again, and keeps the best
     * attempt.
     */
    void dispatch(int day, Docks.Outcome outcome) {
        forEachAgenda(day, Agenda::forgetAttempts);
        dispatchOnce(day, outcome);
        long least = outcome.faultSeconds;
        int failures = 0;
        for (int attempt = 0; least > 0 && failures < patience && attempt < MOST_RETRIES * patience; attempt++) {
            forEachAgenda(day, Agenda::complain);
            dispatchOnce(day, outcome);
            failures = outcome.faultSeconds < least ? 0 : failures + 1;
            if (failures == 0) {
                least = outcome.faultSeconds;
                forEachAgenda(day, Agenda::keepAttempt);
            }
        }
        if (failures > 0) {
            forEachAgenda(day, Agenda::returnToKept);
            dispatchOnce(day, outcome);
        }
    }

    private void forEachAgenda(int day, Consumer<Agenda> action) {
        for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1]; shift++) {
            if (shifts[shift].count > 0) {
                action.accept(agendas[shift]);
            }
        }
    }

    private void dispatchOnce(int day, Docks.Outcome outcome) {
        outcome.known = true;
        outcome.faultSeconds = 0;
        outcome.delayed.clear();
        outcome.periods.clear();
        for (Station station : stations) {
            station.clear();
        }
        count = 0;
        for (int shift = instance.firstShift[day]; shift < instance.firstShift[day + 1]; shift++) {
            if (shifts[shift].count > 0) {
                agendas[shift].begin(clock);
                enqueue(agendas[shift]);
            }
        }
        while (count > 0) {
            int at = mostUrgent(earliest());
            Agenda next = waiting[at];
            for (count--; at < count; at++) {
                waiting[at] = waiting[at + 1];
            }
            if (next.start(stations[next.station].book(next), outcome)) {
                enqueue(next);
            }
        }
    }

    /** The task that is ready first is kept last, so that a choice looks at a few tasks only. */
    private void enqueue(Agenda agenda) {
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
            Agenda other = waiting[i];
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
