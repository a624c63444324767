package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule on stock at its limit, and across days and abattoirs. */
class StockLimitsTest extends TwoOrders {
    @ParameterizedTest
    @CsvSource({"08:30,", "08:31, S1 3"})
    void animalsCountForAPeriodThatEndsAsTheyAreUnloaded(String departure, @Nullable String violation) {
        problem.abattoirs(List.of(Tiny.slaughtering(3, 0, Lairage.builder())));

        assertThat(broken(both(departure))).isEqualTo(atMost(violation));
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 3,", "1, 3, 2, S2 1", "2, 3, 3, S3 3"})
    void animalsStayOvernightOnlyForTheNextDay(int days, int heads, int capacity, @Nullable String violation) {
        problem.categories(List.of(cow().overnightCost(10).build()));
        works(Tiny.abattoir()
                .lairage("bovine", Lairage.builder().capacity(capacity).build())
                .addDay(slaughterOn(Tiny.MONDAY.plusDays(days), heads)));

        assertThat(broken(both("07:00"))).isEqualTo(atMost(violation));
        assertThat(verdict(both("07:00")).cost()).isEqualTo(30 + 30);
    }

    @Test
    void theSafetyStockOfAnEveningIsForTheNextMorning() {
        twoDays(Tiny.abattoir()
                .lairage("bovine", Lairage.builder().safetyStock(3).build())
                .addDay(slaughterOn(TUESDAY, 3)));

        assertThat(broken(alone(FIRST, Tiny.at("07:00")), alone(SECOND, TUESDAY.atTime(7, 0))))
                .containsExactly("S1 1");
    }

    @Test
    void theLastToComeStayOvernight() {
        PennedLot heifer = PennedLot.of("o2", Lot.of("heifer", 1));
        problem.categories(List.of(
                        cow().overnightCost(10).build(),
                        Category.builder("heifer", "bovine", 1, 160)
                                .overnightCost(1)
                                .build()))
                .orders(List.of(Order.of("o1", "f1", "cow", 2), Order.of("o2", "f2", "heifer", 1)))
                .abattoirs(List.of(Tiny.slaughtering(0, 1, Lairage.builder().finalStock(2))));

        assertThat(verdict(alone(FIRST, Tiny.at("07:00")), alone(heifer, Tiny.at("08:00")))
                        .cost())
                .isEqualTo(40 + 11);
        assertThat(verdict(alone(FIRST, Tiny.at("08:00")), alone(heifer, Tiny.at("07:00")))
                        .cost())
                .isEqualTo(40 + 20);
    }

    @Test
    void eachAbattoirHasItsOwnStock() {
        problem.abattoirs(List.of(
                Tiny.slaughtering(0, 3, Lairage.builder()),
                Abattoir.builder(Place.of("f3"))
                        .addDay(open(Tiny.MONDAY).build())
                        .build()));

        assertThat(broken(alone(FIRST, Tiny.at("07:00")), by("v1", "f3", alone(SECOND, Tiny.at("08:00")))))
                .containsExactly("S1 1", "S1 1");
    }
}
