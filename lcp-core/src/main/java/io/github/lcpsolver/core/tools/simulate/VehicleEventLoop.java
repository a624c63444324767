package io.github.lcpsolver.core.tools.simulate;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.core.rules.check.TimedTour;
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
    private final long present;
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::moment).thenComparingLong(Event::sequence));
    private final Map<String, Resource> ramps = new HashMap<>();
    private final Map<String, Resource> bays = new HashMap<>();
    private long nextSequence;

    private record Event(long moment, long sequence, LongConsumer action) {}

    private record Task(long seconds, LongConsumer ended) {}

    /** Identical servers, first come, first served. A task of zero duration needs no server. */
    private final class Resource {
        private final Deque<Task> queue = new ArrayDeque<>();
        private int free;

        Resource(OptionalInt count) {
            free = count.orElse(Integer.MAX_VALUE);
        }

        void request(long now, Task task) {
            if (task.seconds() == 0) {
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
                schedule(now + task.seconds(), end -> {
                    free++;
                    startNext(end);
                    task.ended().accept(end);
                });
            }
        }
    }

    /** What ends by the present is fact, and takes the time that the plan has for it. */
    VehicleEventLoop(DurationModel durations, long present) {
        this.durations = durations;
        this.present = present;
    }

    private DurationModel until(long plannedEnd) {
        return plannedEnd <= present ? DurationModel.AS_PLANNED : durations;
    }

    private long arrival(TimedTour.Stage stage, long departure) {
        long drive = until(stage.arrival()).driving().applyAsLong(stage.leg().seconds());
        return Math.max(
                departure + drive + stage.way().delay() + stage.roadside(),
                stage.way().afterWaypoints());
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
        tour.depart = Math.max(tour.planned.depart(), readyAt + tour.breakBeforeDeparture);
        long now = tour.depart;
        for (int i = 0; i < tour.stopStarts.length; i++) {
            TimedTour.Stage stage = tour.times.stages().get(i);

            tour.stopStarts[i] =
                    Math.max(stage.start(), arrival(stage, now) + tour.breakWithin(stage.start() - stage.arrival()));
            now = tour.stopStarts[i] + until(stage.end()).loading().applyAsLong(stage.end() - stage.start());
        }
        TimedTour.Stage unloading = tour.times.unloading();
        tour.arrival = arrival(unloading, now);
        long earliest = tour.arrival + tour.breakWithin(unloading.start() - unloading.arrival());
        schedule(Math.max(unloading.start(), earliest), ready -> unload(tour, ready));
    }

    private void unload(SimulatedTour tour, long ready) {
        Abattoir abattoir = tour.planned.abattoir();
        TimedTour.Stage planned = tour.times.unloading();
        long seconds = until(planned.end()).unloading().applyAsLong(planned.end() - planned.start());
        Task task = new Task(seconds, end -> {
            tour.unloadStart = end - seconds;
            tour.unloadEnd = end;
            tour.rampQueue = tour.unloadStart - ready;
            long earliest = end + tour.breakWithin(tour.times.idleSecondsBeforeWash());
            schedule(Math.max(tour.planned.washStart(), earliest), now -> wash(tour, now));
        });
        ramps.computeIfAbsent(abattoir.id(), id -> new Resource(abattoir.ramps()))
                .request(ready, task);
    }

    private void wash(SimulatedTour tour, long due) {
        Abattoir abattoir = tour.planned.abattoir();
        long seconds = tour.planned.washEnd() - tour.planned.washStart();
        Task task = new Task(seconds, end -> {
            tour.washStart = end - seconds;
            tour.washQueue = tour.washStart - due;
            long driveHome = tour.times.driveHome().isEmpty()
                    ? 0
                    : until(tour.times.end()).driving().applyAsLong(tour.times.homeSeconds());
            long ready = Math.max(end, tour.planned.ready());
            tour.end = ready
                    + tour.times.driveHome().map(TimedTour.Stage::roadside).orElse(0L)
                    + driveHome;
            Optional.ofNullable(tour.next).ifPresent(next -> drive(next, tour.end));
        });
        bays.computeIfAbsent(abattoir.id(), id -> new Resource(abattoir.washBays()))
                .request(due, task);
    }
}
