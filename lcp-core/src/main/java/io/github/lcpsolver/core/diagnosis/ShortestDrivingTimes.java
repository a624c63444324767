package io.github.lcpsolver.core.diagnosis;

import io.github.lcpsolver.core.model.AbattoirData;
import io.github.lcpsolver.core.model.Instance;
import io.github.lcpsolver.core.model.TravelData;
import io.github.lcpsolver.core.model.VehicleData;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** The least driving from a home to a farm, and from a farm to an abattoir. */
final class ShortestDrivingTimes {
    static final long NEVER = Long.MAX_VALUE;

    private final Instance instance;
    private final boolean roundabout;
    private final Map<Integer, long[]> fromHome = new HashMap<>();
    private final Map<Integer, long[]> toSite = new HashMap<>();

    /** With {@code roundabout}, a drive may pass other farms, and on the way out abattoirs too. */
    ShortestDrivingTimes(Instance instance, boolean roundabout) {
        this.instance = instance;
        this.roundabout = roundabout && instance.legs.isTabled();
    }

    long from(VehicleData lorry, int farm) {
        return fromHome.computeIfAbsent(lorry.home, home -> shortest(instance.legs::seconds, home, true))[farm];
    }

    long to(AbattoirData site, int farm) {
        return toSite.computeIfAbsent(site.place, gate -> shortest(instance.legs::secondsInto, gate, false))[farm];
    }

    /** Dijkstra's method on the full table. */
    private long[] shortest(IntBinaryOperator seconds, int source, boolean throughSites) {
        long[] least = new long[instance.legs.places()];
        Arrays.fill(least, NEVER);
        least[source] = 0;
        boolean[] open = new boolean[instance.legs.places()];
        for (int place : instance.orders.place) {
            open[place] = roundabout;
        }
        instance.sites.forEach(site -> open[site.place] |= roundabout && throughSites);
        for (int at = source; at >= 0; at = nearestOpen(least, open)) {
            open[at] = false;
            for (int next = 0; next < least.length; next++) {
                int leg = seconds.applyAsInt(at, next);
                if (leg != TravelData.NO_ROAD) {
                    least[next] = Math.min(least[next], least[at] + leg);
                }
            }
        }
        return least;
    }

    private static int nearestOpen(long[] least, boolean[] open) {
        int nearest = -1;
        for (int place = 0; place < least.length; place++) {
            if (open[place] && least[place] < (nearest < 0 ? NEVER : least[nearest])) {
                nearest = place;
            }
        }
        return nearest;
    }
}
