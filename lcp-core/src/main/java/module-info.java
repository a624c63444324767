/** The solver, the plan checker, the pen packer and the generator of simulated weeks. */
module io.github.lcpsolver.core {
    requires transitive io.github.lcpsolver.api;
    requires it.unimi.dsi.fastutil.core;

    exports io.github.lcpsolver.core;
}
