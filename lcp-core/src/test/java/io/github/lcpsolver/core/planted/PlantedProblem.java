package io.github.lcpsolver.core.planted;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.PlanCompleter;
import java.util.Comparator;
import java.util.List;

/** An invented plan, and a problem that is derived from it, in which it is valid with little slack. */
public record PlantedProblem(Problem problem, Plan plan) {
    /** The same seed and number of orders give the same pair. The problem's note lists its features. */
    public static PlantedProblem of(long seed, int orders) {
        PlanInventor inventor = new PlanInventor(seed, orders);
        Plan plan = Plan.builder()
                .tours(inventor.tours.stream().map(PlantedTour::toTour).toList())
                .build();
        Problem problem = new ProblemTightener(inventor).problem();
        return new PlantedProblem(problem, PlanCompleter.chooseSlaughter(problem, plan));
    }

    /** Returns it under the rules of the EU, with tight limits on its lairages at every moment. */
    public PlantedProblem withFlowLimits(int slack) {
        return new PlantedProblem(new FlowTightener(this).problem(slack), plan);
    }

    /** Returns the plan's tours without their times and pens. */
    public List<TourOutline> tourList() {
        return plan.tours().stream()
                .sorted(Comparator.comparing(Tour::depart))
                .map(tour -> TourOutline.builder(
                                tour.vehicle(),
                                tour.date(),
                                tour.stops().stream().map(FarmStop::order).toList())
                        .abattoir(tour.abattoir())
                        .build())
                .toList();
    }
}
