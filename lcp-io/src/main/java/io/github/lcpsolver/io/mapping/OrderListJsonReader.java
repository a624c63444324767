package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.internal.SpellingSuggester;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.io.json.JsonDocument;
import io.github.lcpsolver.io.json.JsonFieldReader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a problem the farms and orders of a document. A farm that the problem has already is <i>registered</i>, and
 * keeps each field that the document leaves out.
 */
public final class OrderListJsonReader {
    /** Two positions that are no further apart are taken for one place. */
    public static final double SAME_PLACE_METRES = 100;

    /** The spelling search is slow, so only the first unknown farms get a suggestion. */
    private static final int MAX_SUGGESTIONS = 200;

    private final Problem problem;
    private final Map<String, Farm> register = new LinkedHashMap<>();
    private final Set<String> matrixPlaces = new HashSet<>();
    private final Set<String> idsToSuggest;
    private int unknownFarms;

    private OrderListJsonReader(Problem problem) {
        this.problem = problem;
        problem.farms().forEach(farm -> register.put(farm.id(), farm));
        idsToSuggest = new LinkedHashSet<>(register.keySet());
        if (problem.travel() instanceof TravelMatrix matrix) {
            matrixPlaces.addAll(matrix.places());
            idsToSuggest.addAll(matrix.places());
        }
    }

    /** Returns the problem with exactly the document's farms and orders. */
    public static Problem read(Problem problem, JsonDocument document) {
        JsonFieldReader root = document.root();
        return ProblemJsonReader.build(
                problem.toBuilder()
                        .farms(root.get("farms").asList(new OrderListJsonReader(problem)::readFarm))
                        .orders(root.get("orders").asList(ProblemJsonReader::readOrder)),
                document);
    }

    private Farm readFarm(JsonFieldReader node) {
        Place stated = ProblemJsonReader.readPlace(node, "farm");
        Farm registered = register.get(stated.id());
        if (registered == null) {
            return ProblemJsonReader.readFarmFields(node, Farm.builder(placeOfNewFarm(node, stated)));
        }
        if (stated.coordinates().isEmpty()) {
            return ProblemJsonReader.readFarmFields(node, registered.toBuilder());
        }
        checkMatrixStillHolds(node, registered.place(), stated);
        return ProblemJsonReader.readFarmFields(node, registered.toBuilder().place(stated));
    }

    /** Reports a farm that has neither a position nor a row in the matrix, and gives it a placeholder. */
    private Place placeOfNewFarm(JsonFieldReader node, Place stated) {
        String id = stated.id();
        if (stated.coordinates().isPresent()) {
            idsToSuggest.add(id);
            return stated;
        }
        if (matrixPlaces.contains(id)) {
            return stated;
        }
        Optional<String> suggestion =
                unknownFarms++ < MAX_SUGGESTIONS ? SpellingSuggester.didYouMean(id, idsToSuggest) : Optional.empty();
        node.get("id")
                .addError("unknown farm \"" + id + "\". "
                        + suggestion.map(hint -> hint + " ").orElse("")
                        + (problem.travel() instanceof TravelMatrix
                                ? "A new farm needs its lat and lon, and a new matrix."
                                : "A new farm needs its lat and lon."));
        return Place.of(id, 0, 0);
    }

    /** Rejects a farm that has moved since the matrix was made, as it would get the distances of its old position. */
    private void checkMatrixStillHolds(JsonFieldReader node, Place registered, Place stated) {
        double movedMetres = registered
                .coordinates()
                .flatMap(old -> stated.coordinates().map(old::metresTo))
                .orElse(0.0);
        if (problem.travel() instanceof TravelMatrix && movedMetres > SAME_PLACE_METRES) {
            node.get("lat")
                    .addError("the farm is " + Math.round(movedMetres)
                            + " m from where it was when the problem got its matrix."
                            + " Give these orders to the problem without a matrix, and make a new one.");
        }
    }
}
