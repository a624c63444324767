package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.Result;
import io.github.lcpsolver.api.Stop;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.api.problem.Vehicle;
import java.time.LocalTime;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralAbattoirsTest {
    private static final int ABATTOIRS = 5;
    private static final int ORDERS = 100;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void eachAbattoirGetsItsHeadsExactlyThoughNoOrderIsSmall(int seed) {
        Result result =
                TabuSearchSolver.builder().threads(1).build().solve(exactDay(seed), Stop.afterIterations(5_000));

        assertThat(result.violations()).isEmpty();
    }

    /** Each abattoir slaughters the sum of some orders of 30 to 59 lambs, which are not always the nearest. */
    private static Problem exactDay(int seed) {
        Random random = new Random(seed);
        Problem.Builder problem = Problem.builder()
                .rules(RuleSet.PUBLISHED)
                .categories(StandardCategories.all())
                .addDay(CollectionDay.of(Tiny.MONDAY, LocalTime.of(5, 0)));
        int[] heads = new int[ABATTOIRS];
        for (int i = 0; i < ORDERS; i++) {
            int lambs = 30 + random.nextInt(30);
            heads[i % ABATTOIRS] += lambs;
            double latitude = 60 + 0.2 * (i % ABATTOIRS + random.nextGaussian() / 2);
            problem.addFarm(Farm.at(Place.of("f" + i, latitude, 10 + 0.2 * random.nextGaussian())))
                    .addOrder(Order.of("o" + i, "f" + i, "lamb", lambs));
        }
        for (int i = 0; i < ABATTOIRS; i++) {
            Place place = Place.of("a" + i, 60 + 0.2 * i, 10);
            problem.addAbattoir(Abattoir.builder(place)
                    .lairage("ovine", Lairage.builder().build())
                    .addDay(OpeningDay.builder(Tiny.MONDAY, LocalTime.of(6, 0), LocalTime.of(20, 0))
                            .addPeriod(SlaughterPeriod.of(LocalTime.of(20, 0), Map.of("ovine", heads[i])))
                            .build())
                    .build());
            for (int vehicle = 0; vehicle < 3; vehicle++) {
                problem.addVehicle(Vehicle.builder("v" + i + vehicle)
                        .home(place)
                        .addSection(Section.of(24, 255, 2))
                        .build());
            }
        }
        return problem.build();
    }
}
