package io.github.lcpsolver.api;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.plan.Verdict;
import io.github.lcpsolver.api.problem.Problem;
import java.util.List;

/** A problem with another slaughter plan, under which a plan is valid. */
public sealed interface Amendment {
    /** Starts a builder from the fields that have no default. */
    static Builder builder(Problem problem, Verdict verdict, List<SlaughterChange> changes) {
        return new Builder(problem, verdict, changes);
    }

    /** Returns the amended problem. */
    Problem problem();

    /**
     * Returns the verdict on the plan's tours under it. The head counts that the plan chose are then the planned ones.
     */
    Verdict verdict();

    /** Returns the periods that differ. */
    List<SlaughterChange> changes();

    /** Builds an {@link Amendment}. */
    final class Builder {
        private final Problem problem;
        private final Verdict verdict;
        private final List<SlaughterChange> changes;

        private Builder(Problem problem, Verdict verdict, List<SlaughterChange> changes) {
            this.problem = requireNonNull(problem, "problem");
            this.verdict = requireNonNull(verdict, "verdict");
            this.changes = List.copyOf(changes);
        }

        /** Returns the value. */
        public Amendment build() {
            return new AmendmentValue(problem, verdict, changes);
        }

        private record AmendmentValue(Problem problem, Verdict verdict, List<SlaughterChange> changes)
                implements Amendment {
            @Override
            public String toString() {
                return "Amendment[" + verdict + ", changes=" + changes.size() + "]";
            }
        }
    }
}
