package io.github.lcpsolver.api.plan;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An order that is in no tour. */
public final class Unassigned {
    private final String order;
    private final Reason reason;
    private final String message;

    private Unassigned(String order, Reason reason, String message) {
        this.order = requireNonNull(order, "order");
        this.reason = requireNonNull(reason, "reason");
        this.message = requireNonNull(message, "message");
    }

    /** Returns an entry for an order that is left out. */
    public static Unassigned of(String order, Reason reason, String message) {
        return new Unassigned(order, reason, message);
    }

    /** Returns the id of the order. */
    public String order() {
        return order;
    }

    /** Returns why the order is in no tour. */
    public Reason reason() {
        return reason;
    }

    /** Returns the reason as a sentence, with figures and a suggested fix where one is known. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unassigned that
                && order.equals(that.order)
                && reason == that.reason
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(order, reason, message);
    }

    @Override
    public String toString() {
        return "Unassigned[" + order + ", " + reason + ", " + message + "]";
    }
}
