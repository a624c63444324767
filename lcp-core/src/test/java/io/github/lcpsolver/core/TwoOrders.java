package io.github.lcpsolver.core;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem in which two cows wait at f1 and one at f2, and short ways to write and judge its tours. */
abstract class TwoOrders {
    static final LocalDate TUESDAY = Tiny.MONDAY.plusDays(1);
    static final PennedLot FIRST = PennedLot.of("o1", Lot.of("cow", 2));
    static final PennedLot SECOND = PennedLot.of("o2", Lot.of("cow", 1));

    final Problem.Builder problem =
            Tiny.problem().addOrder(Order.of("o1", "f1", "cow", 2)).addOrder(Order.of("o2", "f2", "cow", 1));

    /** Returns a tour that fetches one order in 20 minutes. */
    static Tour.Builder alone(PennedLot lot, LocalDateTime departure) {
        return Tour.builder("v1", departure.toLocalDate(), "works")
                .depart(departure)
                .addStop(FarmStop.of(lot.order(), departure.plusMinutes(10)))
                .unloadStart(departure.plusMinutes(20))
                .washStart(departure.plusMinutes(20))
                .addPen(pen(1, lot));
    }

    /** Returns a tour that fetches both orders in 30 minutes. */
    static Tour.Builder both(String clock) {
        LocalDateTime departure = Tiny.at(clock);
        return alone(FIRST, departure)
                .addStop(FarmStop.of("o2", departure.plusMinutes(20)))
                .unloadStart(departure.plusMinutes(30))
                .washStart(departure.plusMinutes(30))
                .pens(List.of(pen(1, FIRST, SECOND)));
    }

    static Tour.Builder by(String vehicle, String abattoir, Tour.Builder model) {
        Tour tour = model.build();
        return Tour.builder(vehicle, tour.date(), abattoir)
                .depart(tour.depart())
                .stops(tour.stops())
                .unloadStart(tour.unloadStart())
                .washStart(tour.washStart())
                .pens(tour.pens());
    }

    static Pen pen(int section, PennedLot... lots) {
        return Pen.of(section, List.of(lots));
    }

    static Category.Builder cow() {
        return Category.builder("cow", "bovine", 1.5, 170);
    }

    static OpeningDay.Builder open(LocalDate date) {
        return OpeningDay.builder(date, LocalTime.of(6, 0), LocalTime.of(20, 0));
    }

    static OpeningDay slaughterOn(LocalDate date, int heads) {
        return open(date)
                .addPeriod(SlaughterPeriod.of(LocalTime.NOON, Map.of("bovine", heads)))
                .build();
    }

    static <T> List<T> atMost(@Nullable T violation) {
        return Stream.ofNullable(violation).toList();
    }

    void twoDays(Abattoir.Builder abattoir) {
        problem.addDay(CollectionDay.of(TUESDAY, LocalTime.of(5, 0)));
        works(abattoir);
    }

    void works(Abattoir.Builder abattoir) {
        problem.abattoirs(List.of(abattoir.build()));
    }

    void vehicle(Vehicle.Builder vehicle) {
        problem.vehicles(List.of(vehicle.build()));
    }

    List<String> penned(Pen... pens) {
        return broken(both("07:00").pens(List.of(pens)));
    }

    List<String> broken(Tour.Builder... tours) {
        return verdict(tours).violations().stream()
                .map(violation -> violation.rule().id() + " " + Units.formatNumber(violation.amount()))
                .toList();
    }

    Verdict verdict(Tour.Builder... tours) {
        return PlanChecker.check(
                problem.build(),
                Plan.builder()
                        .tours(Stream.of(tours).map(Tour.Builder::build).toList())
                        .build());
    }
}
