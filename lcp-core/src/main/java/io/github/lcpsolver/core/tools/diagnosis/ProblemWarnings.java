package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Warns of inconsistent input: supply against slaughter, lairage limits, opening hours and homes. */
final class ProblemWarnings {
    private ProblemWarnings() {}

    static List<String> find(Problem problem) {
        List<String> warnings = new ArrayList<>();
        HeadBalance.mismatches(problem).forEach(mismatch -> warnings.add(mismatch.message()));
        problem.abattoirs().forEach(abattoir -> checkLairage(abattoir, warnings));
        problem.abattoirs().forEach(abattoir -> checkHours(abattoir, warnings));
        List<Vehicle> swapped = problem.vehicles().stream()
                .filter(vehicle -> SwappedCoordinates.isLikely(problem, problem.homeOf(vehicle)))
                .toList();
        if (!swapped.isEmpty()) {
            warnings.add("The home of vehicle " + swapped.get(0).id()
                    + " is far from the abattoir, but would be near it with its lat and lon swapped."
                    + (swapped.size() > 1 ? " So would those of " + (swapped.size() - 1) + " more." : ""));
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

    static Stream<SlaughterPeriod> periods(Abattoir abattoir) {
        return abattoir.days().stream().flatMap(day -> day.periods().stream());
    }
}
