package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Books one day's ramps and wash bays, and so fixes its timetable. The task that can start first goes first, the most
 * urgent among equals, unless that would make a more urgent one late: then a place is kept free for that one.
 */
public final class Dispatcher {
    private final Instance instance;
    private final Shift[] shifts;
    private final Clock clock;
    private final Agenda[] agendas;
    private final Agenda[] waiting;
    private final Station[] stations;
    private int count;

    Dispatcher(Instance instance, Shift[] shifts, Clock clock) {
        this.instance = instance;
        this.shifts = shifts;
        this.clock = clock;
        agendas =
                Arrays.stream(shifts).map(shift -> new Agenda(instance, shift)).toArray(Agenda[]::new);
        int lorries = instance.lorries.size();
        waiting = new Agenda[lorries];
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

    void dispatch(int day, Docks.Outcome outcome) {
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
        for (int i = count - 1; i >= 0 && waiting[i].ready < blockedUntil; i--) {
            Agenda other = waiting[i];
            if (other.station == station && other.due < Math.min(blockedUntil, waiting[best].due)) {
                best = i;
            }
        }
        return best;
    }
}
