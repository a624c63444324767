/** The benchmark set, and a harness that compares solvers on it. */
module io.github.lcpsolver.harness {
    requires transitive io.github.lcpsolver.core;
    requires io.github.lcpsolver.io;
    requires commons.math3;
    requires de.siegmar.fastcsv;

    exports io.github.lcpsolver.harness;
}
