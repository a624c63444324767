package io.github.lcpsolver.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lcpsolver.benchmarks.Benchmarks;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoresTest {
    @Test
    void meanDeviationAndGapCountValidRunsOnly() {
        Scores scores = new Scores();
        scores.know("week", 100);
        scores.add(trial("a", 1, 102));
        scores.add(trial("a", 2, 106));
        scores.add(new Trial("week", "a", 3, false, 50, 1, List.of()));
        assertThat(scores.markdown()).contains("| week | a | 2 of 3 | 104.0 | 102.0 | 2.8 | 4.00 | 0.50 |");
        assertThat(scores.csv())
                .contains("\"week\",\"a\",2,true,106.000,6.000,1.00,0.50\n\"week\",\"a\",3,false,50.000,,1.00,\n");
    }

    @Test
    void sixWinsOfSixHaveAChanceOfTwoInSixtyFour() {
        Scores scores = new Scores();
        scores.know("week", Double.POSITIVE_INFINITY);
        for (int seed = 1; seed <= 7; seed++) {
            scores.add(trial("a", seed, 100));
            scores.add(trial("b", seed, 99 + seed));
        }
        assertThat(scores.wilcoxon("a", "b")).isCloseTo(2.0 / 64, within(1e-12));
        assertThat(new ConvergencePlot(scores).svg()).contains("540,300.0", "540,132.0");
    }

    @Test
    void theCommandWritesItsThreeFiles(@TempDir Path folder) throws IOException {
        assertThat(run(
                        "quality",
                        "winter-7",
                        "--seconds=0.05",
                        "--seeds=1",
                        "--algorithms=hybrid,tabu:without=Rehold",
                        "-o",
                        folder.toString()))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(3);
        assertThat(folder.resolve("table.md")).content().contains("| winter-7 | tabu:without=Rehold |");
        assertThat(folder.resolve("convergence.svg")).content().contains("<polyline");
        assertThat(run("quality", "no-such-week")).isEqualTo(2);
    }

    private static int run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Benchmarks.commandLine(Benchmarks.class)
                .setOut(nowhere)
                .setErr(nowhere)
                .execute(arguments);
    }

    private static Trial trial(String contender, long seed, double cost) {
        return new Trial("week", contender, seed, true, cost, 1, List.of(new Trial.Point(0.5, cost)));
    }
}
