/** A stranger's program. */
module consumer {
    requires io.github.lcpsolver.core;
    requires io.github.lcpsolver.harness;
    requires io.github.lcpsolver.io;
    requires io.github.lcpsolver.roads;
}
