package io.github.lcpsolver.core.evaluator.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Violation;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.core.PlanChecker;
import io.github.lcpsolver.core.RandomProblems;
import io.github.lcpsolver.core.Tiny;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompatibilityTest {
    @Property(tries = 200, seed = "1")
    void theTableAllowsWhatThePlainEvaluatorDoes(@ForAll long seed) {
        Instance instance = Instance.of(RandomProblems.of(seed), SolveOptions.DEFAULT);
        LocalDateTime noon = Tiny.at("12:00");
        for (int order = 0; order < instance.orders.count; order++) {
            VehicleData vehicle = instance.vehicles.get(order % instance.vehicles.size());
            AbattoirData abattoir = instance.abattoirs.get(order % instance.abattoirs.size());
            Tour tour = Tour.builder(vehicle.source.id(), Tiny.MONDAY, abattoir.source.id())
                    .depart(noon)
                    .addStop(FarmStop.of(instance.orders.list.get(order).id(), noon))
                    .unloadStart(noon)
                    .washStart(noon)
                    .build();

            List<Rule> broken =
                    PlanChecker.check(
                                    instance.problem,
                                    Plan.builder().addTour(tour).build())
                            .violations()
                            .stream()
                            .map(Violation::rule)
                            .toList();

            assertThat(instance.compatibility.allowsAbattoir(order, abattoir) && vehicle.mayUnloadAt[abattoir.number])
                    .isEqualTo(!broken.contains(Rule.O2));
            assertThat(instance.compatibility.allowsVehicle(order, vehicle))
                    .isEqualTo(!broken.contains(Rule.O3) && !broken.contains(Rule.O4));
        }
    }

    @Test
    void daysThatShareATourBitAreStillToldApart() {
        Problem.Builder problem = Tiny.problem();
        Abattoir.Builder abattoir = Tiny.abattoir();
        for (int day = 1; day < 50; day++) {
            problem.addDay(CollectionDay.of(Tiny.MONDAY.plusDays(day), LocalTime.of(5, 0)));
            abattoir.addDay(OpeningDay.of(Tiny.MONDAY.plusDays(day), LocalTime.of(6, 0), LocalTime.of(20, 0)));
        }
        for (int day : new int[] {2, 23, 44}) {
            Window window =
                    new Window(Tiny.at("08:00").plusDays(day), Tiny.at("09:00").plusDays(day));
            problem.addOrder(Order.of("o" + day, "f1", "cow", 1).toBuilder()
                    .windows(List.of(window))
                    .build());
        }

        Result result = Tiny.solve(problem.abattoirs(List.of(abattoir.build())));

        assertThat(result.violations()).isEmpty();
        assertThat(Tiny.stops(result.plan())).containsExactly(List.of("o2"), List.of("o23"), List.of("o44"));
    }
}
