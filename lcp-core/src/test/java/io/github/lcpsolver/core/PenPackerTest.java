package io.github.lcpsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.core.PenPacker.Packing;
import io.github.lcpsolver.core.rules.packing.AnimalKinds;
import io.github.lcpsolver.core.rules.packing.DepthFirstPacker;
import io.github.lcpsolver.core.rules.packing.VehicleBody;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PenPackerTest {
    @Test
    void twelvePigsOfHalfASquareMetreFillSixExactly() {
        Vehicle oneDeck =
                Vehicle.builder("v1").addSection(Section.of(6, 250, 1)).build();
        assertThat(pack(oneDeck, Tiny.order("o1", "f1", "pig", 12)).outcome()).isEqualTo(Packing.Outcome.FITS);
        assertThat(pack(oneDeck, Tiny.order("o1", "f1", "pig", 13)).outcome()).isEqualTo(Packing.Outcome.DOES_NOT_FIT);
    }

    @Test
    void pigsOfTwoHerdsNeedTwoPensThoughOneHasRoom() {
        Packing packing =
                pack(Tiny.vehicle("v1").build(), Tiny.order("o1", "f1", "pig", 1), Tiny.order("o2", "f2", "pig", 1));
        assertThat(packing.pens()).hasSize(2);
    }

    @Test
    void lambsRideAboveCows() {
        Packing packing =
                pack(Tiny.vehicle("v1").build(), Tiny.order("o1", "f1", "cow", 4), Tiny.order("o2", "f2", "lamb", 20));
        assertThat(packing.pens())
                .containsExactly(
                        Pen.of(1, List.of(PennedLot.of("o2", Lot.of("lamb", 20)))),
                        Pen.of(1, List.of(PennedLot.of("o1", Lot.of("cow", 4)))));
    }

    @Test
    void aBoarHasAPenToItselfThoughSowsOfItsMixGroupWouldFitBesideIt() {
        Packing packing =
                pack(Tiny.vehicle("v1").build(), Tiny.order("o1", "f1", "boar", 1), Tiny.order("o2", "f1", "sow", 2));
        assertThat(packing.pens())
                .containsExactly(
                        Pen.of(1, List.of(PennedLot.of("o2", Lot.of("sow", 2)))),
                        Pen.of(1, List.of(PennedLot.of("o1", Lot.of("boar", 1)))));
    }

    @ParameterizedTest
    @CsvSource({"600, FITS", "601, DOES_NOT_FIT", "1000000, DOES_NOT_FIT"})
    void aVehicleTakesAsManyBoarsAsItHasPens(int boars, Packing.Outcome outcome) {
        Vehicle sixHundredPens = Vehicle.builder("v1")
                .sections(IntStream.range(0, 30)
                        .mapToObj(i -> Section.of(6 + i, 20 * 115, 20))
                        .toList())
                .build();
        assertThat(pack(sixHundredPens, Tiny.order("o1", "f1", "boar", boars)).outcome())
                .isEqualTo(outcome);
    }

    @Test
    void thePayloadCounts() {
        Order cows = Tiny.order("o1", "f1", "cow", 2);
        assertThat(pack(Tiny.vehicle("v1").payloadKg(1200).build(), cows).outcome())
                .isEqualTo(Packing.Outcome.FITS);
        assertThat(pack(Tiny.vehicle("v1").payloadKg(1199).build(), cows).outcome())
                .isEqualTo(Packing.Outcome.DOES_NOT_FIT);
    }

    @Test
    void aPuzzleOfManySizesWithNoFloorToSpareIsUndecidedRatherThanRefused() {
        Random random = new Random(1);
        Problem.Builder problem = Tiny.problem();
        Order.Builder order = Order.builder("o1", "f1");
        // Each pen is an odd number of cm², and each animal an even one: no filling is exact, but none is ruled out
        // early.
        long floor = 0;
        for (int size = 0; size < 60; size++) {
            int area = 2 * (4_000 + random.nextInt(4_000));
            floor += area;
            problem.addCategory(Category.builder("c" + size, "bovine", area / 1e4, 100)
                    .mixGroup("all")
                    .build());
            order.addLot(Lot.of("c" + size, 1));
        }
        Section section = Section.of((double) (floor / 15 | 1) / 1e4 + 0.0002, 100, 1);
        problem.vehicles(List.of(
                Vehicle.builder("v1").sections(Collections.nCopies(15, section)).build()));
        assertThat(PenPacker.pack(problem.addOrder(order.build()).build(), "v1", List.of("o1"))
                        .outcome())
                .isEqualTo(Packing.Outcome.UNDECIDED);
    }

    @Property(tries = 3000, seed = "1")
    void itAgreesWithBruteForceAndItsPensKeepTheRules(@ForAll long seed) {
        assertAgreesWithBruteForce(randomLoad(new Random(seed)));
    }

    @Property(tries = 600, seed = "1")
    void itAgreesWithBruteForceWhereSomeOfAMixGroupAreOnePerPen(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = randomLoad(random);
        String ordered = problem.orders().get(0).animals().get(0).category();
        assertAgreesWithBruteForce(problem.toBuilder()
                .categories(problem.categories().stream()
                        .map(category -> category.toBuilder()
                                .onePerPen(category.id().equals(ordered) || random.nextInt(5) == 0)
                                .build())
                        .toList())
                .build());
    }

    private static void assertAgreesWithBruteForce(Problem problem) {
        List<BruteForcePacker.Animal> animals = new ArrayList<>();
        for (Order order : problem.orders()) {
            for (Lot lot : order.animals()) {
                Category category = problem.categories().get(Integer.parseInt(lot.category()));
                animals.addAll(Collections.nCopies(
                        lot.count(), new BruteForcePacker.Animal(category, lot.horns(), order.farm())));
            }
        }
        boolean fits = new BruteForcePacker(problem.vehicles().get(0).sections(), animals).fits();
        List<String> orders = problem.orders().stream().map(Order::id).toList();

        Packing packing = PenPacker.pack(problem, "v1", orders);

        assertThat(packing.outcome()).isEqualTo(fits ? Packing.Outcome.FITS : Packing.Outcome.DOES_NOT_FIT);
        DepthFirstPacker packer = new DepthFirstPacker(new AnimalKinds(problem.categories(), problem.orders()));
        int[] all = IntStream.range(0, orders.size()).toArray();
        VehicleBody body = new VehicleBody(problem.vehicles().get(0));
        assertThat(packer.excessHeads(body, all, all.length, DepthFirstPacker.FULL_STEP_LIMIT) == 0)
                .as("with first fit before the search")
                .isEqualTo(fits);
        LocalDateTime noon = Tiny.MONDAY.atTime(12, 0);
        Tour tour = Tour.builder("v1", Tiny.MONDAY, "works")
                .depart(noon)
                .stops(orders.stream().map(order -> FarmStop.of(order, noon)).toList())
                .unloadStart(noon)
                .washStart(noon)
                .pens(packing.pens())
                .build();
        assertThat(PlanChecker.check(problem, Plan.builder().addTour(tour).build())
                        .violations())
                .filteredOn(violation -> violation.rule().id().startsWith("L"))
                .hasSize(fits ? 0 : 1);
    }

    /** Few groups, so that sizes, heights and herds meet in one pen. */
    private static Problem randomLoad(Random random) {
        List<Category> categories = IntStream.range(0, 5)
                .mapToObj(i -> Category.builder(
                                "" + i, "type", (3 + random.nextInt(12)) / 10.0, 60 + 20 * random.nextInt(6))
                        .mixGroup("g" + random.nextInt(2))
                        .separateHerds(random.nextInt(5) == 0)
                        .fullHeight(random.nextInt(8) == 0)
                        .build())
                .toList();
        Vehicle.Builder vehicle = Vehicle.builder("v1");
        for (int section = random.nextInt(3); section >= 0; section--) {
            vehicle.addSection(Section.of(
                    (15 + 3 * random.nextInt(6)) / 10.0, 140 + 40 * random.nextInt(4), 1 + random.nextInt(3)));
        }
        Problem.Builder problem = Tiny.problem().categories(categories).vehicles(List.of(vehicle.build()));
        for (int order = random.nextInt(4); order >= 0; order--) {
            Order.Builder lots = Order.builder("o" + order, "f" + (1 + random.nextInt(3)));
            for (int lot = random.nextInt(4) / 3; lot >= 0; lot--) {
                Horns horns = Horns.values()[random.nextInt(5) == 0 ? random.nextInt(3) : 0];
                lots.addLot(Lot.of("" + random.nextInt(5), 1 + random.nextInt(3), horns));
            }
            problem.addOrder(lots.build());
        }
        return problem.build();
    }

    private static Packing pack(Vehicle vehicle, Order... orders) {
        Problem problem = Tiny.problem()
                .addCategory(Category.builder("sow", "pig", 1, 110).build())
                .addCategory(Category.builder("boar", "pig", 1.2, 115)
                        .mixGroup("sow")
                        .onePerPen(true)
                        .build())
                .vehicles(List.of(vehicle))
                .orders(List.of(orders))
                .build();
        return PenPacker.pack(
                problem, vehicle.id(), Stream.of(orders).map(Order::id).toList());
    }
}
