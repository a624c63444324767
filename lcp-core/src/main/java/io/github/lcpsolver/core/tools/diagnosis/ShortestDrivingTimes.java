package io.github.lcpsolver.core.tools.diagnosis;

import io.github.lcpsolver.core.evaluator.model.AbattoirData;
import io.github.lcpsolver.core.evaluator.model.Instance;
import io.github.lcpsolver.core.evaluator.model.TravelData;
import io.github.lcpsolver.core.evaluator.model.VehicleData;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** A vehicle's shortest driving times in seconds from a home or an abattoir, and from a farm to an abattoir. */
final class ShortestDrivingTimes {
    static final long UNREACHABLE = Long.MAX_VALUE;

    private final Instance instance;
    private final boolean viaOtherPlaces;
    private final long roundingSeconds;
    /** By place and time factor. */
    private final Map<List<Integer>, long[]> fromPlace = new HashMap<>();

    private final Map<List<Integer>, long[]> toAbattoir = new HashMap<>();

    /**
     * With {@code viaOtherPlaces}, a path may pass other farms, and a path from a home abattoirs too. That can be
     * shorter because a travel matrix need not satisfy the triangle inequality.
     */
    ShortestDrivingTimes(Instance instance, boolean viaOtherPlaces) {
        this.instance = instance;
        this.viaOtherPlaces = viaOtherPlaces && instance.travel.isTabled();
        roundingSeconds = viaOtherPlaces && !this.viaOtherPlaces ? maxLegs(instance) : 0;
    }

    /**
     * Estimated legs that are too many to search can be shorter by way of other farms only by rounding: a second each.
     */
    private static long maxLegs(Instance instance) {
        long smallest = Math.max(1, Arrays.stream(instance.orders.floor).min().orElse(1));
        return instance.vehicles.stream()
                .mapToLong(vehicle -> vehicle.maxTours * (vehicle.body.totalArea() / smallest + 1))
                .max()
                .orElse(0);
    }

    long secondsFrom(VehicleData vehicle, int from, int to) {
        return viaOtherPlaces
                ? fromPlace
                        .computeIfAbsent(
                                List.of(from, vehicle.timeThousandths),
                                key -> dijkstra(vehicle, instance.travel::seconds, from, true))[to]
                : direct(vehicle, from, to);
    }

    long secondsToAbattoir(VehicleData vehicle, AbattoirData abattoir, int farm) {
        return viaOtherPlaces
                ? toAbattoir
                        .computeIfAbsent(
                                List.of(abattoir.place, vehicle.timeThousandths),
                                key -> dijkstra(vehicle, instance.travel::secondsInto, abattoir.place, false))[farm]
                : direct(vehicle, farm, abattoir.place);
    }

    private long direct(VehicleData vehicle, int from, int to) {
        int seconds = instance.travel.seconds(from, to);
        long scaled = vehicle.driveSeconds((int) Math.max(0, seconds - roundingSeconds));
        return seconds == TravelData.NO_ROAD
                ? UNREACHABLE
                : Math.max(0, scaled - (vehicle.hasTimeFactor ? roundingSeconds : 0));
    }

    /** Dijkstra's algorithm on the dense matrix. Only open places are expanded. */
    private long[] dijkstra(VehicleData vehicle, IntBinaryOperator seconds, int source, boolean throughAbattoirs) {
        long[] shortest = new long[instance.travel.places()];
        Arrays.fill(shortest, UNREACHABLE);
        shortest[source] = 0;
        boolean[] open = new boolean[instance.travel.places()];
        for (int place : instance.orders.place) {
            open[place] = true;
        }
        instance.abattoirs.forEach(abattoir -> open[abattoir.place] |= throughAbattoirs);
        for (int at = source; at >= 0; at = nearestOpen(shortest, open)) {
            open[at] = false;
            for (int next = 0; next < shortest.length; next++) {
                int leg = seconds.applyAsInt(at, next);
                if (leg != TravelData.NO_ROAD) {
                    shortest[next] = Math.min(shortest[next], shortest[at] + vehicle.driveSeconds(leg));
                }
            }
        }
        return shortest;
    }

    private static int nearestOpen(long[] shortest, boolean[] open) {
        int nearest = -1;
        for (int place = 0; place < shortest.length; place++) {
            if (open[place] && shortest[place] < (nearest < 0 ? UNREACHABLE : shortest[nearest])) {
                nearest = place;
            }
        }
        return nearest;
    }
}
