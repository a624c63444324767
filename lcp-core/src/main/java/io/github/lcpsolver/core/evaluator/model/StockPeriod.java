package io.github.lcpsolver.core.evaluator.model;

import io.github.lcpsolver.api.internal.Units;
import java.time.LocalDate;

/**
 * A stretch of a day at one abattoir, at whose end the stock is tested: a slaughter period, a slice of one, or the
 * evening. The periods of an abattoir are numbered in a row. One without a lairage has only evenings, which then last
 * all day.
 *
 * @param abattoir the abattoir
 * @param openingDay the index of its day among the abattoir's
 * @param slaughterPeriod the index of the slaughter period that it is a part of; one past the last for the evening
 * @param first the number of the first period of its day
 * @param evening the number of the last
 * @param begins the first second at which an unloading can end in this period
 * @param ends the last such second
 * @param slaughterEnds the end of the slaughter period that it is a part of
 * @param opens the day's first start of an unloading
 * @param lastArrival the day's last arrival
 */
public record StockPeriod(
        AbattoirData abattoir,
        int openingDay,
        int slaughterPeriod,
        int first,
        int evening,
        int begins,
        int ends,
        int slaughterEnds,
        int opens,
        int lastArrival) {
    public LocalDate date() {
        return abattoir.source.days().get(openingDay).date();
    }

    /** Returns whether it ends a slaughter period or an evening, and not only a slice of one. */
    public boolean endsStep() {
        return ends == slaughterEnds;
    }

    /** Returns the first moment at which an unloading can end in it, in seconds from the epoch. */
    long firstMoment() {
        return Seconds.midnight(date()) + Math.max(opens, begins);
    }

    /** Returns the last. */
    long lastMoment() {
        return Seconds.midnight(date()) + Math.min(ends, Units.DAY_SECONDS);
    }
}
