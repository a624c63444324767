package io.github.lcpsolver.core.tools.diagnosis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.FieldChange;
import io.github.lcpsolver.api.FieldChange.FieldValue;
import io.github.lcpsolver.api.FieldChange.FieldValue.Count;
import io.github.lcpsolver.api.FieldChange.FieldValue.Moment;
import io.github.lcpsolver.api.FieldChange.FieldValue.Span;
import io.github.lcpsolver.api.FieldChange.FieldValue.TimeOfDay;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.api.problem.WorkingHours;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Makes a change to a problem as its user would, and asserts that the present value is the one that it states. */
final class ChangedProblem {
    private final FieldChange change;
    private final FieldValue value;

    /** Of a change to the total slaughter: the heads that are yet to be added, or taken if negative. */
    private long headsLeft;

    private ChangedProblem(FieldChange change, FieldValue value) {
        this.change = change;
        this.value = value;
    }

    static Problem of(Problem problem, FieldChange change, FieldValue value) {
        return new ChangedProblem(change, value).apply(problem);
    }

    private Problem apply(Problem problem) {
        Problem.Builder changed = problem.toBuilder();
        return (switch (change.owner()) {
                    case PROBLEM ->
                        switch (change.field()) {
                            case "maxRideMinutes" -> changed.maxRide(span(Optional.of(problem.maxRide())));
                            case "maxWaitMinutes" -> changed.maxWait(span(Optional.of(problem.maxWait())));
                            default -> changed.abattoirs(withTotal(problem.abattoirs()));
                        };
                    case CATEGORY ->
                        changed.categories(own(
                                problem.categories(),
                                Category::id,
                                kind -> kind.toBuilder()
                                        .maxRide(span(kind.maxRide()))
                                        .build()));
                    case ABATTOIR -> changed.abattoirs(own(problem.abattoirs(), Abattoir::id, this::abattoir));
                    case VEHICLE -> changed.vehicles(own(problem.vehicles(), Vehicle::id, this::vehicle));
                    case ORDER -> changed.orders(own(problem.orders(), Order::id, this::order));
                })
                .build();
    }

    private <T> List<T> own(List<T> items, Function<T, String> id, UnaryOperator<T> edit) {
        return replace(items, item -> id.apply(item).equals(change.id()), edit);
    }

    private static <T> List<T> replace(List<T> items, Predicate<T> which, UnaryOperator<T> edit) {
        assertThat(items).anyMatch(which);
        return items.stream()
                .map(item -> which.test(item) ? edit.apply(item) : item)
                .toList();
    }

    private Order order(Order order) {
        boolean from = change.field().equals("windows.from");
        LocalDateTime moment = ((Moment) value).value();
        return order.toBuilder()
                .windows(replace(
                        order.windows(),
                        window -> new Moment(from ? window.from() : window.to()).equals(change.present()),
                        window -> from ? new Window(moment, window.to()) : new Window(window.from(), moment)))
                .build();
    }

    private Vehicle vehicle(Vehicle vehicle) {
        Vehicle.Builder changed = vehicle.toBuilder();
        return (switch (change.field()) {
                    case "maxTours" -> changed.maxTours(count(vehicle.maxTours()));
                    case "payload" ->
                        changed.payloadKg(count(vehicle.payloadKg().orElseThrow()));
                    case "maxDutyMinutes" -> changed.maxDuty(span(vehicle.maxDuty()));
                    case "maxDrivingMinutes" -> changed.maxDriving(span(vehicle.maxDriving()));
                    case "maxWeekDrivingMinutes" -> changed.maxWeekDriving(span(vehicle.maxWeekDriving()));
                    case "hours.from", "hours.to" ->
                        changed.hours(replace(vehicle.hours(), hours -> isTheDay(hours.date()), this::hours));
                    default -> changed.driver(driver(vehicle.driver().orElseThrow()));
                })
                .build();
    }

    private WorkingHours hours(WorkingHours hours) {
        return change.field().equals("hours.from")
                ? WorkingHours.of(hours.date(), time(hours.from()), hours.to())
                : WorkingHours.of(hours.date(), hours.from(), time(hours.to()));
    }

