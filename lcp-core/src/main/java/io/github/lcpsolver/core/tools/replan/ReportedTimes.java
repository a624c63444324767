package io.github.lcpsolver.core.tools.replan;

import io.github.lcpsolver.api.plan.Event;
import io.github.lcpsolver.api.plan.Waypoint;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.TimedTour;
import io.github.lcpsolver.core.rules.check.Way;
import io.github.lcpsolver.core.tools.replan.Timeline.Kind;
import io.github.lcpsolver.core.tools.replan.Timeline.Step;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Gives one vehicle's {@link Timeline} the times that an event reports. What has not been reported keeps its time if it
 * can: it is postponed after a late report, and is taken to have come sooner before an early one.
 */
final class ReportedTimes {
    /** For so long a vehicle is taken to be still at a reported position, and can be sent elsewhere from there. */
    private static final long FRESH_SECONDS = 600;

    /** No vehicle is so many times as quick as the problem's times. */
    private static final int MAX_SPEED_UP = 2;

    private final Timeline timeline;
    private final List<Event> earlier;
    private final Event event;
    private final long moment;
    private final long now;

    /** Takes the vehicle's events that the timeline already shows. */
    ReportedTimes(Timeline timeline, List<Event> earlier, Event event, long now) {
        this.timeline = timeline;
        this.earlier = earlier;
        this.event = event;
        this.now = now;
        moment = EpochSeconds.of(event.moment());
    }

    /** Returns the earlier event that gave a step its time. */
    Optional<Event> reportOf(Step step) {
        return earlier.stream()
                .filter(known -> step.kind == Kind.STOP
                        ? known.kind() == Event.Kind.LOADED
                                && known.order()
                                        .orElseThrow()
                                        .equals(step.tour
                                                .tour()
                                                .order(step.stop)
                                                .id())
                        : step.kind == Kind.UNLOADING
                                && known.kind() == Event.Kind.UNLOADED
                                && EpochSeconds.of(known.moment())
                                        == step.tour.unloading().end())
                .findFirst();
    }

    /** Lets a stop or an unloading end at the moment of the event. */
    void finish(Step step) {
        long start = Math.min(moment - step.work, now - 1);
        long late = start - Math.max(step.start, timeline.arrival(step));
        if (late > 0) {
            step.pass(step.place, timeline.arrival(step) + late, late);
            step.start = start;
        } else {
            advance(step, start, moment);
        }
    }

    /** Lets the vehicle be at a stop by the moment of the event. */
    void arriveBy(Step step) {
        advance(step, moment, moment);
    }

    /** Lets a step start no later than a second, given when the vehicle was seen there. */
    private void advance(Step step, long start, long seenAt) {
        step.start = Math.min(step.start, start);
        int index = timeline.steps.indexOf(step);
        if (!step.hasWay()) {
            boolean follows = index > 0
                    && timeline.steps
                            .get(index - 1)
                            .tour
                            .tour()
                            .date()
                            .equals(step.tour.tour().date());
            if (follows && timeline.before(step).end() > start) {
                hurry(timeline.before(step), step.place, 0, start, seenAt);
            }
            return;
        }
        step.via.removeIf(waypoint -> EpochSeconds.of(waypoint.leaves()) > start);
        long drive = timeline.wayTo(step).leg().seconds();
        Step before = timeline.before(step);
        if (step.via.isEmpty() && before.end() + drive / MAX_SPEED_UP > start) {
            hurry(before, step.place, drive, start, seenAt);
            step.start = Math.max(step.start, before.start);
        }
        long gained = timeline.arrival(step) + step.tour.stages().get(step.stop).roadside() - step.start;
        if (gained > 0) {
            step.pass(step.place, step.start, -gained);
        }
    }

