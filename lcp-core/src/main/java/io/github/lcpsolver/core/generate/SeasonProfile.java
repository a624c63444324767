package io.github.lcpsolver.core.generate;

import java.time.LocalDate;

/**
 * A season's date and mix of animals.
 *
 * @param sunday the first day of the week
 * @param pigShare the share of the orders that are pigs
 * @param sheepShare the share that are sheep; the rest are cattle
 * @param lambShare the share of the sheep orders that have lambs
 */
public record SeasonProfile(LocalDate sunday, double pigShare, double sheepShare, double lambShare) {}
