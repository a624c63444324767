package io.github.lcpsolver.core.search;

/**
 * The settings of the tabu search: see {@link io.github.lcpsolver.core.TabuSettings}.
 *
 * @param tenure iterations for which an order may not return
 * @param eta how much more costly than the best a good solution may be, as a factor
 * @param kappa iterations before any solution counts as good
 * @param lambda the weight of the frequency penalty
 */
public record TabuParameters(int tenure, double eta, long kappa, double lambda) {
    public static final TabuParameters DEFAULT = new TabuParameters(30, 1.1, 100, 0.3);
}
