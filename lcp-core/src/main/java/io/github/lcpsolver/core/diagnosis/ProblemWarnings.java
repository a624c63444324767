package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Warns of inconsistent input: supply against slaughter, lairage limits, opening hours, fleet size, homes and drivers.
 */
final class ProblemWarnings {
    private ProblemWarnings() {}

    static List<String> find(Instance instance) {
        Problem problem = instance.problem;
        List<String> warnings = new ArrayList<>();
        HeadBalance.mismatches(problem).forEach(mismatch -> warnings.add(mismatch.message()));
        problem.abattoirs().forEach(abattoir -> checkLairage(abattoir, warnings));
        problem.abattoirs().forEach(abattoir -> checkHours(abattoir, warnings));
        checkFleetArea(instance, warnings);
        List<Vehicle> swapped = problem.vehicles().stream()
                .filter(vehicle -> SwappedCoordinates.isLikely(problem, problem.homeOf(vehicle)))
                .toList();
        if (!swapped.isEmpty()) {
            warnings.add("The home of vehicle " + swapped.get(0).id()
                    + " is far from the abattoir, but would be near it with its lat and lon swapped."
                    + (swapped.size() > 1 ? " So would those of " + (swapped.size() - 1) + " more." : ""));
        }
        List<Vehicle> unlimited = problem.vehicles().stream()
                .filter(vehicle ->
                        vehicle.driver().isPresent() && vehicle.maxDriving().isEmpty())
                .toList();
        if (!unlimited.isEmpty()) {
            warnings.add("Vehicle " + unlimited.get(0).id()
                    + (unlimited.size() > 1 ? ", like " + (unlimited.size() - 1) + " more," : "")
                    + " has a driver's breaks but no daily limit on driving, so a valid plan may break the law."
                    + " Under Regulation 561/2006, set maxDrivingMinutes to 540 and maxWeekDrivingMinutes to 3360.");
        }
        return warnings;
    }

    private static void checkLairage(Abattoir abattoir, List<String> warnings) {
        if (abattoir.lairage().isEmpty() && periods(abattoir).findAny().isPresent()) {
            warnings.add(
                    "Abattoir " + abattoir.id() + " has slaughter periods but no lairage, so no stock rule applies."
                            + " List its types under lairage to plan for the slaughter.");
        }
        abattoir.lairage().forEach((type, lairage) -> {
            int needed = periods(abattoir)
                    .skip(1)
                    .mapToInt(period ->
                            Math.min(lairage.safetyStock(), period.rangeOf(type).min()))
                    .max()
                    .orElse(0);
            if (needed > lairage.capacity().orElse(needed)) {
                warnings.add("The " + type + " lairage of " + abattoir.id() + " must hold a safety stock of " + needed
                        + ", but its capacity is " + lairage.capacity().getAsInt() + ".");
            }
        });
    }

    private static void checkHours(Abattoir abattoir, List<String> warnings) {
        for (OpeningDay day : abattoir.days()) {
            if (day.lastArrival().isBefore(day.opens())) {
                warnings.add("On " + day.date() + " the last arrival at " + abattoir.id() + ", "
                        + Units.formatTimeOfDay(day.lastArrival())
                        + ", is before it opens, so every tour must wait at the gate."
                        + " Write 24:00 for the end of the day.");
            }
        }
    }

    private static void checkFleetArea(Instance instance, List<String> warnings) {
        double needed = IntStream.range(0, instance.orders.count)
                .filter(order -> !instance.orders.optional[order])
                .mapToDouble(order -> (double) instance.orders.floor[order])
                .sum();
        double available = Arrays.stream(instance.shiftVehicle)
                .mapToDouble(vehicle -> (double) vehicle.body.totalArea() * vehicle.source.maxTours())
                .sum();
        if (needed > available) {
            warnings.add("The animals need " + Units.formatArea((long) needed)
                    + " of floor, but all tours of the fleet have " + Units.formatArea((long) available)
                    + ". Add vehicles, days or tours.");
        }
    }

    static Stream<SlaughterPeriod> periods(Abattoir abattoir) {
        return abattoir.days().stream().flatMap(day -> day.periods().stream());
    }
}
