package io.github.lcpsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.InvalidInputException;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.TravelMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrpFileTest {
    private static final String HEAD = "NAME : t-n4-k1\nTYPE : CVRP\nDIMENSION : 4\nCAPACITY : 10\n";
    private static final String POINTS =
            "EDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 1 1\n4 0 2.5\n";
    private static final String TAIL = "DEMAND_SECTION\n1 0\n2 7\n3 0\n4 9\nDEPOT_SECTION\n1\n-1\nEOF\n";
    private static final String CLEAN = HEAD + POINTS + TAIL;

    @TempDir
    Path folder;

    @Test
    void distancesAreRoundedToTheNearestIntegerHalvesUp() throws IOException {
        assertThat(metres(read(CLEAN))[0]).containsExactly(0, 5, 1, 3);
    }

    @Test
    void unroundedDistancesKeepThreeDecimals() throws IOException {
        Problem problem = VrpFile.readUnrounded(Files.writeString(folder.resolve("t.vrp"), CLEAN))
                .problem();
        assertThat(metres(problem)[0]).containsExactly(0, 5000, 1414, 2500);
        assertThat(problem.objective().perKm()).isEqualTo(1);
    }

    @Test
    void theKInTheNameIsNoFleetLimitButVehiclesIs() throws IOException {
        assertThat(read(CLEAN).vehicles()).hasSize(3);
        assertThat(read("VEHICLES: 2\n" + CLEAN).vehicles()).hasSize(2);
    }

    @Test
    void tabsCarriageReturnsAndAMissingEndChangeNothing() throws IOException {
        assertThat(read(CLEAN.replace(" : ", ":\t").replace(" ", "\t").replace("\n", "\t\r\n ")))
                .isEqualTo(read(CLEAN));
        assertThat(read(CLEAN.replace("-1\nEOF\n", ""))).isEqualTo(read(CLEAN));
        assertThat(read(CLEAN.replace("DEPOT_SECTION\n1\n-1\n", ""))).isEqualTo(read(CLEAN));
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
        "LOWER_ROW, 1 2 4 3 5 6",
        "UPPER_ROW, 1 2 3 4 5 6",
        "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
        "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
        "UPPER_COL, 1 2 4 3 5 6",
        "LOWER_COL, 1 2 3 4 5 6"
    })
    void everyLayoutOfAMatrixGivesTheSameDistances(String layout, String cells) throws IOException {
        Problem problem = read(HEAD + "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout
                + "\nEDGE_WEIGHT_SECTION\n" + cells.replace(" 4", "\n4") + "\n" + TAIL);
        assertThat(metres(problem)).isDeepEqualTo(new int[][] {{0, 1, 2, 3}, {1, 0, 4, 5}, {2, 4, 0, 6}, {3, 5, 6, 0}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TYPE : CVRP | TYPE : VRPTW | VRPTW",
                "EOF | TIME_WINDOW_SECTION | time windows",
                "EOF | DISTANCE : 200 | DCVRP",
                "-1 | 2 | several depots",
                "EUC_2D | GEO | GEO",
                "4 9 | 3 9 | node 3 is given twice",
                "DIMENSION : 4 | DIMENSION : 5 | cut off",
                "2 7 | 2 7.5 | whole number",
                "2 3 4 | 2 3,1 4 | not a number",
                "CAPACITY | CAPACTY | Did you mean"
            })
    void anUnsupportedVariantOrAnErrorIsRejectedByName(String clean, String changed, String words) {
        assertThatThrownBy(() -> read(CLEAN.replace(clean, changed)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aSolutionNumbersTheCustomersFromOne() throws IOException {
        VrpFile file = VrpFile.read(Files.writeString(folder.resolve("t.vrp"), CLEAN));
        LocalDateTime noon = file.problem().days().get(0).date().atTime(12, 0);
        Tour.Builder tour = Tour.builder("v1", noon.toLocalDate(), "depot");
        Plan plan = Plan.builder()
                .addTour(tour.stops(List.of(FarmStop.of("2", noon), FarmStop.of("1", noon)))
                        .build())
                .addTour(tour.stops(List.of(FarmStop.of("3", noon))).build())
                .build();
        file.writeSolution(plan, folder.resolve("t.sol"));
        assertThat(folder.resolve("t.sol")).hasContent("Route #1: 2 1\nRoute #2: 3\nCost 16\n");
    }

    private Problem read(String text) throws IOException {
        return VrpFile.read(Files.writeString(folder.resolve("t.vrp"), text)).problem();
    }

    private static int[][] metres(Problem problem) {
        TravelMatrix matrix = (TravelMatrix) problem.travel();
        return IntStream.range(0, 4)
                .mapToObj(
                        i -> IntStream.range(0, 4).map(j -> matrix.metres(i, j)).toArray())
                .toArray(int[][]::new);
    }
}
