package io.github.lcpsolver.core.model;

import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The distance and driving time between any two places that a problem uses. */
public final class Legs {
    /** The seconds of a leg that cannot be driven. Its metres are a stand-in that ranks it behind real roads. */
    public static final int NO_ROAD = -1;

    /** By start, then end. */
    public final int[][] metres;

    public final int[][] seconds;
    /** By end, then start, so that all legs into one place share a row in memory. */
    public final int[][] metresTo;

    public final int[][] secondsTo;

    private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final boolean isMatrix;

    public Legs(Problem problem) {
        Set<String> visited = problem.orders().stream().map(Order::farm).collect(Collectors.toSet());
        problem.abattoirs().forEach(abattoir -> add(abattoir.place()));
        problem.vehicles().forEach(vehicle -> add(problem.homeOf(vehicle)));
        problem.farms().stream().filter(farm -> visited.contains(farm.id())).forEach(farm -> add(farm.place()));
        metres = new int[places.size()][places.size()];
        seconds = new int[places.size()][places.size()];
        isMatrix = problem.travel() instanceof TravelMatrix;
        if (problem.travel() instanceof TravelMatrix matrix) {
            copy(matrix);
            metresTo = transposed(metres);
            secondsTo = transposed(seconds);
        } else {
            estimate((EstimatedTravel) problem.travel());
            metresTo = metres;
            secondsTo = seconds;
        }
    }

    /** Returns whether a way through a third place can be much faster than the direct leg, or the only way. */
    public boolean hasShortcuts() {
        return isMatrix;
    }

    /** Returns the number of a place. */
    public int numberOf(String id) {
        return numbers.getInt(id);
    }

    private void add(Place place) {
        if (!numbers.containsKey(place.id())) {
            numbers.put(place.id(), places.size());
            places.add(place);
        }
    }

    private void copy(TravelMatrix matrix) {
        int[] rows = places.stream().mapToInt(place -> matrix.rowOf(place.id())).toArray();
        long longest = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                int length = i == j ? 0 : matrix.metres(rows[i], rows[j]);
                int time = i == j ? 0 : matrix.seconds(rows[i], rows[j]);
                boolean road = length != TravelMatrix.NO_ROAD && time != TravelMatrix.NO_ROAD;
                metres[i][j] = length;
                seconds[i][j] = road ? Seconds.capped(time) : NO_ROAD;
                longest = road && time < Seconds.FOREVER ? Math.max(longest, length) : longest;
            }
        }
        int standIn = (int) Math.min(Integer.MAX_VALUE, 2 * longest + 1);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                metres[i][j] = seconds[i][j] == NO_ROAD ? standIn : metres[i][j];
            }
        }
    }

    private void estimate(EstimatedTravel travel) {
        Globe globe = new Globe(places, travel);
        for (int i = 0; i < places.size(); i++) {
            for (int j = 0; j < places.size(); j++) {
                metres[i][j] = globe.metres(i, j);
                seconds[i][j] = Seconds.capped(travel.secondsFor(metres[i][j]));
            }
        }
    }

    private static int[][] transposed(int[][] table) {
        int[][] turned = new int[table.length][table.length];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j < table.length; j++) {
                turned[j][i] = table[i][j];
            }
        }
        return turned;
    }
}
