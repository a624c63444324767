package io.github.lcpsolver.core.eval;

import io.github.lcpsolver.core.model.Instance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the queues for ramps and wash bays do to a solution. A day is dispatched only when somebody asks and it has
 * changed, since most changes are rejected on their other costs.
 */
final class Docks {
    private final Ledger ledger;
    private final Dispatcher dispatcher;
    private final boolean unlimited;
    private final Outcome[] current;
    /** The outcome at the last commit, for the days that have changed since. */
    private final Outcome[] committed;

    private final boolean[] changed;

    /** One day's faults, and the tours that a queue pushes into a later period. */
    static final class Outcome {
        boolean known;
        long faultSeconds;
        final List<Route> delayed = new ArrayList<>();
        /** For each delayed tour, the period without the queue and the one with it. */
        final IntArrayList periods = new IntArrayList();
    }

    Docks(Instance instance, Shift[] shifts, Clock clock, Ledger ledger) {
        this.ledger = ledger;
        dispatcher = new Dispatcher(instance, shifts, clock);
        unlimited = instance.problem.abattoirs().stream()
                .allMatch(abattoir ->
                        abattoir.ramps().isEmpty() && abattoir.washBays().isEmpty());
        current = Stream.generate(Outcome::new).limit(instance.days).toArray(Outcome[]::new);
        committed = Stream.generate(Outcome::new).limit(instance.days).toArray(Outcome[]::new);
        changed = new boolean[instance.days];
    }

    void touch(int day) {
        if (!changed[day]) {
            changed[day] = true;
            swap(day);
        }
        current[day].known = false;
    }

    void commit() {
        Arrays.fill(changed, false);
    }

    void rollBack() {
        for (int day = 0; day < changed.length; day++) {
            if (changed[day]) {
                changed[day] = false;
                swap(day);
            }
        }
    }

    long faultSeconds() {
        long total = 0;
        for (int day = 0; day < current.length && !unlimited; day++) {
            total += outcome(day).faultSeconds;
        }
        return total;
    }

    /** Moves the delayed tours to their true periods in the ledger, or back if the sign is -1. */
    void bookDelays(int sign) {
        for (int day = 0; day < current.length && !unlimited; day++) {
            Outcome outcome = outcome(day);
            for (int i = 0; i < outcome.delayed.size(); i++) {
                ledger.stage(outcome.delayed.get(i).heads, outcome.periods.getInt(2 * i), -sign);
                ledger.stage(outcome.delayed.get(i).heads, outcome.periods.getInt(2 * i + 1), sign);
            }
        }
        ledger.bookStaged();
    }

    Dispatcher timetable(int day) {
        dispatcher.dispatch(day, current[day]);
        return dispatcher;
    }

    private Outcome outcome(int day) {
        if (!current[day].known) {
            dispatcher.dispatch(day, current[day]);
        }
        return current[day];
    }

    private void swap(int day) {
        Outcome outcome = current[day];
        current[day] = committed[day];
        committed[day] = outcome;
    }
}
