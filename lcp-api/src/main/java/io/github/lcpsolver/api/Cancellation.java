package io.github.lcpsolver.api;

/** A flag that ends a search from any thread. Give it to {@link Stop#when(Cancellation)}. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Creates a flag that is not yet cancelled. */
    public Cancellation() {}

    /** Asks every search that uses this flag to return its best plan so far. It cannot be undone. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns whether {@link #cancel()} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
