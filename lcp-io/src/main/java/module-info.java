/** Reads and writes problem and plan files. */
module io.github.lcpsolver.io {
    requires transitive io.github.lcpsolver.api;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;

    exports io.github.lcpsolver.io;
}
