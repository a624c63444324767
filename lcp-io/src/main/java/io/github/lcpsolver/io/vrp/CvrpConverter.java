package io.github.lcpsolver.io.vrp;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Limits;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.io.file.TextFileReader;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Converts a capacitated vehicle routing problem to a livestock problem, and plans to and from .sol files. The problem
 * has one day, one abattoir, zero driving times and one tour for each vehicle. A unit of demand is an animal of one
 * kilogram, and the capacity is the payload.
 */
public final class CvrpConverter {
    private static final LocalDate DAY = LocalDate.of(2000, 1, 1);
    private static final int METRES_PER_FRACTIONAL_UNIT = 1000;
    private static final Pattern ROUTE = Pattern.compile("(?i)Route\\s*#?\\s*\\d+\\s*:\\s*([\\d\\s]*)");
    private static final String DEPOT = "depot";

    private final double[][] distances;
    private final int depot;
    private final Problem problem;

    public CvrpConverter(String file, boolean unrounded) {
        VrplibParser text = new VrplibParser(file);
        int nodes = text.get("DIMENSION").intInRange(1, Limits.ORDERS);
        VrplibParser.NumberRow[] demands = VrplibDistanceReader.rowsByNode(text.get("DEMAND_SECTION"), nodes, 2);
        depot = findDepot(text, nodes);
        if (demands[depot].cells[1] != 0) {
            throw demands[depot].error("the depot has a demand. It must be 0.");
        }
        distances = VrplibDistanceReader.read(text, nodes, unrounded);
        Problem.Builder builder = Problem.builder()
                .addDay(CollectionDay.of(DAY, LocalTime.MIDNIGHT))
                .addCategory(
                        Category.builder("unit", "goods", 0.0001, 1).weightKg(1).build())
                .addCategory(Category.builder("nothing", "goods", 0.0001, 1)
                        .mixGroup("unit")
                        .build())
                .addAbattoir(Abattoir.builder(Place.of(DEPOT))
                        .addDay(OpeningDay.of(DAY, LocalTime.MIDNIGHT, LocalTime.MAX))
                        .build());
        text.find("NAME").ifPresent(name -> builder.name(name.value()));
        text.find("COMMENT").ifPresent(comment -> builder.note(comment.value()));
        for (int node = 0; node < nodes; node++) {
            int demand = demands[node].intInRange(1, 0, Limits.HEADS_IN_LOT);
            if (node != depot) {
                builder.addFarm(Farm.at(Place.of(placeIdOf(node))))
                        .addOrder(Order.of(
                                placeIdOf(node),
                                placeIdOf(node),
                                demand > 0 ? "unit" : "nothing",
                                Math.max(1, demand)));
            }
        }
        addFleet(builder, text, nodes - 1);
        addTravelMatrix(builder);
        problem = builder.build();
    }

    public Problem problem() {
        return problem;
    }

    /** Writes the routes and their cost as CVRPLIB does. */
    public void writeSolution(Plan plan, Writer out) throws IOException {
        double cost = 0;
        int number = 0;
        for (Tour tour : plan.tours()) {
            out.write("Route #" + ++number + ":");
            int from = depot;
            for (FarmStop stop : tour.stops()) {
                int to = nodeOf(stop.order());
                cost += distances[from][to];
                from = to;
                out.write(" " + stop.order());
            }
            cost += distances[from][depot];
            out.write("\n");
        }
        out.write("Cost " + Units.formatNumber(Math.rint(cost * 1000) / 1000) + "\n");
        out.flush();
    }

    /**
     * Parses the routes of a solution file. If there are more routes than vehicles, vehicles are reused, which violates
     * their limit of one tour.
     */
    public List<TourOutline> parseSolution(String text) {
        List<TourOutline> tours = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher route = ROUTE.matcher(lines.get(i));
            if (route.matches() && !route.group(1).isEmpty()) {
                tours.add(TourOutline.builder(
                                "v"
                                        + (tours.size()
                                                        % Math.max(
                                                                1,
                                                                problem.vehicles()
                                                                        .size())
                                                + 1),
                                DAY,
                                List.of(route.group(1).split("\\s+", -1)))
                        .build());
            } else if (!route.matches() && !lines.get(i).matches("(?i)|(?!route)[a-z ]+:?\\s*[\\d.]+")) {
                throw TextFileReader.invalidInput(
                        "line " + (i + 1), "this is neither a route, such as \"Route #1: 4 2\", nor its cost.");
            }
        }
        return tours;
    }

    /** Customers count from 1 and leave the depot out, as in a solution file. */
    private String placeIdOf(int node) {
        return node == depot ? DEPOT : Integer.toString(node < depot ? node + 1 : node);
    }

    private int nodeOf(String id) {
        int customer = id.matches("\\d{1,9}") ? Integer.parseInt(id) : 0;
        if (customer < 1 || customer >= distances.length) {
            throw new IllegalArgumentException("The problem has no customer \"" + id + "\".");
        }
        return customer <= depot ? customer - 1 : customer;
    }

    private static int findDepot(VrplibParser text, int nodes) {
        int depot = -1;
        for (VrplibParser.NumberRow row :
                text.find("DEPOT_SECTION").map(VrplibParser.KeywordEntry::rows).orElse(List.of())) {
            for (int cell = 0; cell < row.cells.length && row.cells[cell] != -1; cell++) {
                if (depot >= 0) {
                    throw row.error("this is a variant with several depots (MDVRP). LCP reads the plain CVRP only.");
                }
                depot = row.intInRange(cell, 1, nodes) - 1;
            }
        }
        return Math.max(0, depot);
    }

    private static void addFleet(Problem.Builder builder, VrplibParser text, int customers) {
        int capacity = text.get("CAPACITY").intInRange(1, Integer.MAX_VALUE);
        int fleet = text.find("VEHICLES")
                .map(entry -> entry.intInRange(1, Integer.MAX_VALUE))
                .orElse(customers);
        for (int i = 1; i <= Math.min(Math.min(fleet, customers), Limits.VEHICLES); i++) {
            builder.addVehicle(Vehicle.builder("v" + i)
                    .addSection(Section.of(100_000, 1, 1))
                    .payloadKg(capacity)
                    .maxTours(1)
                    .build());
        }
    }

    /** A unit of distance is a metre, or a kilometre where distances have fractions. Either way it costs 1. */
    private void addTravelMatrix(Problem.Builder builder) {
        boolean allIntegers =
                Arrays.stream(distances).flatMapToDouble(Arrays::stream).allMatch(cell -> cell == Math.rint(cell));
        int scale = allIntegers ? 1 : METRES_PER_FRACTIONAL_UNIT;
        if (Arrays.stream(distances)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(cell -> cell * scale > Integer.MAX_VALUE)) {
            throw TextFileReader.invalidInput(
                    "the file", "has a distance above " + Integer.MAX_VALUE / scale + ", which is the limit.");
        }
        int[][] metres = Arrays.stream(distances)
                .map(row -> Arrays.stream(row)
                        .mapToInt(cell -> (int) Math.round(cell * scale))
                        .toArray())
                .toArray(int[][]::new);
        int[][] seconds =
                Collections.nCopies(metres.length, new int[metres.length]).toArray(int[][]::new);
        builder.objective(Objective.builder().perKm(1000.0 / scale).build())
                .travel(TravelMatrix.of(
                        IntStream.range(0, metres.length)
                                .mapToObj(this::placeIdOf)
                                .toList(),
                        metres,
                        seconds));
    }
}
