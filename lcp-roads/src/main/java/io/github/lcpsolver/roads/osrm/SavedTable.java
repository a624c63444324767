package io.github.lcpsolver.roads.osrm;

import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.roads.survey.Survey;
import io.github.lcpsolver.roads.survey.Surveyor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A reply that the user has saved. Its rows must be the problem's places, which its coordinates confirm. */
public final class SavedTable implements Surveyor {
    /** A place is put on its nearest road, so another row's point on a road cannot be much nearer than its own. */
    private static final double DOUBT_METRES = 100;

    private final Path file;

    public SavedTable(Path file) {
        this.file = file;
    }

    @Override
    public void fill(Survey survey) throws IOException {
        Reply reply;
        try (InputStream in = Files.newInputStream(file)) {
            reply = new Reply(in, "the reply");
        }
        int size = survey.places.size();
        reply.check(size, size);
        List<Integer> located = IntStream.range(0, size)
                .filter(i -> survey.places.get(i).coordinates().isPresent()
                        && reply.location("sources", i).isPresent())
                .boxed()
                .toList();
        if (located.size() < size) {
            survey.warnings.accept((size - located.size())
                    + " places have no coordinates in the problem or in the reply, so their order was not checked.");
        }
        located.forEach(place -> confirm(survey, reply, place));
        reply.copyTo(survey, 0, 0);
    }

    private static void confirm(Survey survey, Reply reply, int place) {
        Coordinates position = survey.places.get(place).coordinates().orElseThrow();
        for (String list : List.of("sources", "destinations")) {
            double[] away = IntStream.range(0, survey.places.size())
                    .mapToDouble(i -> reply.location(list, i)
                            .map(at -> position.metresTo(at))
                            .orElse(Double.NaN))
                    .toArray();
            OptionalInt nearer = IntStream.range(0, away.length)
                    .filter(i -> 2 * away[i] + DOUBT_METRES < away[place])
                    .reduce((one, other) -> away[other] < away[one] ? other : one);
            if (nearer.isPresent()) {
                survey.refuse(
                        place,
                        "should be number " + (place + 1) + " of the reply's " + list + ", but that is "
                                + Math.round(away[place]) + " m away, and number " + (nearer.getAsInt() + 1)
                                + " is nearer. The order is abattoirs, homes, farms, as in the problem.");
                return;
            }
        }
        survey.snapped(place, position.metresTo(reply.location("sources", place).orElseThrow()));
    }
}
