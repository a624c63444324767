package io.github.lcpsolver.api.plan;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One deck of one section, with the animals on it. */
public final class Pen {
    private final int section;
    private final List<PennedLot> animals;

    private Pen(int section, List<PennedLot> animals) {
        this.section = section;
        this.animals = List.copyOf(animals);
    }

    /** Returns a pen. */
    public static Pen of(int section, List<PennedLot> animals) {
        return new Pen(section, animals);
    }

    /** Returns the section, counted from 1, the trailer's after the lorry's. */
    public int section() {
        return section;
    }

    /** Returns the animals. */
    public List<PennedLot> animals() {
        return animals;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pen that && section == that.section && animals.equals(that.animals);
    }

    @Override
    public int hashCode() {
        return Objects.hash(section, animals);
    }

    @Override
    public String toString() {
        return "Pen[" + section + ", " + animals + "]";
    }
}
