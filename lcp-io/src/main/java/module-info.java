/** Reads and writes problem and plan files. */
@SuppressWarnings("module") // The harness is compiled later.
module io.github.lcpsolver.io {
    requires transitive io.github.lcpsolver.api;
    requires java.xml;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel;

    exports io.github.lcpsolver.io;
    exports io.github.lcpsolver.io.file to
            io.github.lcpsolver.harness;
}
