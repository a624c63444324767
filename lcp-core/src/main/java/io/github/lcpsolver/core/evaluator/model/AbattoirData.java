package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.problem.Abattoir;
import java.util.Arrays;

/** An abattoir, with its times in seconds and the numbers of its {@link StockPeriod}s. */
public final class AbattoirData {
    public final Abattoir source;
    public final int number;
    public final int place;
    public final int unloadSeconds;
    public final int washSeconds;
    public final boolean hasLairage;

    /** Its periods are numbered from the start to just before the end. Set by {@link StockPeriodBuilder}. */
    public int startPeriod;

    public int endPeriod;

    /** By day of the problem: its first period, or -1 if it is closed. */
    public final int[] firstPeriod;

    AbattoirData(Abattoir source, int number, int place, int days) {
        this.source = source;
        this.number = number;
        this.place = place;
        hasLairage = !source.lairage().isEmpty();
        unloadSeconds = Seconds.of(source.unloadTime());
        washSeconds = Math.toIntExact(source.washTime().toSeconds());
        firstPeriod = new int[days];
        Arrays.fill(firstPeriod, -1);
    }
}
