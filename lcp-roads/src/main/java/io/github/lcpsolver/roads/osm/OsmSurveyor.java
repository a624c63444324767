package io.github.lcpsolver.roads.osm;

import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.roads.survey.Survey;
import io.github.lcpsolver.roads.survey.Surveyor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures on an extract. No class of GraphHopper's may be named here, since this module must first be allowed to read
 * them.
 */
public final class OsmSurveyor implements Surveyor {
    private final Path extract;
    private final Path cache;
    private final double mostSnap;

    public OsmSurveyor(Path extract, Path cache, double mostSnap) {
        this.extract = extract;
        this.cache = cache;
        this.mostSnap = mostSnap;
    }

    @Override
    public void fill(Survey survey) throws IOException {
        List<Coordinates> positions = survey.positions();
        // GraphHopper's two jars share packages, so they can only be on the class path.
        getClass().getModule().addReads(getClass().getClassLoader().getUnnamedModule());
        Network network;
        try (LorryMap map = LorryMap.open(extract, cache, survey.meter)) {
            network = map.network(positions, mostSnap, survey);
        }
        Network.Search search = network.new Search();
        for (int from = 0; from < positions.size(); from++) {
            survey.meter.show("Routing", from, positions.size());
            Survey.stopIfInterrupted();
            search.fillRow(from, survey);
        }
    }
}
