package io.github.lcpsolver.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.TravelMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A simulated main road runs north, and at every tenth of a degree a side road of 2 km leads east to a farm. */
class LorryRoadsTest {
    private static final Path MAP = Path.of("src/test/resources/lorry-roads.osm");

    /** Shared, so that a graph that is reused for another lorry gives a wrong result. */
    @TempDir
    static Path cache;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "60.13, true, plain",
        "60.23, true, private",
        "60.33, false, private steps",
        "60.43, false, private footway",
        "60.53, false, footway",
        "60.63, false, private one-way",
        "60.73, true, agricultural",
        "60.83, true, delivery",
        "60.93, true, destination",
        "61.03, true, 2.8 m wide",
        "61.13, true, 20 t",
        "61.23, false, 12 t",
        "61.33, false, 3.9 m high",
        "61.43, false, 10 m long",
        "61.53, false, 6 t on an axle",
        "61.73, true, ferry"
    })
    void theDefaultLorryDrivesASideRoadOrTheFarmIsNamed(double lat, boolean driven, String road) throws IOException {
        assertThat(drives(Lorry.DEFAULT, lat)).as(road).isEqualTo(driven);
    }

    @Test
    void eachDimensionOpensOrClosesItsRoad() throws IOException {
        assertThat(drives(Lorry.DEFAULT.withWidthMetres(2.9), 61.03)).isFalse();
        assertThat(drives(Lorry.DEFAULT.withWeightTonnes(20.1), 61.13)).isFalse();
        assertThat(drives(Lorry.DEFAULT.withWeightTonnes(12), 61.23)).isTrue();
        assertThat(drives(Lorry.DEFAULT.withHeightMetres(3.9), 61.33)).isTrue();
        assertThat(drives(Lorry.DEFAULT.withLengthMetres(10), 61.43)).isTrue();
        assertThat(drives(Lorry.DEFAULT.withAxleLoadTonnes(6), 61.53)).isTrue();
    }

    @Test
    void aDimensionInAnotherUnitIsRefused() {
        assertThatThrownBy(() -> Lorry.DEFAULT.withHeightMetres(400))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("The lorry's height must be from 1 to 6 metres, not 400.");
        assertThatThrownBy(() -> Lorry.DEFAULT.withWeightTonnes(Double.NaN))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aLorryKeepsTo80WhereCarsDrive130() throws IOException {
        // 1,902 m at 80 km/h, and 53 m at 27 km/h.
        assertThat(sideRoad(Lorry.DEFAULT, 61.63).seconds(0, 1)).isCloseTo(86 + 7, within(1));
    }

    @Test
    void aFerryOfTenMinutesTakesFourteen() throws IOException {
        assertThat(sideRoad(Lorry.DEFAULT, 61.73).seconds(0, 1)).isCloseTo(840 + 7, within(2));
    }

    @Test
    void aFarmAboveATunnelIsReachedFromTheTunnelsEnd() throws IOException {
        TravelMatrix matrix = PlacesOnlyProblems.measure(
                Roads.osm(MAP, cache), List.of(new Coordinates(61.83, 10), new Coordinates(61.8301, 10.05)), warnings);
        assertThat(matrix.metres(0, 1)).isCloseTo(5249 + 67 + 2625, within(3));
    }

    private boolean drives(Lorry lorry, double lat) throws IOException {
        TravelMatrix matrix = sideRoad(lorry, lat);
        if (warnings.isEmpty()) {
            int length = (int) new Coordinates(lat, 10).metresTo(new Coordinates(lat, 10.037));
            assertThat(matrix.metres(0, 1)).isEqualTo(matrix.metres(1, 0)).isCloseTo(length, within(2));
            return true;
        }
        assertThat(warnings).singleElement().asString().contains("f1", "A road 0 m from it is closed to this lorry");
        assertThat(matrix.metres(0, 1)).isLessThan(2);
        return false;
    }

    private TravelMatrix sideRoad(Lorry lorry, double lat) throws IOException {
        warnings.clear();
        return PlacesOnlyProblems.measure(
                Roads.osm(MAP, cache, lorry),
                List.of(new Coordinates(lat, 10), new Coordinates(lat, 10.037)),
                warnings);
    }
}
