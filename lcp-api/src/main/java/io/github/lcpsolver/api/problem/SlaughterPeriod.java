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
    private final Map<String, HeadRange> ranges;

    private SlaughterPeriod(LocalTime ends, Map<String, Integer> slaughter, Map<String, HeadRange> ranges) {
        this.ranges = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(ranges)));
        this.ends = requireNonNull(ends, "ends");
        this.slaughter = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(slaughter)));
    }

    /** Returns a period. */
    public static SlaughterPeriod of(LocalTime ends, Map<String, Integer> slaughter) {
        return of(ends, slaughter, Map.of());
    }

    /**
     * Returns a period in which a plan may choose the head counts of some types. Each range holds the planned count.
     */
    public static SlaughterPeriod of(LocalTime ends, Map<String, Integer> slaughter, Map<String, HeadRange> ranges) {
        return new SlaughterPeriod(ends, slaughter, ranges);
    }

    /** Returns when it ends. It starts when the one before ends, or when the abattoir opens. */
    public LocalTime ends() {
        return ends;
    }

    /** Returns the heads that are planned for it, by type, in alphabetical order. */
    public Map<String, Integer> slaughter() {
        return slaughter;
    }

    /** Returns the ranges within which a plan may choose other head counts, by type, in alphabetical order. */
    public Map<String, HeadRange> ranges() {
        return ranges;
    }

    /** Returns the planned heads of a type: 0 if it is not listed. */
    public int planned(String type) {
        return slaughter.getOrDefault(type, 0);
    }

    /** Returns the range of a type. Without one of its own, that is the planned count alone. */
    public HeadRange rangeOf(String type) {
        return ranges.getOrDefault(type, new HeadRange(planned(type), planned(type)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SlaughterPeriod that
                && ends.equals(that.ends)
                && slaughter.equals(that.slaughter)
                && ranges.equals(that.ranges);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ends, slaughter, ranges);
    }

    @Override
    public String toString() {
        return "SlaughterPeriod[" + ends + ", " + slaughter + (ranges.isEmpty() ? "" : ", " + ranges) + "]";
    }
}
