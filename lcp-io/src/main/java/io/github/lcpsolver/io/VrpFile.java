package io.github.lcpsolver.io;

import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.file.AtomicFileWriter;
import io.github.lcpsolver.io.file.TextFileReader;
import io.github.lcpsolver.io.vrp.CvrpConverter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A capacitated vehicle routing problem in the VRPLIB format of CVRPLIB. Its orders are named by the customers'
 * numbers, which count from 1 and leave the depot out. The fleet is unlimited unless the file has {@code VEHICLES}.
 */
public final class VrpFile {
    private final CvrpConverter cvrp;

    private VrpFile(CvrpConverter cvrp) {
        this.cvrp = cvrp;
    }

    /**
     * Reads a file, and rounds the distances of {@code EUC_2D} to the nearest integer.
     *
     * @throws InvalidInputException if it is malformed, or a variant such as VRPTW
     */
    public static VrpFile read(Path file) throws IOException {
        return new VrpFile(new CvrpConverter(TextFileReader.read(file), false));
    }

    /**
     * Reads a file, and keeps three decimals of the distances of {@code EUC_2D}.
     *
     * @throws InvalidInputException if it is malformed, or a variant such as VRPTW
     */
    public static VrpFile readUnrounded(Path file) throws IOException {
        return new VrpFile(new CvrpConverter(TextFileReader.read(file), true));
    }

    /** Returns it as a problem of one day, whose cost is the distance in the file's unit. */
    public Problem problem() {
        return cvrp.problem();
    }

    /**
     * Writes a plan for {@link #problem()} as a {@code .sol} file: its routes and their cost.
     *
     * @throws IllegalArgumentException if the plan has an order that the problem lacks
     */
    public void writeSolution(Plan plan, Path file) throws IOException {
        AtomicFileWriter.write(file, out -> cvrp.writeSolution(plan, out));
    }

    /**
     * Reads the routes of a {@code .sol} file. The cost that it states is ignored.
     *
     * @throws InvalidInputException if a line is neither a route nor a labelled number such as {@code Cost 22}
     */
    public List<TourOutline> readSolution(Path file) throws IOException {
        return cvrp.parseSolution(TextFileReader.read(file));
    }
}
