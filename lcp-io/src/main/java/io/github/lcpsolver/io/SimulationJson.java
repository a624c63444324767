package io.github.lcpsolver.io;

import io.github.lcpsolver.api.simulation.Risk;
import io.github.lcpsolver.api.simulation.Simulation;
import io.github.lcpsolver.io.file.AtomicFile;
import io.github.lcpsolver.io.json.JsonPrinter;
import io.github.lcpsolver.io.mapping.SimulationWriter;
import java.io.IOException;
import java.nio.file.Path;

/** Writes the simulator's results as JSON, in UTF-8, for other programs. LCP does not read them back. */
public final class SimulationJson {
    private SimulationJson() {}

    /** Writes one run. */
    public static void write(Simulation simulation, Path file) throws IOException {
        AtomicFile.write(file, out -> JsonPrinter.print(SimulationWriter.toJson(simulation), out));
    }

    /** Writes one run, and the risks over many. */
    public static void write(Simulation simulation, Risk risk, Path file) throws IOException {
        AtomicFile.write(
                file,
                out -> JsonPrinter.print(
                        SimulationWriter.toJson(simulation).put("risk", SimulationWriter.toJson(risk)), out));
    }
}
