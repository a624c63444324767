package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.core.rules.check.DrivingClock;
import io.github.lcpsolver.core.rules.check.DueCurve;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ResolvedTour;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.Way;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One vehicle's tours as a chain of steps whose times can be changed: for each tour the departure, the stops, the
 * unloading and the wash. Times are {@link EpochSeconds}.
 */
final class Timeline {
    enum Kind {
        DEPARTURE,
        STOP,
        UNLOADING,
        WASH
    }

    /** Some work at a place, and the way there from the step before. */
    static final class Step {
        final Kind kind;
        final TimedTour tour;

        /** The index of its stop; the number of stops from the unloading on. */
        final int stop;

        final Place place;
        final long work;
        final List<Waypoint> via = new ArrayList<>();
        long start;

        Step(Kind kind, TimedTour tour, int stop, Place place, long start, long end) {
            this.kind = kind;
            this.tour = tour;
            this.stop = stop;
            this.place = place;
            this.start = start;
            work = end - start;
        }

        long end() {
            return start + work;
        }

        boolean hasWay() {
            return kind == Kind.STOP || kind == Kind.UNLOADING;
        }

        /** Returns what tells it from the other steps, whatever their times. */
        List<Object> key() {
            ResolvedTour own = tour.tour();
            return List.of(
                    kind,
                    own.size() == 0
                            ? own.date()
                            : own.order(kind == Kind.STOP ? stop : own.size() - 1)
                                    .id());
        }

        void pass(Place waypoint, long leaves, long delay) {
            via.add(new Waypoint(stop, waypoint, EpochSeconds.at(leaves), Duration.ofSeconds(delay)));
        }
    }

    final List<Step> steps = new ArrayList<>();

    Timeline(List<TimedTour> tours) {
        for (TimedTour timed : tours) {
            ResolvedTour tour = timed.tour();
            steps.add(new Step(Kind.DEPARTURE, timed, 0, timed.stages().get(0).from(), tour.depart(), tour.depart()));
            for (int i = 0; i <= tour.size(); i++) {
                TimedTour.Stage stage = timed.stages().get(i);
                Step step = new Step(
                        i < tour.size() ? Kind.STOP : Kind.UNLOADING, timed, i, stage.to(), stage.start(), stage.end());
                step.via.addAll(stage.way().via());
                steps.add(step);
            }
            steps.add(new Step(Kind.WASH, timed, tour.size(), tour.destination(), tour.washStart(), tour.washEnd()));
        }
    }

    /** Returns the step before one that is no departure. */
    Step before(Step step) {
        return steps.get(steps.indexOf(step) - 1);
    }

    Way wayTo(Step step) {
        return Way.of(step.tour.tour(), before(step).place, step.via, step.place);
    }

    /** Returns when the vehicle can be at a step that has a way, if it takes no break. */
    long arrival(Step step) {
        Way way = wayTo(step);
        return Math.max(before(step).end() + way.leg().seconds() + way.delay(), way.afterWaypoints());
    }

    /**
     * Postpones each step that the vehicle cannot make, as little as the driver's breaks and rest allow. One at a dock
     * that it postpones to before the present also waits for the other vehicles.
     */
    void postponeWhatItMustMiss(BookedTours others, long now) {
        DrivingClock clock = null;
        Step last = null;
        for (Step step : steps) {
            ResolvedTour tour = step.tour.tour();
            boolean beginsDay = last == null || !last.tour.tour().date().equals(tour.date());
            clock = beginsDay || clock == null ? new DrivingClock(tour.vehicle()) : clock;
            long drive = step.hasWay() ? wayTo(step).leg().seconds() : 0;
            long free = last == null ? step.start : earliest(last, step, beginsDay);
            long earliest = step.hasWay() ? Math.max(arrival(step), free + clock.pauseOn(drive)) : free;
            if (earliest > step.start) {
                step.start = earliest >= now ? earliest : queued(step, earliest, others);
            }
            clock.drive(drive, beginsDay ? 0 : step.start - free);
            last = step;
        }
    }

    /** Returns the first start of a step without a break. */
    private long earliest(Step last, Step step, boolean beginsDay) {
        if (step.hasWay()) {
            return last.end() + wayTo(step).leg().seconds() + wayTo(step).delay();
        }
        if (step.kind == Kind.WASH) {
            return last.end();
        }
        ResolvedTour tour = last.tour.tour();
        long ready =
                Math.max(last.end(), tour.source().ready().map(EpochSeconds::of).orElse(DueCurve.ALWAYS));
        long rest = tour.vehicle()
                .driver()
                .map(driver -> driver.minRest().toSeconds())
                .orElse(0L);
        return beginsDay ? ready + last.tour.end() - tour.ready() + rest : ready;
    }

    private static long queued(Step step, long earliest, BookedTours others) {
        Abattoir abattoir = step.tour.tour().abattoir();
        return switch (step.kind) {
            case UNLOADING -> others.firstRamp(abattoir, earliest, step.work);
            case WASH -> others.firstWashBay(abattoir, earliest, step.work);
            default -> earliest;
        };
    }

    /** Returns the tours at the times of the steps. */
    List<Tour> tours() {
        List<Tour> tours = new ArrayList<>();
        for (int first = 0; first < steps.size(); ) {
            Tour source = steps.get(first).tour.tour().source();
            List<Step> own = steps.subList(first, first + source.stops().size() + 3);
            tours.add(source.toBuilder()
                    .depart(EpochSeconds.at(own.get(0).start))
                    .stops(IntStream.range(0, source.stops().size())
                            .mapToObj(i -> source.stops().get(i).at(EpochSeconds.at(own.get(i + 1).start)))
                            .toList())
                    .waypoints(own.stream().flatMap(step -> step.via.stream()).toList())
                    .unloadStart(EpochSeconds.at(own.get(own.size() - 2).start))
                    .washStart(EpochSeconds.at(own.get(own.size() - 1).start))
                    .build());
            first += own.size();
        }
        return tours;
    }
}
