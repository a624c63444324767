/** The solver, the plan checker, the pen packer, the lairage simulator and the generator of simulated weeks. */
module io.github.lcpsolver.core {
    requires transitive io.github.lcpsolver.api;
    requires commons.math3;
    requires it.unimi.dsi.fastutil.core;

    exports io.github.lcpsolver.core;
    exports io.github.lcpsolver.core.extend;
}
