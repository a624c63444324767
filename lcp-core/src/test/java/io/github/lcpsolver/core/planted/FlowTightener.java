package io.github.lcpsolver.core.planted;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.PlanChecker;
import java.time.Duration;
import java.util.function.BiConsumer;

/**
 * Puts a planted problem under the rules of the EU, with the limits of S5 to S7 at what its plan needs plus a slack.
 */
final class FlowTightener {
    private static final int AMPLE = 1 << 13;
    private static final Duration AMPLE_TIME = Duration.ofMinutes(AMPLE);

    private final Plan plan;
    private Problem problem;

    FlowTightener(PlantedProblem planted) {
        plan = planted.plan();
        Problem published = planted.problem();
        problem = published.toBuilder()
                .rules(RuleSet.EU)
                .vehicles(
                        published.vehicles().stream().map(FlowTightener::stated).toList())
                .categories(published.categories().stream()
                        .map(category -> category.toBuilder()
                                .separateHerds(category.separateHerds())
                                .build())
                        .toList())
                .build();
    }

    /** The slack is in heads, and in tens of minutes. */
    Problem problem(int slack) {
        for (Abattoir abattoir : problem.abattoirs()) {
            for (String type : abattoir.lairage().keySet()) {
                problem = with(
                        abattoir.id(),
                        type,
                        (lairage, value) -> lairage.capacity(value).maxLineWait(AMPLE_TIME),
                        AMPLE);
            }
        }
        for (Abattoir abattoir : problem.abattoirs()) {
            for (String type : abattoir.lairage().keySet()) {
                tighten(
                        abattoir.id(),
                        type,
                        Lairage.Builder::capacity,
                        abattoir.lairage().get(type).safetyStock(),
                        slack);
                tighten(
                        abattoir.id(),
                        type,
                        (lairage, minutes) -> lairage.maxLineWait(Duration.ofMinutes(minutes)),
                        0,
                        10 * slack);
                tighten(
                        abattoir.id(),
                        type,
                        (lairage, minutes) -> lairage.maxStay(Duration.ofMinutes(minutes)),
                        1,
                        10 * slack);
            }
        }
        return problem;
    }

    /** Finds by bisection the least value under which the plan is valid. */
    private void tighten(
            String abattoir, String type, BiConsumer<Lairage.Builder, Integer> limit, int least, int slack) {
        int low = least;
        int high = AMPLE;
        while (low < high) {
            int middle = (low + high) / 2;
            if (PlanChecker.check(with(abattoir, type, limit, middle), plan).valid()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        problem = with(abattoir, type, limit, high + slack);
    }

    private Problem with(String id, String type, BiConsumer<Lairage.Builder, Integer> limit, int value) {
        return problem.toBuilder()
                .abattoirs(problem.abattoirs().stream()
                        .map(abattoir -> {
                            if (!abattoir.id().equals(id)) {
                                return abattoir;
                            }
                            Lairage.Builder lairage = abattoir.lairage().get(type).toBuilder();
                            limit.accept(lairage, value);
                            return abattoir.toBuilder()
                                    .lairage(type, lairage.build())
                                    .build();
                        })
                        .toList())
                .build();
    }

    /** Returns a vehicle to which the defaults of the EU add no limit. */
    private static Vehicle stated(Vehicle vehicle) {
        return vehicle.toBuilder()
                .driver(vehicle.driver()
                        .orElse(Driver.builder()
                                .maxDrive(AMPLE_TIME)
                                .minRest(Duration.ZERO)
                                .build()))
                .maxDuty(vehicle.maxDuty().orElse(AMPLE_TIME))
                .maxDriving(vehicle.maxDriving().orElse(AMPLE_TIME))
                .maxWeekDriving(vehicle.maxWeekDriving().orElse(AMPLE_TIME))
                .returnsHome(vehicle.returnsHome())
                .build();
    }
}
