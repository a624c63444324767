package io.github.lcpsolver.api.problem;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compartment of a lorry or a trailer. Each of its decks is one pen. */
public final class Section {
    private final double areaM2;
    private final int heightCm;
    private final int tiers;

    private Section(double areaM2, int heightCm, int tiers) {
        this.areaM2 = areaM2;
        this.heightCm = heightCm;
        this.tiers = tiers;
    }

    /** Returns a section. */
    public static Section of(double areaM2, int heightCm, int tiers) {
        return new Section(areaM2, heightCm, tiers);
    }

    /** Returns the floor of one deck. */
    public double areaM2() {
        return areaM2;
    }

    /** Returns the height that the decks share, net of their own thickness. */
    public int heightCm() {
        return heightCm;
    }

    /** Returns the most decks that it splits into. */
    public int tiers() {
        return tiers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Section that
                && Double.compare(areaM2, that.areaM2) == 0
                && heightCm == that.heightCm
                && tiers == that.tiers;
    }

    @Override
    public int hashCode() {
        return Objects.hash(areaM2, heightCm, tiers);
    }

    @Override
    public String toString() {
        return "Section[" + areaM2 + ", " + heightCm + ", " + tiers + "]";
    }
}
