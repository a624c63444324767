package io.github.lcpsolver.api.problem;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A farm, an abattoir or a vehicle's home. One id is one place, wherever it occurs in a problem. */
public final class Place {
    private final String id;
    private final @Nullable Coordinates coordinates;

    private Place(String id, @Nullable Coordinates coordinates) {
        this.id = requireNonNull(id, "id");
        this.coordinates = coordinates;
    }

    /** Returns a place without coordinates, for use with a {@link TravelMatrix}. */
    public static Place of(String id) {
        return new Place(id, null);
    }

    /** Returns a place at the given degrees north and east. */
    public static Place of(String id, double lat, double lon) {
        return new Place(id, new Coordinates(lat, lon));
    }

    /** Returns the id. */
    public String id() {
        return id;
    }

    /** Returns the position, if one was given. */
    public Optional<Coordinates> coordinates() {
        return Optional.ofNullable(coordinates);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place that && id.equals(that.id) && Objects.equals(coordinates, that.coordinates);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, coordinates);
    }

    @Override
    public String toString() {
        return coordinates == null ? id : id + " (" + coordinates.lat() + ", " + coordinates.lon() + ")";
    }
}
