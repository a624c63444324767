package io.github.lcpsolver.core.simulate;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.core.check.EpochSeconds;
import io.github.lcpsolver.core.check.ResolvedTour;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.LongConsumer;

/** One run of the lorries: a calendar of events, and a queue for each abattoir's ramps and one for its wash bays. */
final class VehicleEventLoop {
    private final DurationModel pace;
    private final PriorityQueue<Event> calendar =
            new PriorityQueue<>(Comparator.comparingLong(Event::moment).thenComparingLong(Event::number));
    private final Map<String, Places> ramps = new HashMap<>();
    private final Map<String, Places> bays = new HashMap<>();
    private long events;

    private record Event(long moment, long number, LongConsumer action) {}

    private record Task(long seconds, LongConsumer started, LongConsumer ended) {}

    /** Places that serve the first who comes. A task that takes no time needs none. */
    private final class Places {
        private final Deque<Task> queue = new ArrayDeque<>();
        private int free;

        Places(OptionalInt count) {
            free = count.orElse(Integer.MAX_VALUE);
        }

        void request(long now, Task task) {
            if (task.seconds() == 0) {
                task.started().accept(now);
                task.ended().accept(now);
            } else {
                queue.add(task);
                serve(now);
            }
        }

        private void serve(long now) {
            if (free > 0 && !queue.isEmpty()) {
                Task task = queue.remove();
                free--;
                task.started().accept(now);
                at(now + task.seconds(), end -> {
                    free++;
                    serve(end);
                    task.ended().accept(end);
                });
            }
        }
    }

    VehicleEventLoop(DurationModel pace) {
        this.pace = pace;
    }

    /** Drives each vehicle's tours from its first one on, and notes the times in them. */
    void run(List<SimulatedTour> firstTours) {
        firstTours.forEach(journey -> drive(journey, Long.MIN_VALUE));
        while (!calendar.isEmpty()) {
            Event event = calendar.remove();
            event.action().accept(event.moment());
        }
    }

    private void at(long moment, LongConsumer action) {
        calendar.add(new Event(moment, events++, action));
    }

    private void drive(SimulatedTour journey, long free) {
        ResolvedTour trip = journey.trip;
        journey.depart = Math.max(EpochSeconds.of(trip.tour().depart()), free + journey.lead);
        long now = journey.depart;
        int stops = journey.starts.length;
        for (int i = 0; i < stops; i++) {
            journey.starts[i] = Math.max(
                    trip.startOfStop(i), now + pace.driving().applyAsLong(journey.drives[i]) + journey.pauses[i]);
            now = journey.starts[i] + pace.loading().applyAsLong(journey.work[i]);
        }
        journey.arrival = now + pace.driving().applyAsLong(journey.drives[stops]);
        at(
                Math.max(EpochSeconds.of(trip.tour().unloadStart()), journey.arrival + journey.pauses[stops]),
                ready -> unload(journey, ready));
    }

    private void unload(SimulatedTour journey, long ready) {
        Abattoir abattoir = journey.trip.abattoir();
        LongConsumer started = start -> {
            journey.unloadStart = start;
            journey.rampQueue = start - ready;
        };
        LongConsumer ended = end -> {
            journey.unloadEnd = end;
            at(
                    Math.max(EpochSeconds.of(journey.trip.tour().washStart()), end + journey.washPause),
                    clean -> wash(journey, clean));
        };
        ramps.computeIfAbsent(abattoir.id(), id -> new Places(abattoir.ramps()))
                .request(ready, new Task(pace.unloading().applyAsLong(journey.unloading), started, ended));
    }

    private void wash(SimulatedTour journey, long ready) {
        Abattoir abattoir = journey.trip.abattoir();
        LongConsumer started = start -> {
            journey.washStart = start;
            journey.washQueue = start - ready;
        };
        LongConsumer ended = end -> Optional.ofNullable(journey.next).ifPresent(next -> drive(next, end));
        bays.computeIfAbsent(abattoir.id(), id -> new Places(abattoir.washBays()))
                .request(ready, new Task(journey.washing(), started, ended));
    }
}
