package io.github.lcpsolver.io.vrp;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.TourOutline;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.io.file.TextFileReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Converts plans to and from .sol files. Where the vehicles differ, route k is vehicle k's. */
public final class VrpSolutionFormat {
    private static final Pattern ROUTE = Pattern.compile("(?i)Route\\s*#?\\s*(\\d{1,9})\\s*:\\s*([\\d\\s]*)");

    private final Problem problem;
    private final VrpNodes nodes;
    private final VrpFleet fleet;
    private final double[][] distances;

    VrpSolutionFormat(Problem problem, VrpNodes nodes, VrpFleet fleet, double[][] distances) {
        this.problem = problem;
        this.nodes = nodes;
        this.fleet = fleet;
        this.distances = distances;
    }

    /**
     * Writes the routes and their cost as CVRPLIB does. A mixed fleet gets a line for each vehicle, also an unused one.
     */
    public void write(Plan plan, Writer out) throws IOException {
        Map<Integer, List<Tour>> byVehicle = new TreeMap<>();
        IntStream.range(0, fleet.isMixed ? fleet.vehicles.size() : 0).forEach(k -> byVehicle.put(k, new ArrayList<>()));
        plan.tours()
                .forEach(tour -> byVehicle
                        .computeIfAbsent(fleet.isMixed ? vehicleOf(tour) : byVehicle.size(), k -> new ArrayList<>())
                        .add(tour));
        double cost = 0;
        Set<String> served = new HashSet<>();
        for (Map.Entry<Integer, List<Tour>> entry : byVehicle.entrySet()) {
            String label = "Route #" + (entry.getKey() + 1) + ":";
            out.write(entry.getValue().isEmpty() ? label + "\n" : "");
            for (Tour tour : entry.getValue()) {
                List<String> customers =
                        tour.stops().stream().map(FarmStop::order).toList();
                cost += cost(fleet.isMixed ? entry.getKey() : 0, customers);
                served.addAll(customers);
                out.write(label + " " + String.join(" ", customers) + "\n");
            }
        }
        cost += problem.orders().stream()
                .filter(order -> !served.contains(order.id()))
                .mapToDouble(order -> order.skipCost().orElse(0))
                .sum();
        out.write("Cost " + Units.formatNumber(Math.rint(cost * 1000) / 1000) + "\n");
        out.flush();
    }

    private int vehicleOf(Tour tour) {
        return IntStream.range(0, fleet.vehicles.size())
                .filter(k -> fleet.vehicles.get(k).id().equals(tour.vehicle()))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("The problem has no vehicle \"" + tour.vehicle() + "\"."));
    }

    private double cost(int vehicle, List<String> customers) {
        int[] path = customers.stream().mapToInt(nodes::customerOf).toArray();
        double length = 0;
        int from = fleet.depot[vehicle];
        for (int to : path) {
            length += distances[from][to];
            from = to;
        }
        length += distances[from][fleet.depot[vehicle]];
        return fleet.vehicles.get(vehicle).costPerDay()
                + fleet.vehicles.get(vehicle).costFactor() * length;
    }

    /**
     * Parses the routes. If there are more than there are equal vehicles, those are reused, which violates their limit
     * of one tour.
     */
    public List<TourOutline> parse(String text) {
        List<TourOutline> tours = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        int size = fleet.vehicles.size();
        for (int i = 0; i < lines.size(); i++) {
            Matcher route = ROUTE.matcher(lines.get(i));
            if (route.matches() && !route.group(2).isEmpty()) {
                int vehicle = fleet.isMixed ? Integer.parseInt(route.group(1)) : tours.size() % Math.max(1, size) + 1;
                if (fleet.isMixed && (vehicle < 1 || vehicle > size)) {
                    throw TextFileReader.invalidInput(
                            "line " + (i + 1),
                            "route " + vehicle + " has no vehicle: they count from 1 to " + size + ".");
                }
                tours.add(TourOutline.builder(
                                "v" + vehicle,
                                VrpConverter.DAY,
                                List.of(route.group(2).split("\\s+", -1)))
                        .build());
            } else if (!route.matches() && !lines.get(i).matches("(?i)|(?!route)[a-z ]+:?\\s*[\\d.]+")) {
                throw TextFileReader.invalidInput(
                        "line " + (i + 1), "this is neither a route, such as \"Route #1: 4 2\", nor its cost.");
            }
        }
        return tours;
    }
}
