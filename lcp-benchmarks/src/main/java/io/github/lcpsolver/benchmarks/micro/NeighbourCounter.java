package io.github.lcpsolver.benchmarks.micro;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Makes JMH report the neighbours that a benchmark examines, per unit of time. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.OPERATIONS)
public class NeighbourCounter {
    public long neighbours;

    @Setup(Level.Iteration)
    public void reset() {
        neighbours = 0;
    }
}
