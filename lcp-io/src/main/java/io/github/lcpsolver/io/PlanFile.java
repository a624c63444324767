package io.github.lcpsolver.io;

import io.github.lcpsolver.api.plan.Claims;
import io.github.lcpsolver.api.plan.Plan;
import java.util.List;
import java.util.Optional;

/** A plan as it was read, with what its file says about it. */
public final class PlanFile {
    private final Plan plan;
    private final Claims claims;
    private final Optional<String> problemName;
    private final List<String> warnings;

    PlanFile(Plan plan, Claims claims, Optional<String> problemName, List<String> warnings) {
        this.plan = plan;
        this.claims = claims;
        this.problemName = problemName;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the tours and the orders left out. */
    public Plan plan() {
        return plan;
    }

    /** Returns the cost and validity that the file states. They have not been verified. */
    public Claims claims() {
        return claims;
    }

    /** Returns the name of the problem that the file says it is for. */
    public Optional<String> problemName() {
        return problemName;
    }

    /** Returns a sentence for each field that the format allows but that was not read. */
    public List<String> warnings() {
        return warnings;
    }
}
