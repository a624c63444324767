package io.github.lcpsolver.core.evaluator.temporal;

/** The constraint time(to) ≥ time(from) + gap. With a negative gap, it limits how much later {@code from} may be. */
public record Precedence(Event from, Event to, long gap) {
    /** Returns by how much it would delay its second event now. It holds if that is not positive. */
    public long delay() {
        return from.time() + gap - to.time();
    }

    /** Returns the precedence that holds exactly if this one does not. Times are whole seconds. */
    Precedence negation() {
        return new Precedence(to, from, 1 - gap);
    }
}
