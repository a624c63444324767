/** Reads and writes problem and plan files. */
module io.github.lcpsolver.io {
    requires transitive io.github.lcpsolver.api;
    requires com.fasterxml.jackson.core;

    exports io.github.lcpsolver.io;
}
