package io.github.lcpsolver.core.evaluator.model;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Travel;
import io.github.lcpsolver.api.problem.Travel.Leg;
import io.github.lcpsolver.api.problem.TravelMatrix;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The length and the driving time between any two places that a problem uses. A <em>length</em> is in metres. Where
 * hours of driving have a cost, it is the mix of metres and seconds that the objective pays for, scaled to equal the
 * metres at a typical speed.
 *
 * <p>Estimated legs between very many places are worked out on demand: a table would grow with the square of the
 * problem, and fit no cache.
 */
public final class TravelData {
    /** The seconds of a leg that cannot be driven. Its length is over twice that of the longest road. */
    public static final int NO_ROAD = -1;

    /** The typical speed, of 55 km/h. It only sets a scale. */
    static final double SECONDS_PER_METRE = 3.6 / 55;

    private static final int MAX_TABLED_PLACES = 2_000;

    /** The currency cost of one unit of length, before a vehicle's factor. */
    final double costPerLength;

    /** The least seconds for a unit of length, on the legs to the first abattoir. */
    final double minSecondsPerLength;

    private final double secondWeight;
    private final Travel source;
    private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final boolean isMatrix;
    private final boolean hasMissingRoads;
    private final @Nullable FastHaversine onDemand;

    /** By start, then end. */
    final int[][] length;

    final int[][] seconds;

    /** By end, then start, so that all legs into one place share a row in memory. */
    final int[][] lengthInto;

    final int[][] secondsInto;

    public TravelData(Problem problem) {
        this(problem, MAX_TABLED_PLACES);
    }

    /** Also has the places where the vehicles and the animals of a remainder are. */
    TravelData(Problem problem, Optional<Remainder> remainder) {
        this(problem, MAX_TABLED_PLACES, remainder);
    }

    /** Estimated legs between more than so many places are worked out on demand. */
    public TravelData(Problem problem, int maxTabledPlaces) {
        this(problem, maxTabledPlaces, Optional.empty());
    }

    public TravelData(Problem problem, int maxTabledPlaces, Optional<Remainder> remainder) {
        source = problem.travel();
        List<RemainingOrder> orders = RemainingOrder.of(problem, remainder);
        Set<String> visited = orders.stream().map(RemainingOrder::place).collect(Collectors.toSet());
        problem.abattoirs().forEach(abattoir -> add(abattoir.place()));
        problem.vehicles().forEach(vehicle -> add(problem.homeOf(vehicle)));
        problem.farms().stream().filter(farm -> visited.contains(farm.id())).forEach(farm -> add(farm.place()));
        orders.forEach(order -> add(order.place(), order.farm().place()));
        remainder.stream()
                .flatMap(rest -> rest.commitments().stream())
                .filter(own -> !own.timed().isEmpty())
                .forEach(own -> add(RemainingOrder.keyOf(own.state()), RemainingOrder.placeOf(own.state())));
        double perSecond = problem.objective().perHour() / 3600;
        costPerLength = problem.objective().perKm() / 1000 + perSecond * SECONDS_PER_METRE;
        secondWeight = perSecond == 0 ? 0 : perSecond / costPerLength;
        FastHaversine haversine =
                problem.travel() instanceof EstimatedTravel estimate ? new FastHaversine(places, estimate) : null;
        isMatrix = haversine == null;
        onDemand = places.size() > maxTabledPlaces ? haversine : null;
        int rows = onDemand == null ? places.size() : 0;
        length = new int[rows][rows];
        seconds = new int[rows][rows];
        if (haversine == null) {
            copy((TravelMatrix) problem.travel());
        } else {
            estimate(haversine);
        }
        hasMissingRoads = isMatrix
                && Arrays.stream(seconds)
                        .flatMapToInt(Arrays::stream)
                        .anyMatch(time -> time == NO_ROAD || time >= Units.DAY_SECONDS);
        lengthInto = isMatrix ? transposed(length) : length;
        secondsInto = isMatrix ? transposed(seconds) : seconds;
        minSecondsPerLength = IntStream.range(1, places.size())
                .filter(from -> seconds(from, 0) > 0)
                .mapToDouble(from -> (double) seconds(from, 0) / Math.max(1, length(from, 0)))
                .min()
                .orElse(0);
    }

