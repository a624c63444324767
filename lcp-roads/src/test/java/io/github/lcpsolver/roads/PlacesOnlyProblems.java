package io.github.lcpsolver.roads;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.TravelMatrix;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Test problems with an abattoir and farms, but no orders or vehicles. */
public final class PlacesOnlyProblems {
    private PlacesOnlyProblems() {}

    /** Returns a problem with the abattoir at the first position, and farms f1, f2 and so on at the others. */
    public static Problem at(List<Coordinates> positions) {
        Problem.Builder problem = Problem.builder()
                .rules(RuleSet.PUBLISHED)
                .addAbattoir(Abattoir.builder(Place.of(
                                "works",
                                positions.get(0).lat(),
                                positions.get(0).lon()))
                        .build());
        IntStream.range(1, positions.size())
                .forEach(i -> problem.addFarm(Farm.at(Place.of(
                        "f" + i, positions.get(i).lat(), positions.get(i).lon()))));
        return problem.build();
    }

    public static TravelMatrix measure(Roads roads, List<Coordinates> positions, List<String> warnings)
            throws IOException {
        RoadListener listener = new RoadListener() {
            @Override
            public void onWarning(String warning) {
                warnings.add(warning);
            }
        };
        return (TravelMatrix) roads.measure(at(positions), listener).travel();
    }
}
