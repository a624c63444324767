package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Animals of one category in an order. */
public final class Lot {
    private final String category;
    private final int count;
    private final Horns horns;

    private Lot(String category, int count, Horns horns) {
        this.category = requireNonNull(category, "category");
        this.count = count;
        this.horns = requireNonNull(horns, "horns");
    }

    /** Returns a lot. */
    public static Lot of(String category, int count, Horns horns) {
        return new Lot(category, count, horns);
    }

    /** Returns a lot of hornless animals. */
    public static Lot of(String category, int count) {
        return of(category, count, Horns.HORNLESS);
    }

    /** Returns the id of the category. */
    public String category() {
        return category;
    }

    /** Returns the number of animals. */
    public int count() {
        return count;
    }

    /** Returns whether they have horns. */
    public Horns horns() {
        return horns;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lot that
                && category.equals(that.category)
                && count == that.count
                && horns == that.horns;
    }

    @Override
    public int hashCode() {
        return Objects.hash(category, count, horns);
    }

    @Override
    public String toString() {
        return "Lot[" + category + ", " + count + ", " + horns + "]";
    }
}
