package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.plan.RequiredBreak;
import io.github.lcpsolver.api.problem.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lists the breaks that a driver must take in a day: all at the roadside, and of the idle spans that are long enough
 * for one, only those without which more would be needed.
 */
final class RequiredBreaks {
    /** More on one leg come only from a limit of seconds, and are not listed. */
    private static final int MAX_ON_A_LEG = 100;

    private final List<TimedTour> tours;
    private final List<Span> spans = new ArrayList<>();

    /** A drive of a tour, which may take no time, and the idle time before the next work. */
    private record Span(int turn, Place to, long departure, long drive, long idle) {}

    private RequiredBreaks(List<TimedTour> tours) {
        this.tours = tours;
        long free = tours.get(0).tour().depart();
        for (int turn = 0; turn < tours.size(); turn++) {
            TimedTour timed = tours.get(turn);
            spans.add(new Span(
                    turn, timed.stages().get(0).from(), free, 0, timed.tour().depart() - free));
            for (TimedTour.Stage stage : timed.stages()) {
                spans.add(span(turn, stage));
            }
            spans.add(
                    new Span(turn, timed.unloading().to(), timed.unloading().end(), 0, timed.idleSecondsBeforeWash()));
            free = timed.tour().ready();
        }
        tours.get(tours.size() - 1).driveHome().ifPresent(home -> spans.add(span(tours.size() - 1, home)));
    }

    /** Returns the breaks of each of a vehicle's tours of one day, which are sorted by departure. */
    static List<List<RequiredBreak>> of(List<TimedTour> tours) {
        return tours.get(0).tour().vehicle().driver().isPresent()
                ? new RequiredBreaks(tours).list()
                : Collections.nCopies(tours.size(), List.of());
    }

    private static Span span(int turn, TimedTour.Stage stage) {
        return new Span(turn, stage.to(), stage.departure(), stage.leg().seconds(), stage.idleSeconds());
    }

    private List<List<RequiredBreak>> list() {
        dropIdleTimeThatNoBreakNeeds();
        List<List<RequiredBreak>> byTurn = Stream.<List<RequiredBreak>>generate(ArrayList::new)
                .limit(tours.size())
                .toList();
        DrivingClock clock = newClock();
        for (int i = 0; i < spans.size() && clock.minBreak > 0; i++) {
            Span span = spans.get(i);
            long needed = clock.breaksOn(span.drive());
            long start = span.departure() + clock.maxDrive - clock.driven;
            for (int taken = 0;
                    taken < Math.min(MAX_ON_A_LEG, Math.min(needed, span.idle() / clock.minBreak));
                    taken++) {
                byTurn.get(span.turn())
                        .add(breakAt(start + taken * (clock.maxDrive + clock.minBreak), clock, Optional.empty()));
            }
            if (span.idle() >= (needed + 1) * clock.minBreak) {
                long arrival = span.departure() + span.drive() + needed * clock.minBreak;
                byTurn.get(span.turn()).add(breakAt(arrival, clock, Optional.of(span.to())));
            }
            clock.drive(span.drive(), span.idle());
        }
        return byTurn;
    }

    private static RequiredBreak breakAt(long start, DrivingClock clock, Optional<Place> place) {
        return new RequiredBreak(EpochSeconds.at(start), EpochSeconds.at(start + clock.minBreak), place);
    }

    private void dropIdleTimeThatNoBreakNeeds() {
        long minBreak = newClock().minBreak;
        long[] needed = roadsideBreaks();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (span.idle() >= (needed[i] + 1) * minBreak) {
                spans.set(i, new Span(span.turn(), span.to(), span.departure(), span.drive(), needed[i] * minBreak));
                if (!Arrays.equals(roadsideBreaks(), needed)) {
                    spans.set(i, span);
                }
            }
        }
    }

    /** Returns, by span, how many breaks its drive needs. */
    private long[] roadsideBreaks() {
        DrivingClock clock = newClock();
        long[] needed = new long[spans.size()];
        for (int i = 0; i < needed.length; i++) {
            needed[i] = clock.breaksOn(spans.get(i).drive());
            clock.drive(spans.get(i).drive(), spans.get(i).idle());
        }
        return needed;
    }

    private DrivingClock newClock() {
        return new DrivingClock(tours.get(0).tour().vehicle());
    }
}
