package io.github.lcpsolver.core.rules.check;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.Claims;
import io.github.lcpsolver.api.plan.Rule;
import io.github.lcpsolver.api.plan.Unit;
import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Order;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Compares what a plan file states about itself with the verdict. */
public final class ClaimRules {
    private static final double COST_TOLERANCE = 0.005;
    private static final double METRES_TOLERANCE = 2;

    private ClaimRules() {}

    /** Returns the verdict with a violation added for each false claim. Claims under other rules are not tested. */
    public static Verdict check(Claims claims, List<Order> unassigned, Verdict verdict) {
        if (claims.rules().orElse(verdict.rules()) != verdict.rules()) {
            return verdict;
        }
        ViolationRecorder violations = new ViolationRecorder(verdict.violations());
        Function<String, ViolationRecorder> field = name -> violations.about(name, null, "The plan's \"" + name + "\"");
        if (claims.feasible().orElse(verdict.valid()) != verdict.valid()) {
            field.apply("feasible").add(Rule.CLAIM, "it is " + !verdict.valid() + ", and should be " + verdict.valid());
        }
        if (verdict.valid()) {
            List<String> ids = unassigned.stream().map(Order::id).toList();
            if (!Set.copyOf(claims.unassigned().orElse(ids)).equals(Set.copyOf(ids))) {
                String message = ids.isEmpty()
                        ? "it lists orders, but the plan leaves none out"
                        : "it should list exactly " + String.join(", ", ids);
                field.apply("unassigned").add(Rule.CLAIM, message);
            }
            if (claims.violationCount() > 0) {
                field.apply("violations").add(Rule.CLAIM, "it lists some, but the plan has none");
            }
            double tolerance = Math.max(COST_TOLERANCE, 1e-9 * verdict.cost());
            checkNumber(claims.cost(), verdict.cost(), tolerance, Unit.COST, field.apply("cost"));
            checkNumber(
                    claims.metres(), (double) verdict.metres(), METRES_TOLERANCE, Unit.METRES, field.apply("metres"));
        }
        return verdict.toBuilder().violations(violations.recorded()).build();
    }

    private static void checkNumber(
            OptionalDouble claim, double actual, double tolerance, Unit unit, ViolationRecorder recorder) {
        double stated = claim.orElse(actual);
        if (!(Math.abs(stated - actual) <= tolerance)) {
            String message = "it is " + Units.formatNumber(stated) + ", and should be " + Units.formatNumber(actual);
            recorder.add(Rule.CLAIM, Math.abs(stated - actual), unit, message);
        }
    }
}
