package io.github.lcpsolver.core.extend;

/**
 * A neighbourhood operator of either kind: an {@link Operator} or a {@link Ruin}. All threads share one instance, so it
 * holds no state.
 */
public interface Heuristic {
    /** Returns its name in the statistics: by default, that of its class. */
    default String name() {
        String name = getClass().getName().replaceFirst("\\$\\$Lambda.*", "");
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    /**
     * Returns how often {@code hybrid} draws it, relative to the others, whose weights add up to about 14. With 0, no
     * algorithm tries it. It is asked in every iteration, so it must be quick.
     */
    default double weight(PlanView plan) {
        return 1;
    }
}