    public int length(int from, int to) {
        return onDemand == null ? length[from][to] : estimatedLength(onDemand, from, to);
    }

    /** Like {@link #length}, and quicker for many legs with one end. */
    public int lengthInto(int to, int from) {
        return onDemand == null ? lengthInto[to][from] : estimatedLength(onDemand, from, to);
    }

    /** Returns the length from one place to another by way of a third. */
    public long lengthVia(int from, int via, int to) {
        return (long) lengthInto(via, from) + length(via, to);
    }

    public int seconds(int from, int to) {
        return onDemand == null ? seconds[from][to] : onDemand.secondsFor(onDemand.metres(from, to));
    }

    /** Like {@link #seconds}, and quicker for many legs with one end. */
    public int secondsInto(int to, int from) {
        return onDemand == null ? secondsInto[to][from] : onDemand.secondsFor(onDemand.metres(from, to));
    }

    /** Returns whether hours of driving are free, so that the length of a road is its metres. */
    public boolean lengthIsMetres() {
        return secondWeight == 0;
    }

    /** Returns the metres of a leg, or 0 if there is no road. It is slow. */
    public int metres(int from, int to) {
        return source.leg(places.get(from), places.get(to)).map(Leg::metres).orElse(0);
    }

    /** Returns whether a way through a third place can be much faster than the direct leg, or the only way. */
    public boolean mayHaveShortcuts() {
        return isMatrix;
    }

    /** Returns whether some leg has no road, or none that can be driven in a day. */
    public boolean hasMissingRoads() {
        return hasMissingRoads;
    }

    /** Returns whether every leg is as long as the way back. */
    public boolean isSymmetric() {
        return lengthInto == length;
    }

    /** Returns whether all legs are stored, so that a search through all of them is affordable. */
    public boolean isTabled() {
        return onDemand == null;
    }

    public int places() {
        return places.size();
    }

    public Place place(int number) {
        return places.get(number);
    }

    public int numberOf(String id) {
        return numbers.getInt(id);
    }

    private void add(Place place) {
        add(place.id(), place);
    }

    private void add(String key, Place place) {
        if (!numbers.containsKey(key)) {
            numbers.put(key, places.size());
            places.add(place);
        }
    }

    /** Works out a leg that is not in the tables, and writes it into rows by its start. */
    void estimate(int from, int to, int[] lengths, int[] times) {
        int metres = requireNonNull(onDemand).metres(from, to);
        times[from] = onDemand.secondsFor(metres);
        lengths[from] = secondWeight == 0 ? metres : lengthOf(metres, times[from]);
    }

    private int estimatedLength(FastHaversine haversine, int from, int to) {
        int metres = haversine.metres(from, to);
        return secondWeight == 0 ? metres : lengthOf(metres, haversine.secondsFor(metres));
    }

    private int lengthOf(int metres, int time) {
        return (int) Math.rint(metres + secondWeight * (time - metres * SECONDS_PER_METRE));
    }

    private void copy(TravelMatrix matrix) {
        int[] rows = places.stream().mapToInt(place -> matrix.rowOf(place.id())).toArray();
        long longest = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                int metres = rows[i] == rows[j] ? 0 : matrix.metres(rows[i], rows[j]);
                int time = rows[i] == rows[j] ? 0 : matrix.seconds(rows[i], rows[j]);
                boolean road = metres != TravelMatrix.NO_ROAD && time != TravelMatrix.NO_ROAD;
                length[i][j] = lengthOf(metres, time);
                seconds[i][j] = road ? Seconds.capped(time) : NO_ROAD;
                longest = road && time < Seconds.CAP ? Math.max(longest, length[i][j]) : longest;
            }
        }
        int noRoadLength = (int) Math.min(Integer.MAX_VALUE, 2 * longest + 1);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                length[i][j] = seconds[i][j] == NO_ROAD ? noRoadLength : length[i][j];
            }
        }
    }

    private void estimate(FastHaversine haversine) {
        for (int i = 0; i < length.length; i++) {
            for (int j = 0; j < length.length; j++) {
                int metres = haversine.metres(i, j);
                seconds[i][j] = haversine.secondsFor(metres);
                length[i][j] = lengthOf(metres, seconds[i][j]);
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
        return Arrays.deepEquals(turned, table) ? table : turned;
    }
}
