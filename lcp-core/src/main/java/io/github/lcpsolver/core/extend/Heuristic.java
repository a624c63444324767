package io.github.lcpsolver.core.extend;

/**
 * A neighbourhood operator of either kind: an {@link Operator} or a {@link Ruin}. All threads share one instance, so it
 * holds no state unless it overrides {@link #forNewThread()}.
 */
public interface Heuristic {
    /** What became of a try. */
    enum Outcome {
        /** It changed nothing, or the change was undone. */
        REJECTED,
        /** The change was kept. */
        ACCEPTED,
        /** It gave the thread's best solution so far. */
        NEW_BEST
    }

    /**
     * Returns its name in the statistics: by default that of its class, or "lambda in" or "anonymous in" and the class
     * that has it. The second of one name gets "#2" added, and so on.
     */
    default String name() {
        String[] parts = getClass().getName().replaceFirst(".*\\.", "").split("\\$\\$Lambda", -1);
        String owner = parts[0].replaceFirst("(\\$\\d+)+$", "").replaceFirst(".*\\$\\d*", "");
        return (parts.length > 1 ? "lambda in " : getClass().isAnonymousClass() ? "anonymous in " : "") + owner;
    }

    /**
     * Returns how often it is drawn, relative to the others, whose weights add up to about 15. With 0, no algorithm
     * tries it. It is asked in every iteration, so it must be quick.
     */
    default double weight(PlanView plan) {
        return 1;
    }

    /**
     * Returns the instance that one thread of one search is to use, which must be of the same kind. Return a new one to
     * keep state in it. It is called once for each thread, before the search.
     */
    default Heuristic forNewThread() {
        return this;
    }

    /** Is told, once for each try, what became of it. */
    default void onOutcome(Outcome outcome) {}
}
