package io.github.lcpsolver.roads;

import io.github.lcpsolver.api.internal.Units;
import io.github.lcpsolver.roads.access.Dimension;
import io.github.lcpsolver.roads.access.LorryDimensions;

/**
 * The dimensions of the laden lorry, with its trailer, for which {@link Roads#osm(java.nio.file.Path,
 * java.nio.file.Path, Lorry)} finds roads. It is immutable. Each method throws {@link IllegalArgumentException} for a
 * value outside its range, which is most often one in another unit.
 */
public final class Lorry {
    /** A lorry of 18 t that is 4 m high, 2.55 m wide and 12 m long. */
    public static final Lorry DEFAULT = new Lorry(LorryDimensions.DEFAULT);

    final LorryDimensions dimensions;

    private Lorry(LorryDimensions dimensions) {
        this.dimensions = dimensions;
    }

    /** Returns this lorry with another weight, from 1 to 150 t. */
    public Lorry withWeightTonnes(double tonnes) {
        return with(Dimension.WEIGHT, tonnes, 1, 150, "weight", "tonnes");
    }

    /**
     * Returns this lorry with another load on its heaviest axle, from 1 to 20 t. Unless given, it is 10 t, or two
     * thirds of the weight if that is less.
     */
    public Lorry withAxleLoadTonnes(double tonnes) {
        return with(Dimension.AXLE_LOAD, tonnes, 1, 20, "axle load", "tonnes");
    }

    /** Returns this lorry with another height, from 1 to 6 m. */
    public Lorry withHeightMetres(double metres) {
        return with(Dimension.HEIGHT, metres, 1, 6, "height", "metres");
    }

    /** Returns this lorry with another width, from 1 to 5 m. */
    public Lorry withWidthMetres(double metres) {
        return with(Dimension.WIDTH, metres, 1, 5, "width", "metres");
    }

    /** Returns this lorry with another length, from 2 to 60 m. */
    public Lorry withLengthMetres(double metres) {
        return with(Dimension.LENGTH, metres, 2, 60, "length", "metres");
    }

    private Lorry with(Dimension dimension, double value, int least, int most, String name, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("The lorry's " + name + " must be from " + least + " to " + most + " "
                    + unit + ", not " + Units.formatNumber(value) + ".");
        }
        return new Lorry(dimensions.with(dimension, value));
    }

    /** Returns the dimensions in words, whose form may change. */
    @Override
    public String toString() {
        return format(Dimension.WEIGHT) + " t with " + format(Dimension.AXLE_LOAD) + " t on an axle, "
                + format(Dimension.HEIGHT) + " m high, " + format(Dimension.WIDTH) + " m wide and "
                + format(Dimension.LENGTH) + " m long";
    }

    private String format(Dimension dimension) {
        return Units.formatNumber(Math.rint(100 * dimensions.get(dimension)) / 100);
    }
}
