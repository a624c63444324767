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

/** Simulates the vehicles once, with an event queue and a waiting queue for each abattoir's ramps and wash bays. */
final class VehicleEventLoop {
    private final DurationModel durations;
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::moment).thenComparingLong(Event::sequence));
    private final Map<String, Resource> ramps = new HashMap<>();
    private final Map<String, Resource> bays = new HashMap<>();
    private long nextSequence;

    private record Event(long moment, long sequence, LongConsumer action) {}

    private record Task(long seconds, LongConsumer started, LongConsumer ended) {}

    /** Identical servers, first come, first served. A task of zero duration needs no server. */
    private final class Resource {
        private final Deque<Task> queue = new ArrayDeque<>();
        private int free;

        Resource(OptionalInt count) {
            free = count.orElse(Integer.MAX_VALUE);
        }

        void request(long now, Task task) {
            if (task.seconds() == 0) {
                task.started().accept(now);
                task.ended().accept(now);
            } else {
                queue.add(task);
                startNext(now);
            }
        }

        private void startNext(long now) {
            if (free > 0 && !queue.isEmpty()) {
                Task task = queue.remove();
                free--;
                task.started().accept(now);
                schedule(now + task.seconds(), end -> {
                    free++;
                    startNext(end);
                    task.ended().accept(end);
                });
            }
        }
    }

    VehicleEventLoop(DurationModel durations) {
        this.durations = durations;
    }

    /** Simulates each vehicle's tours from its first one on, and stores the times in them. */
    void run(List<SimulatedTour> firstTours) {
        firstTours.forEach(tour -> drive(tour, Long.MIN_VALUE));
        while (!events.isEmpty()) {
            Event event = events.remove();
            event.action().accept(event.moment());
        }
    }

    private void schedule(long moment, LongConsumer action) {
        events.add(new Event(moment, nextSequence++, action));
    }

    private void drive(SimulatedTour tour, long readyAt) {
        ResolvedTour planned = tour.planned;
        tour.depart = Math.max(EpochSeconds.of(planned.source().depart()), readyAt + tour.breakBeforeDeparture);
        long now = tour.depart;
        int stops = tour.stopStarts.length;
        for (int i = 0; i < stops; i++) {
            tour.stopStarts[i] = Math.max(
                    planned.startOfStop(i),
                    now + durations.driving().applyAsLong(tour.driveSeconds[i]) + tour.breaks[i]);
            now = tour.stopStarts[i] + durations.loading().applyAsLong(tour.stopSeconds[i]);
        }
        tour.arrival = now + durations.driving().applyAsLong(tour.driveSeconds[stops]);
        schedule(
                Math.max(EpochSeconds.of(planned.source().unloadStart()), tour.arrival + tour.breaks[stops]),
                ready -> unload(tour, ready));
    }

    private void unload(SimulatedTour tour, long ready) {
        Abattoir abattoir = tour.planned.abattoir();
        LongConsumer started = start -> {
            tour.unloadStart = start;
            tour.rampQueue = start - ready;
        };
        LongConsumer ended = end -> {
            tour.unloadEnd = end;
            schedule(
                    Math.max(EpochSeconds.of(tour.planned.source().washStart()), end + tour.breakBeforeWash),
                    washReady -> wash(tour, washReady));
        };
        ramps.computeIfAbsent(abattoir.id(), id -> new Resource(abattoir.ramps()))
                .request(ready, new Task(durations.unloading().applyAsLong(tour.unloadSeconds), started, ended));
    }

    private void wash(SimulatedTour tour, long ready) {
        Abattoir abattoir = tour.planned.abattoir();
        LongConsumer started = start -> {
            tour.washStart = start;
            tour.washQueue = start - ready;
        };
        LongConsumer ended = end -> Optional.ofNullable(tour.next).ifPresent(next -> drive(next, end));
        bays.computeIfAbsent(abattoir.id(), id -> new Resource(abattoir.washBays()))
                .request(ready, new Task(tour.washSeconds(), started, ended));
    }
}
