package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.internal.Units;
import java.time.Duration;

/** Durations as small whole numbers. */
public final class Seconds {
    /** Longer than any tour can last, since a tour ends on the day it starts, and yet safe to add up. */
    public static final int FOREVER = 4 * Units.DAY_SECONDS;

    private Seconds() {}

    public static int of(Duration duration) {
        return capped(duration.toSeconds());
    }

    static int capped(long seconds) {
        return (int) Math.min(seconds, FOREVER);
    }
}