    private Driver driver(Driver driver) {
        boolean rest = change.field().equals("driver.restMinutes");
        return Driver.builder()
                .maxDrive(rest ? driver.maxDrive() : span(Optional.of(driver.maxDrive())))
                .minBreak(driver.minBreak())
                .minRest(rest ? span(Optional.of(driver.minRest())) : driver.minRest())
                .build();
    }

    private Abattoir abattoir(Abattoir abattoir) {
        Abattoir.Builder changed = abattoir.toBuilder();
        if (change.date().isPresent()) {
            return changed.days(replace(abattoir.days(), day -> isTheDay(day.date()), this::day))
                    .build();
        }
        return switch (part(0)) {
            case "ramps" -> changed.ramps(count(abattoir.ramps().orElseThrow())).build();
            case "washBays" ->
                changed.washBays(count(abattoir.washBays().orElseThrow())).build();
            case "slaughter" -> withTotal(List.of(abattoir)).get(0);
            default ->
                changed.lairage(
                                part(1),
                                lairage(requireNonNull(abattoir.lairage().get(part(1)))))
                        .build();
        };
    }

    private Lairage lairage(Lairage lairage) {
        Lairage.Builder changed = lairage.toBuilder();
        return (switch (part(2)) {
                    case "capacity" -> changed.capacity(count(lairage.capacity().orElseThrow()));
                    case "safetyStock" -> changed.safetyStock(count(lairage.safetyStock()));
                    case "maxLineWaitMinutes" -> changed.maxLineWait(span(lairage.maxLineWait()));
                    case "maxStayMinutes" -> changed.maxStay(span(lairage.maxStay()));
                    default -> throw new AssertionError("No remedy may change " + change.field());
                })
                .build();
    }

    private OpeningDay day(OpeningDay day) {
        if (change.periodEnd().isEmpty()) {
            return OpeningDay.builder(day.date(), day.opens(), time(day.lastArrival()))
                    .periods(day.periods())
                    .build();
        }
        return day.toBuilder()
                .periods(replace(
                        day.periods(),
                        period -> change.periodEnd().equals(Optional.of(period.ends())),
                        this::withCount))
                .build();
    }

    /** A range is widened to hold the new count. */
    private SlaughterPeriod withCount(SlaughterPeriod period) {
        int heads = count(period.planned(part(1)));
        return with(period, heads, old -> new HeadRange(Math.min(old.min(), heads), Math.max(old.max(), heads)));
    }

    /** Changes the first periods that can take the change, and moves their ranges along. */
    private List<Abattoir> withTotal(List<Abattoir> abattoirs) {
        headsLeft = ((Count) value).value() - ((Count) change.present()).value();
        UnaryOperator<SlaughterPeriod> take = period -> {
            int heads = (int) Math.max(headsLeft, -period.rangeOf(part(1)).min());
            headsLeft -= heads;
            return with(
                    period,
                    period.planned(part(1)) + heads,
                    old -> new HeadRange(old.min() + heads, old.max() + heads));
        };
        return abattoirs.stream()
                .map(abattoir -> abattoir.toBuilder()
                        .days(abattoir.days().stream()
                                .map(day -> day.toBuilder()
                                        .periods(
                                                day.periods().stream().map(take).toList())
                                        .build())
                                .toList())
                        .build())
                .toList();
    }

    private SlaughterPeriod with(SlaughterPeriod period, int heads, UnaryOperator<HeadRange> range) {
        Map<String, Integer> counts = new TreeMap<>(period.slaughter());
        Map<String, HeadRange> ranges = new TreeMap<>(period.ranges());
        counts.put(part(1), heads);
        ranges.computeIfPresent(part(1), (type, old) -> range.apply(old));
        return SlaughterPeriod.of(period.ends(), counts, ranges);
    }

    private String part(int index) {
        return change.field().split("\\.", -1)[index];
    }

    private boolean isTheDay(LocalDate date) {
        return change.date().equals(Optional.of(date));
    }

    private int count(int present) {
        assertThat(change.present()).isEqualTo(new Count(present));
        return Math.toIntExact(((Count) value).value());
    }

    private Duration span(Optional<Duration> present) {
        assertThat(change.present()).isEqualTo(new Span(present.orElseThrow()));
        return ((Span) value).value();
    }

    private LocalTime time(LocalTime present) {
        assertThat(change.present()).isEqualTo(new TimeOfDay(present));
        return ((TimeOfDay) value).value();
    }
}
