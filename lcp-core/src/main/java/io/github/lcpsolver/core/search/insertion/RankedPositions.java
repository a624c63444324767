package io.github.lcpsolver.core.search.insertion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The cheapest positions of an order, each in another tour. */
public final class RankedPositions {
    /** The cheapest first. */
    public final List<Entry> entries = new ArrayList<>();

    private final int capacity;
    private final double bound;

    /** A position, and its delta cost. */
    public record Entry(InsertionPosition position, double delta) {}

    RankedPositions(int capacity, double bound) {
        this.capacity = capacity;
        this.bound = bound;
    }

    /** Offers a position, and returns the delta cost below which the next must be to count. */
    double offer(InsertionPosition offered, double delta) {
        entries.removeIf(entry -> entry.position().isInSameTourAs(offered) && delta < entry.delta());
        if (entries.stream().noneMatch(entry -> entry.position().isInSameTourAs(offered))) {
            InsertionPosition position = new InsertionPosition();
            position.set(offered.shift, offered.turn, offered.index, offered.earliestPeriod);
            entries.add(new Entry(position, delta));
            entries.sort(Comparator.comparingDouble(Entry::delta));
            entries.subList(Math.min(capacity, entries.size()), entries.size()).clear();
        }
        return entries.size() < capacity ? bound : entries.get(capacity - 1).delta();
    }
}
