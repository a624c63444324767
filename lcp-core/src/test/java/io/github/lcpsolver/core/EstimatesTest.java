package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.FarmCost;
import io.github.lcpsolver.api.FleetSize;
import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Solver;
import io.github.lcpsolver.api.StepListener;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.simulation.PickUp;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every leg is 10 km, and a lorry holds four cows. */
class EstimatesTest {
    private static final Solver SOLVER = TabuSearchSolver.builder().threads(1).build();

    private final List<String> steps = new ArrayList<>();
    private final StepListener listener = (done, all) -> steps.add(done + "/" + all);

    @Test
    void theFleetShrinksUntilNoPlanIsValid() {
        Problem problem = Tiny.problem()
                .vehicles(Stream.of("v1", "v2", "v3")
                        .map(id -> Tiny.vehicle(id).maxTours(1).build())
                        .toList())
                .addOrder(Tiny.order("o1", "f1", "cow", 4))
                .addOrder(Tiny.order("o2", "f2", "cow", 4))
                .build();

        List<FleetSize> sizes = Estimates.fleetSizes(problem, SOLVER, Stop.afterIterations(200), listener);

        assertThat(sizes)
                .extracting(
                        size -> size.vehicles().size(), size -> size.verdict().valid())
                .containsExactly(tuple(3, true), tuple(2, true), tuple(1, false));
        assertThat(sizes.get(1).verdict().cost()).isEqualTo(40);
        assertThat(steps).isNotEmpty();
    }

    @Test
    void theSharesAddUpAndASavingIsTheDetour() {
        Problem.Builder problem =
                Tiny.problem().addOrder(Tiny.order("o1", "f1", "cow", 3)).addOrder(Tiny.order("o2", "f2", "cow", 1));

        List<FarmCost> costs =
                Estimates.farmCosts(problem.build(), Tiny.solve(problem).plan(), listener);

        assertThat(costs)
                .extracting(cost -> cost.farm().id(), FarmCost::share, FarmCost::saving)
                .containsExactly(tuple("f1", 22.5, 10.0), tuple("f2", 7.5, 10.0));
        assertThat(steps).containsExactly("0/2", "1/2");
    }

    @Property(tries = 60, seed = "1")
    void whateverTheProblemTheSharesAddUpToTheCost(@ForAll long seed) {
        Problem problem = RandomProblems.of(seed);
        Result result = SOLVER.solve(problem, Stop.afterIterations(30));

        List<FarmCost> costs = Estimates.farmCosts(problem, result.plan(), listener);

        assertThat(costs.stream().mapToDouble(FarmCost::share).sum())
                .isCloseTo(costs.isEmpty() ? 0 : result.cost(), within(1e-6));
    }

    @Test
    void aPickUpIsInQuartersOfAnHourAroundItsPlannedTime() {
        Problem week = SimulatedWeek.builder().orders(30).build();
        Plan plan = SOLVER.solve(week, Stop.afterIterations(200)).plan();
        Map<String, LocalDateTime> starts = plan.tours().stream()
                .flatMap(tour -> tour.stops().stream())
                .collect(Collectors.toMap(FarmStop::order, FarmStop::start));

        List<PickUp> pickUps = PlanChecker.review(week, plan).pickUps();

        assertThat(pickUps).hasSize(30).allSatisfy(pickUp -> {
            assertThat(starts.get(pickUp.order())).isBetween(pickUp.from(), pickUp.to());
            assertThat(List.of(pickUp.from(), pickUp.to()))
                    .allMatch(moment -> moment.toLocalTime().toSecondOfDay() % 900 == 0);
        });
        assertThat(pickUps).anyMatch(pickUp -> pickUp.from().plusMinutes(15).isBefore(pickUp.to()));
    }
}
