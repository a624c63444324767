package io.github.lcpsolver.core.evaluator.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.core.Tiny;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TravelDataTest {
    @Property(tries = 20, seed = "1")
    void estimatedLegsAreThoseOfThePlainFormulaNearAndFar(@ForAll long seed) {
        Random random = new Random(seed);
        double spread = Math.pow(10, -3 + 4.5 * random.nextDouble());
        List<Place> places = IntStream.range(0, 150)
                .mapToObj(i -> Place.of("p" + i, 50 + spread * random.nextDouble(), spread * random.nextDouble()))
                .toList();
        Problem problem = Tiny.problem()
                .travel(new EstimatedTravel(1 + random.nextDouble(), 80))
                .abattoirs(List.of(Abattoir.builder(places.get(0)).build()))
                .farms(places.stream().map(Farm::at).toList())
                .orders(places.stream()
                        .map(place -> Tiny.order(place.id(), place.id(), "cow", 1))
                        .toList())
                .build();
        TravelData travel = new TravelData(problem);
        for (Place from : places) {
            int[] expected = places.stream()
                    .mapToInt(to -> problem.travel().leg(from, to).orElseThrow().metres())
                    .toArray();
            assertThat(IntStream.range(0, travel.places())
                            .map(to -> travel.length(travel.numberOf(from.id()), to))
                            .toArray())
                    .isEqualTo(expected);
        }
    }
}