    /** Lets a step end in time for the vehicle to be elsewhere at a second, unless a report has it there. */
    private void hurry(Step step, Place next, long drive, long arrival, long seenAt) {
        Optional<Event> report = reportOf(step);
        if (report.isPresent() && EpochSeconds.of(report.get().moment()) + drive / MAX_SPEED_UP > seenAt) {
            throw EventErrors.contradiction(
                    event, report.get(), "the vehicle cannot be at " + next.id() + " so soon after that");
        }
        if (report.isEmpty() || drive == 0) {
            advance(step, arrival - drive - step.work, seenAt - drive);
        }
    }

    /** Returns the first step that starts at the moment of the event or later, on the day of its tour. */
    Optional<Step> next() {
        return timeline.steps.stream()
                .filter(step -> step.start >= moment)
                .findFirst()
                .filter(step -> step.kind != Kind.DEPARTURE
                        || step.tour.tour().date().equals(event.moment().toLocalDate()));
    }

    /** Puts the vehicle at a place on its way to a step. */
    void locate(Step step, Place place) {
        Step before = timeline.before(step);
        if (before.end() > moment && before.place.equals(place)) {
            return;
        }
        step.via.removeIf(waypoint -> EpochSeconds.of(waypoint.leaves()) > moment);
        Way way = Way.of(step.tour.tour(), before.place, step.via, place);
        requireReachable(step, place);
        if (step.via.isEmpty() && before.end() + way.leg().seconds() / MAX_SPEED_UP > moment) {
            hurry(before, place, way.leg().seconds(), moment, moment);
        }
        long leaves = now - moment <= FRESH_SECONDS ? now : moment;
        long late = leaves - before.end() - way.leg().seconds() - way.delay();
        long plannedIdle = place.equals(step.place)
                ? step.tour.stages().get(step.stop).idleSeconds()
                : step.tour.stages().get(step.stop).roadside();
        step.pass(place, leaves, late - Math.max(0, Math.min(late, plannedIdle)));
    }

    private void requireReachable(Step step, Place place) {
        Waypoint last = step.via.isEmpty() ? null : step.via.get(step.via.size() - 1);
        Optional<Event> seen = earlier.stream()
                .filter(known -> last != null
                        && EventValidator.placeOf(step.tour.tour().index(), known)
                                .equals(Optional.of(last.place())))
                .reduce((first, second) -> second);
        if (last != null
                && seen.isPresent()
                && EpochSeconds.of(seen.get().moment())
                                + Way.seconds(step.tour.tour(), last.place(), place) / MAX_SPEED_UP
                        > moment) {
            throw EventErrors.contradiction(
                    event, seen.get(), "the vehicle cannot be at " + place.id() + " so soon after that");
        }
    }

    /**
     * Makes a step at least so late.
     *
     * @param planned the same step in the earlier plan
     */
    void delay(Step step, Step planned, long seconds) {
        if (!step.hasWay()) {
            step.start = Math.max(step.start, planned.start + seconds);
            return;
        }
        TimedTour.Stage stage = step.tour.stages().get(step.stop);
        long arrival = timeline.arrival(step) + stage.roadside();
        lose(
                step,
                arrival < moment
                        ? planned.start + seconds - step.start
                        : planned.tour.stages().get(planned.stop).arrival() + seconds - arrival);
    }

    /** Lets the vehicle lose some seconds on its way to a step: where it stands, or else by the end of its leg. */
    void lose(Step step, long seconds) {
        if (seconds <= 0) {
            return;
        }
        Step before = timeline.before(step);
        Waypoint last = step.via.isEmpty()
                ? new Waypoint(step.stop, before.place, EpochSeconds.at(before.end()), Duration.ZERO)
                : step.via.get(step.via.size() - 1);
        long leaves = EpochSeconds.of(last.leaves());
        long arrival =
                timeline.arrival(step) + step.tour.stages().get(step.stop).roadside();
        if (leaves >= moment) {
            step.pass(last.place(), leaves + seconds, seconds);
        } else {
            step.pass(step.place, (arrival < moment ? Math.max(arrival, step.start) : arrival) + seconds, seconds);
        }
    }
}
