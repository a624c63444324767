package io.github.lcpsolver.io;

import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import io.github.lcpsolver.io.json.JsonPrinter;
import io.github.lcpsolver.io.mapping.SimulationJsonWriter;
import java.io.IOException;
import java.nio.file.Path;

/** Writes the simulator's results as JSON, in UTF-8, for other programs. LCP does not read them back. */
public final class SimulationJson {
    private SimulationJson() {}

    /** Writes one run. */
    public static void write(Simulation simulation, Path file) throws IOException {
        AtomicFileWriter.write(file, out -> JsonPrinter.print(SimulationJsonWriter.toJson(simulation), out));
    }

    /** Writes one run, and the risks over many. */
    public static void write(Simulation simulation, Risk risk, Path file) throws IOException {
        AtomicFileWriter.write(
                file,
                out -> JsonPrinter.print(
                        SimulationJsonWriter.toJson(simulation).put("risk", SimulationJsonWriter.toJson(risk)), out));
    }
}
