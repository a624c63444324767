package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A part of a working day, at whose end the stock is tested. */
public final class SlaughterPeriod {
    private final LocalTime ends;
    private final Map<String, Integer> slaughter;

    private SlaughterPeriod(LocalTime ends, Map<String, Integer> slaughter) {
        this.ends = requireNonNull(ends, "ends");
        this.slaughter = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(slaughter)));
    }

    /** Returns a period. */
    public static SlaughterPeriod of(LocalTime ends, Map<String, Integer> slaughter) {
        return new SlaughterPeriod(ends, slaughter);
    }

    /** Returns when it ends. It starts when the one before ends, or when the abattoir opens. */
    public LocalTime ends() {
        return ends;
    }

    /** Returns the heads slaughtered in it, by type, in alphabetical order. */
    public Map<String, Integer> slaughter() {
        return slaughter;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SlaughterPeriod that && ends.equals(that.ends) && slaughter.equals(that.slaughter);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ends, slaughter);
    }

    @Override
    public String toString() {
        return "SlaughterPeriod[" + ends + ", " + slaughter + "]";
    }
}
