package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.Units;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.UnaryOperator;

/** Moves all dates of a problem by some days. */
record WeekShift(long days) {
    /** A horizon that begins on a Sunday counts that day to the week after it. */
    static Problem toWeekOf(Problem problem, LocalDate date) {
        LocalDate first = problem.days().get(0).date();
        int sunday = first.getDayOfWeek() == DayOfWeek.SUNDAY ? 1 : 0;
        return new WeekShift(ChronoUnit.DAYS.between(
                        Units.mondayOf(first.plusDays(sunday)), Units.mondayOf(date.plusDays(sunday))))
                .move(problem);
    }

    private Problem move(Problem problem) {
        return problem.toBuilder()
                .days(map(problem.days(), day -> CollectionDay.of(day.date().plusDays(days), day.firstDeparture())))
                .abattoirs(map(problem.abattoirs(), this::move))
                .vehicles(map(problem.vehicles(), this::move))
                .orders(map(problem.orders(), this::move))
                .build();
    }

    private Abattoir move(Abattoir abattoir) {
        return abattoir.toBuilder()
                .days(map(
                        abattoir.days(),
                        day -> day.toBuilder().date(day.date().plusDays(days)).build()))
                .build();
    }

    private Vehicle move(Vehicle vehicle) {
        Vehicle.Builder moved = vehicle.toBuilder()
                .hours(map(
                        vehicle.hours(),
                        hours -> WorkingHours.of(hours.date().plusDays(days), hours.from(), hours.to())))
                .previousDayEnd(vehicle.previousDayEnd().map(end -> end.plusDays(days)));
        vehicle.days().ifPresent(dates -> moved.days(map(dates, date -> date.plusDays(days))));
        return moved.build();
    }

    private Order move(Order order) {
        return order.toBuilder()
                .windows(map(
                        order.windows(),
                        window -> new Window(
                                window.from().plusDays(days), window.to().plusDays(days))))
                .build();
    }

    private static <T> List<T> map(List<T> items, UnaryOperator<T> change) {
        return items.stream().map(change).toList();
    }
}
