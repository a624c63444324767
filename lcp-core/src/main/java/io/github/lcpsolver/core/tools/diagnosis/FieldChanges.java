package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.FieldChange.FieldValue.Count;
import io.github.lcpsolver.api.FieldChange.FieldValue.Moment;
import io.github.lcpsolver.api.FieldChange.FieldValue.Span;
import io.github.lcpsolver.api.FieldChange.FieldValue.TimeOfDay;
import io.github.lcpsolver.api.FieldChange.Owner;
import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.api.problem.WorkingHours;
import io.github.lcpsolver.core.rules.check.EpochSeconds;
import io.github.lcpsolver.core.rules.check.ProblemIndex;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Collects the changes under which limits admit given times and counts. A limit that admits them already is left alone.
 * Times are in seconds, and are rounded to whole minutes in the direction that admits more.
 */
final class FieldChanges {
    private static final long MAX_SPAN_SECONDS = Duration.ofDays(3650).toSeconds();

    /** By owner, field, day and present value. Of two changes to one field, the larger is kept. */
    private final Map<List<Object>, FieldChange> changes = new LinkedHashMap<>();

    private boolean outOfRange;

    /** Returns none if some limit can have no value that would do, such as a last arrival after 24:00. */
    List<FieldChange> toList() {
        return outOfRange ? List.of() : List.copyOf(changes.values());
    }

    FieldChanges count(Owner owner, String id, String field, long present, long needed) {
        outOfRange |= needed > Integer.MAX_VALUE;
        return add(FieldChange.builder(owner, id, field, new Count(present), new Count(needed)));
    }

    FieldChanges maxSpan(Owner owner, String id, String field, Optional<Duration> present, long seconds) {
        return present.filter(limit -> limit.toSeconds() < seconds)
                .map(limit -> span(owner, id, field, limit, roundUp(seconds)))
                .orElse(this);
    }

    FieldChanges rest(Vehicle vehicle, long seconds) {
        Duration present = vehicle.driver().orElseThrow().minRest();
        return span(Owner.VEHICLE, vehicle.id(), "driver.restMinutes", present, roundDown(seconds));
    }

    /** The problem's limit holds, and so does that of each of the order's categories. */
    FieldChanges ride(Problem problem, Stream<Category> categories, long seconds) {
        maxSpan(Owner.PROBLEM, "", "maxRideMinutes", Optional.of(problem.maxRide()), seconds);
        categories.forEach(kind -> maxSpan(Owner.CATEGORY, kind.id(), "maxRideMinutes", kind.maxRide(), seconds));
        return this;
    }

    FieldChanges waiting(Problem problem, long seconds) {
        return maxSpan(Owner.PROBLEM, "", "maxWaitMinutes", Optional.of(problem.maxWait()), seconds);
    }

    /** Admits an arrival, in seconds from the date's midnight, if the abattoir is open then. */
    FieldChanges arrival(Abattoir abattoir, LocalDate date, long second) {
        return ProblemIndex.openingDay(abattoir, date)
                .map(OpeningDay::lastArrival)
                .filter(last -> Units.secondOfDay(last) < second)
                .map(last -> timeOfDay(Owner.ABATTOIR, abattoir.id(), "lastArrival", date, last, roundUp(second)))
                .orElse(this);
    }

    /** Admits a vehicle's day, in seconds from the date's midnight, as far as its hours limit that. */
    FieldChanges hours(Vehicle vehicle, LocalDate date, long from, long to) {
        WorkingHours hours = vehicle.hoursOn(date).orElse(null);
        if (hours == null) {
            return this;
        }
        if (from < Units.secondOfDay(hours.from())) {
            timeOfDay(Owner.VEHICLE, vehicle.id(), "hours.from", date, hours.from(), roundDown(from));
        }
        if (to > Units.secondOfDay(hours.to())) {
            timeOfDay(Owner.VEHICLE, vehicle.id(), "hours.to", date, hours.to(), roundUp(to));
        }
        return this;
    }

    /** Admits the start of a stop, in {@link EpochSeconds}, to the nearest window. */
    FieldChanges window(Order order, long start) {
        Window nearest = Collections.min(order.windows(), Comparator.comparingLong(window -> miss(window, start)));
        if (miss(nearest, start) <= 0) {
            return this;
        }
        boolean early = start < EpochSeconds.of(nearest.from());
        return add(FieldChange.builder(
                Owner.ORDER,
                order.id(),
                early ? "windows.from" : "windows.to",
                new Moment(early ? nearest.from() : nearest.to()),
                new Moment(EpochSeconds.at(early ? roundDown(start) : roundUp(start)))));
    }

    private static long miss(Window window, long start) {
        return Math.max(EpochSeconds.of(window.from()) - start, start - EpochSeconds.of(window.to()));
    }

    private FieldChanges span(Owner owner, String id, String field, Duration present, long seconds) {
        outOfRange |= seconds < 0 || seconds > MAX_SPAN_SECONDS;
        return add(FieldChange.builder(owner, id, field, new Span(present), new Span(Duration.ofSeconds(seconds))));
    }

    private FieldChanges timeOfDay(
            Owner owner, String id, String field, LocalDate date, LocalTime present, long second) {
        outOfRange |= second < 0 || second > Units.DAY_SECONDS;
        LocalTime needed = second == Units.DAY_SECONDS ? LocalTime.MAX : LocalTime.MIDNIGHT.plusSeconds(second);
        return add(FieldChange.builder(owner, id, field, new TimeOfDay(present), new TimeOfDay(needed))
                .date(date));
    }

    private FieldChanges add(FieldChange.Builder builder) {
        FieldChange change = builder.build();
        changes.merge(
                List.of(change.owner(), change.id(), change.field(), change.date(), change.present()),
                change,
                (one, other) -> size(other) > size(one) ? other : one);
        return this;
    }

    private static long size(FieldChange change) {
        return Math.abs(number(change.needed()) - number(change.present()));
    }

    private static long number(FieldValue value) {
        if (value instanceof Span span) {
            return span.value().toSeconds();
        }
        if (value instanceof TimeOfDay time) {
            return Units.secondOfDay(time.value());
        }
        return value instanceof Moment moment ? EpochSeconds.of(moment.value()) : ((Count) value).value();
    }

    private static long roundDown(long seconds) {
        return Math.floorDiv(seconds, 60) * 60;
    }

    private static long roundUp(long seconds) {
        return roundDown(seconds + 59);
    }
}
