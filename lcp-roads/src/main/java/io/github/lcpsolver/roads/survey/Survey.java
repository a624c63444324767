package io.github.lcpsolver.roads.survey;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.InputError;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.TravelMatrix;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The matrix between some places while it is measured. A cell that nobody sets is no road. */
public final class Survey {
    public final List<Place> places;
    public final Consumer<String> warnings;
    public final Meter meter;

    private final double usualSnap;
    private final double mostSnap;
    private final int[][] metres;
    private final int[][] seconds;
    private final List<InputError> errors = new ArrayList<>();

    /** Is told of progress. */
    public interface Meter {
        void show(String stage, int done, int steps);
    }

    public Survey(List<Place> places, Consumer<String> warnings, Meter meter, double usualSnap, double mostSnap) {
        this.places = places;
        this.warnings = warnings;
        this.meter = meter;
        this.usualSnap = usualSnap;
        this.mostSnap = mostSnap;
        metres = new int[places.size()][places.size()];
        seconds = new int[places.size()][places.size()];
        Stream.of(metres, seconds).flatMap(Stream::of).forEach(row -> Arrays.fill(row, TravelMatrix.NO_ROAD));
        IntStream.range(0, places.size()).forEach(place -> set(place, place, 0, 0));
    }

    public static InvalidInputException refusal(String place, String message) {
        return new InvalidInputException(List.of(InputError.of("", place, message)));
    }

    public static void stopIfInterrupted() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
    }

    /** Returns where the places are, or refuses those that do not say. */
    public List<Coordinates> positions() {
        IntStream.range(0, places.size())
                .filter(i -> places.get(i).coordinates().isEmpty())
                .forEach(i -> refuse(i, "has no lat and lon, so it cannot be put on a map."));
        throwIfAny();
        return places.stream().map(place -> place.coordinates().orElseThrow()).toList();
    }

    public void set(int from, int to, double roadMetres, double roadSeconds) {
        metres[from][to] = from == to ? 0 : (int) Math.floor(roadMetres + 0.5);
        seconds[from][to] = from == to ? 0 : (int) Math.floor(roadSeconds + 0.5);
    }

    /** Notes how far a place is from the road that it was put on. */
    public void snapped(int place, double distance) {
        if (distance > mostSnap) {
            refuse(
                    place,
                    "has no road within " + Units.number(mostSnap / 1000)
                            + " km. Is it outside the map, or are lat and lon swapped?");
        } else if (distance > usualSnap) {
            warnings.accept("The place " + places.get(place) + " is " + Math.round(distance)
                    + " m from the nearest road for lorries, and is taken to be on it. Check its position.");
        }
    }

    public void refuse(int place, String message) {
        errors.add(InputError.of("", "the place " + places.get(place), message));
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }

    /** Returns the matrix, and warns of each place that is cut off from the first, which is an abattoir. */
    public TravelMatrix matrix() {
        throwIfAny();
        for (int place = 1; place < places.size(); place++) {
            boolean out = metres[0][place] == TravelMatrix.NO_ROAD;
            if (out || metres[place][0] == TravelMatrix.NO_ROAD) {
                warnings.accept("There is no road " + (out ? "to " : "from ") + places.get(place)
                        + (out ? " from " : " to ") + places.get(0).id() + ".");
            }
        }
        return TravelMatrix.of(places.stream().map(Place::id).toList(), metres, seconds);
    }
}
