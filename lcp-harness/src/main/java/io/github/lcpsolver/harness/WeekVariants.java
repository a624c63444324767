package io.github.lcpsolver.harness;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.Window;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds rules to simulated weeks. That each result has a valid plan is shown by its best known plan. */
final class WeekVariants {
    private static final Duration WINDOW = Duration.ofHours(5);
    private static final double SECOND_REGION_DEGREES_NORTH = 0.5;

    private WeekVariants() {}

    /** Every second order may be loaded only in five hours, from between 05:00 and 12:00 on, of two weekdays. */
    static Problem withWindows(Problem week) {
        Random random = new Random(1);
        List<Order> orders = new ArrayList<>(week.orders());
        for (int i = 0; i < orders.size(); i += 2) {
            int first = random.nextInt(5);
            int second = (first + 1 + random.nextInt(4)) % 5;
            List<Window> windows = IntStream.of(first, second)
                    .sorted()
                    .mapToObj(day -> week.days().get(1 + day).date().atTime(5 + random.nextInt(8), 0))
                    .map(from -> new Window(from, from.plus(WINDOW)))
                    .toList();
            orders.set(i, orders.get(i).toBuilder().windows(windows).build());
        }
        return named(week, "windows").orders(orders).build();
    }

    /**
     * Vehicles return home, keep the EU's limits on driving and cost 100 a day. With a trailer they cost 150, and take
     * a tenth longer. Every second vehicle gets a twin, since the drive home takes a part of each day.
     */
    static Problem withHaulierRules(Problem week) {
        List<Vehicle> twins = IntStream.range(0, week.vehicles().size() / 2)
                .mapToObj(i -> week.vehicles().get(i))
                .map(vehicle -> renamed(vehicle, vehicle.id() + "b", week.homeOf(vehicle)))
                .toList();
        Stream<Vehicle> fleet = Stream.concat(week.vehicles().stream(), twins.stream())
                .map(vehicle -> vehicle.toBuilder()
                        .returnsHome(true)
                        .euDrivingLimits()
                        .costPerDay(vehicle.trailer().isPresent() ? 150 : 100)
                        .timeFactor(vehicle.trailer().isPresent() ? 1.1 : 1)
                        .build());
        return named(week, "haulier").vehicles(fleet.toList()).build();
    }

    /** Joins two weeks of one season, the second moved north, so that each order may go to either abattoir. */
    static Problem joined(Problem south, Problem north) {
        Problem.Builder both = named(south, "two-abattoirs");
        Abattoir source = north.abattoirs().get(0);
        Abattoir.Builder abattoir = Abattoir.builder(moved(source.place()))
                .days(source.days())
                .unloadTime(source.unloadTime())
                .washTime(source.washTime());
        source.ramps().ifPresent(abattoir::ramps);
        source.washBays().ifPresent(abattoir::washBays);
        source.lairage().forEach(abattoir::lairage);
        north.vehicles()
                .forEach(vehicle ->
                        both.addVehicle(renamed(vehicle, northern(vehicle.id()), moved(north.homeOf(vehicle)))));
        north.farms()
                .forEach(farm -> both.addFarm(Farm.builder(moved(farm.place()))
                        .health(farm.health())
                        .stopTime(farm.stopTime())
                        .trailerAccess(farm.trailerAccess())
                        .build()));
        north.orders()
                .forEach(order -> both.addOrder(Order.builder(northern(order.id()), northern(order.farm()))
                        .animals(order.animals())
                        .build()));
        return both.addAbattoir(abattoir.build()).build();
    }

    private static Problem.Builder named(Problem week, String variant) {
        return week.toBuilder().name(week.name().orElseThrow() + "-" + variant);
    }

    private static Vehicle renamed(Vehicle vehicle, String id, Place home) {
        Vehicle.Builder copy =
                Vehicle.builder(id).home(home).sections(vehicle.sections()).maxTours(vehicle.maxTours());
        vehicle.trailer().ifPresent(copy::trailer);
        vehicle.payloadKg().ifPresent(copy::payloadKg);
        vehicle.maxDuty().ifPresent(copy::maxDuty);
        vehicle.maxDriving().ifPresent(copy::maxDriving);
        vehicle.days().ifPresent(days -> copy.days(List.copyOf(days)));
        return copy.build();
    }

    private static Place moved(Place place) {
        Coordinates at = place.coordinates().orElseThrow();
        return Place.of(northern(place.id()), at.lat() + SECOND_REGION_DEGREES_NORTH, at.lon());
    }

    private static String northern(String id) {
        return "north-" + id;
    }
}
