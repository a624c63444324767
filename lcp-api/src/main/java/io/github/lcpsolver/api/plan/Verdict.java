package io.github.lcpsolver.api.plan;

import io.github.lcpsolver.api.internal.GeneratedBuilder;
import io.github.lcpsolver.api.problem.RuleSet;
import java.util.List;
import org.immutables.value.Value;

/** What a check from scratch found in a plan. */
@Value.Immutable
@GeneratedBuilder
public abstract class Verdict {
    Verdict() {}

    /** Starts a builder from the fields that have no default. */
    public static Builder builder(double cost, long metres) {
        return new Builder().cost(cost).metres(metres);
    }

    /** Returns the cost by the problem's objective. */
    public abstract double cost();

    /** Returns the rules under which the plan was checked. The default is {@link RuleSet#EU}. */
    @Value.Default
    public RuleSet rules() {
        return RuleSet.EU;
    }

    /** Returns the distance driven. */
    public abstract long metres();

    /** Returns every violation of a rule. */
    public abstract List<Violation> violations();

    /** Returns the breaches that nothing after {@link Plan#now()} can mend. They are not among the violations. */
    public abstract List<Violation> tooLate();

    /** Starts a builder that holds this value. */
    public Builder toBuilder() {
        return new Builder().from(this);
    }

    /** Returns whether it has no violation. */
    public boolean valid() {
        return violations().isEmpty();
    }

    @Override
    public String toString() {
        return "Verdict[rules=" + rules().id() + ", cost=" + cost() + ", metres=" + metres() + ", violations="
                + violations().size() + "]";
    }

    /** Builds a {@link Verdict}. */
    public static final class Builder extends ImmutableVerdict.Builder {
        Builder() {}
    }
}
