package io.github.lcpsolver.core;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.core.search.TabuParameters;
import org.jspecify.annotations.Nullable;

/** The parameters of the tabu search, named as by Oppen and Løkketangen. Immutable. */
public final class TabuSettings {
    /** A tenure of 30, η = 1.1, κ = 100 and λ = 0.3. */
    public static final TabuSettings DEFAULT = new TabuSettings(TabuParameters.DEFAULT);

    private final TabuParameters parameters;

    private TabuSettings(TabuParameters parameters) {
        this.parameters = parameters;
    }

    /** Returns the iterations for which an order may not go back to a tour that it has left. */
    public int tenure() {
        return parameters.tenure();
    }

    /** Returns η: a valid solution is <em>good</em> if it is shorter than η times the best. */
    public double eta() {
        return parameters.eta();
    }

    /** Returns κ: the iterations before any solution counts as good. */
    public long kappa() {
        return parameters.kappa();
    }

    /**
     * Returns λ: an uphill move pays λ times the mean distance from farm to abattoir, times the share of the good
     * solutions that had the order in the tour that it enters.
     */
    public double lambda() {
        return parameters.lambda();
    }

    /** Returns these settings with another tenure, of 0 or more. */
    public TabuSettings withTenure(int tenure) {
        return new TabuSettings(new TabuParameters((int) atLeast(0, tenure, "tenure"), eta(), kappa(), lambda()));
    }

    /** Returns these settings with another η, of 1 or more. */
    public TabuSettings withEta(double eta) {
        return new TabuSettings(new TabuParameters(tenure(), atLeast(1, eta, "eta"), kappa(), lambda()));
    }

    /** Returns these settings with another κ, of 0 or more. */
    public TabuSettings withKappa(long kappa) {
        atLeast(0, (double) kappa, "kappa");
        return new TabuSettings(new TabuParameters(tenure(), eta(), kappa, lambda()));
    }

    /** Returns these settings with another λ, of 0 or more. */
    public TabuSettings withLambda(double lambda) {
        return new TabuSettings(new TabuParameters(tenure(), eta(), kappa(), atLeast(0, lambda, "lambda")));
    }

    TabuParameters parameters() {
        return parameters;
    }

    private static double atLeast(int least, double value, String name) {
        if (!(value >= least) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(
                    name + " must be " + least + " or more, not " + Units.formatNumber(value) + ".");
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TabuSettings that && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return parameters.hashCode();
    }

    @Override
    public String toString() {
        return "TabuSettings[tenure=" + tenure() + ", eta=" + eta() + ", kappa=" + kappa() + ", lambda=" + lambda()
                + "]";
    }
}
