package io.github.lcpsolver.core.tools.generate;

import static java.util.Objects.requireNonNull;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Coordinates;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.core.random.SeededRandom;
import io.github.lcpsolver.core.tools.generate.WeekGenerator.SeasonProfile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Farms along valleys that lead to the abattoir, and their orders. */
final class RegionGenerator {
    static final Place ABATTOIR = Place.of("abattoir", 61, 10);
    static final EstimatedTravel TRAVEL = new EstimatedTravel(1.3, 58);

    private static final int VALLEYS = 9;
    private static final double KM_PER_DEGREE_NORTH = 111.2;
    private static final double KM_PER_DEGREE_EAST = 53.9;
    private static final List<String> CATTLE =
            List.of("cow", "cow", "cow", "young-bull", "young-bull", "young-bull", "heifer", "steer", "calf", "bull");

    final List<Farm> farms = new ArrayList<>();
    final List<Order> orders = new ArrayList<>();

    private final Map<String, Farm> farmsById = new HashMap<>();
    private final Map<String, Category> categories = new HashMap<>();
    private final SeededRandom random;
    private final double[] bearing = new double[VALLEYS];
    private final double[] lengthKm = new double[VALLEYS];

    RegionGenerator(int orderCount, SeasonProfile season, SeededRandom random) {
        this.random = random;
        for (int valley = 0; valley < VALLEYS; valley++) {
            bearing[valley] = 2 * Math.PI * (valley + random.fraction()) / VALLEYS;
            lengthKm[valley] = 35 + 95 * random.fraction();
        }
        while (orders.size() < orderCount) {
            if (farms.isEmpty() || random.chance(0.96)) {
                farms.add(randomFarm());
            }
            String farm = farms.get(farms.size() - 1).id();
            orders.add(Order.builder("o" + (orders.size() + 1), farm)
                    .animals(randomLots(season))
                    .build());
        }
        farms.forEach(farm -> farmsById.put(farm.id(), farm));
        StandardCategories.all().forEach(category -> categories.put(category.id(), category));
    }

    Farm farm(Order order) {
        return requireNonNull(farmsById.get(order.farm()));
    }

    long sumPerHead(Order order, ToLongFunction<Category> perHead) {
        return order.animals().stream()
                .mapToLong(lot -> lot.count() * perHead.applyAsLong(requireNonNull(categories.get(lot.category()))))
                .sum();
    }

    /** Returns a place up to the given share of the way along a valley. */
    Place randomPlace(String id, double maxShare) {
        int valley = random.below(VALLEYS);
        double along = lengthKm[valley] * maxShare * random.fraction();
        double angle = bearing[valley] + 0.2 * StrictMath.sin(along / 20 + valley);
        double north = along * StrictMath.cos(angle) + scatterKm();
        double east = along * StrictMath.sin(angle) + scatterKm();
        Coordinates centre = ABATTOIR.coordinates().orElseThrow();
        return Place.of(
                id,
                rounded(centre.lat() + north / KM_PER_DEGREE_NORTH),
                rounded(centre.lon() + east / KM_PER_DEGREE_EAST));
    }

    private double scatterKm() {
        double first = random.fraction();
        return 12 * (first - random.fraction());
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * 10_000) / 10_000;
    }

    private Farm randomFarm() {
        double health = random.fraction();
        return Farm.builder(randomPlace("f" + (farms.size() + 1), 1))
                .health(health < 0.04 ? Health.BREEDING : health < 0.08 ? Health.INFECTED : Health.NORMAL)
                .stopTime(Duration.ofMinutes(8 + random.below(8)))
                .trailerAccess(random.chance(0.89))
                .build();
    }

    /** The head counts are capped so that every order fits the most common vehicle type. */
    private List<Lot> randomLots(SeasonProfile season) {
        double type = random.fraction();
        if (type <= season.pigShare()) {
            if (random.chance(0.8)) {
                return List.of(Lot.of("finisher", randomHeads(8, 28, 70)));
            }
            return random.chance(0.85)
                    ? List.of(Lot.of("sow", randomHeads(1, 4, 15)))
                    : List.of(Lot.of("sow", randomHeads(1, 3, 10)), Lot.of("boar", 1));
        }
        if (type <= season.pigShare() + season.sheepShare()) {
            String fleece = random.chance(0.25) ? "-shorn" : "";
            Lot ewes = Lot.of("ewe" + fleece, randomHeads(1, 5, 24));
            if (!random.chance(season.lambShare())) {
                return random.chance(0.8) ? List.of(ewes) : List.of(ewes, Lot.of("ram" + fleece, 1));
            }
            Lot lambs = Lot.of("lamb" + fleece, randomHeads(4, 22, 70));
            return random.chance(0.3) ? List.of(lambs, ewes) : List.of(lambs);
        }
        double horns = random.fraction();
        String category = CATTLE.get(random.below(CATTLE.size()));
        Lot cattle = Lot.of(
                category,
                category.equals("bull") ? 1 : randomHeads(1, 2.5, 6),
                horns < 0.06 ? Horns.HORNED : horns < 0.1 ? Horns.UNKNOWN : Horns.HORNLESS);
        return random.chance(0.15) && !category.equals("heifer")
                ? List.of(cattle, Lot.of("heifer", randomHeads(1, 1, 3)))
                : List.of(cattle);
    }

    private int randomHeads(int min, double meanAbove, int max) {
        return Math.min(max, min + (int) (meanAbove * random.exponential()));
    }
}
