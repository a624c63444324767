package io.github.lcpsolver.core.model;

/**
 * A slaughter period or an evening at one abattoir. The periods of an abattoir are numbered in a row. One without a
 * lairage has only evenings, which then last all day.
 *
 * @param site the abattoir
 * @param first the number of the first period of its day
 * @param evening the number of the last
 * @param begins the first second at which an unloading can end in this period
 * @param ends the last such second
 * @param opens the day's first start of an unloading
 * @param lastArrival the day's last arrival
 * @param lastWash the day's last start of a wash, early enough not to run into the next day's tours
 */
public record Period(
        Site site, int first, int evening, int begins, int ends, int opens, int lastArrival, int lastWash) {}
