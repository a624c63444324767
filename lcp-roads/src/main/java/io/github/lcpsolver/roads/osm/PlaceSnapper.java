package io.github.lcpsolver.roads.osm;

import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.roads.matrix.RoadMatrixBuilder;
import java.util.ArrayList;
import java.util.List;

/** Finds for each place the nearest point at which the lorry can stop. */
final class PlaceSnapper {
    /** A place gets a warning if a road that the lorry cannot reach is this much nearer than any that it can. */
    private static final double CLOSED_ROAD_WARNING_METRES = 100;

    private final LorryGraph graph;
    private final LocationIndexTree index;
    private final double maxSnapMetres;

    PlaceSnapper(CachedLorryGraph cached, double maxSnapMetres) {
        graph = cached.graph();
        index = cached.index();
        this.maxSnapMetres = maxSnapMetres;
        index.setMaxRegionSearch(2 * (int) Math.ceil(maxSnapMetres / index.getMinResolutionInMeter()) + 2);
    }

    List<Snap> snap(List<Coordinates> positions, RoadMatrixBuilder matrix) {
        EdgeFilter anyRoad = edge -> edge.get(graph.canHaveEntrances);
        List<Snap> snaps = new ArrayList<>();
        for (Coordinates at : positions) {
            Snap snap = index.findClosest(at.lat(), at.lon(), edge -> anyRoad.accept(edge) && graph.isReachable(edge));
            double nearest = metres(index.findClosest(at.lat(), at.lon(), anyRoad));
            if (nearest <= maxSnapMetres && nearest + CLOSED_ROAD_WARNING_METRES < metres(snap)) {
                matrix.reportClosedRoad(snaps.size(), metres(snap), nearest);
            } else {
                matrix.checkSnapDistance(snaps.size(), metres(snap));
            }
            snaps.add(snap);
        }
        matrix.throwIfErrors();
        return snaps;
    }

    private static double metres(Snap snap) {
        return snap.isValid() ? snap.getQueryDistance() : Double.POSITIVE_INFINITY;
    }
}
