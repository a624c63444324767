package io.github.lcpsolver.core;

import io.github.lcpsolver.api.problem.Abattoir;
import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.CollectionDay;
import io.github.lcpsolver.api.problem.Driver;
import io.github.lcpsolver.api.problem.EstimatedTravel;
import io.github.lcpsolver.api.problem.Farm;
import io.github.lcpsolver.api.problem.HeadRange;
import io.github.lcpsolver.api.problem.Health;
import io.github.lcpsolver.api.problem.Horns;
import io.github.lcpsolver.api.problem.Lairage;
import io.github.lcpsolver.api.problem.Lot;
import io.github.lcpsolver.api.problem.Objective;
import io.github.lcpsolver.api.problem.OpeningDay;
import io.github.lcpsolver.api.problem.Order;
import io.github.lcpsolver.api.problem.Place;
import io.github.lcpsolver.api.problem.Problem;
import io.github.lcpsolver.api.problem.RuleSet;
import io.github.lcpsolver.api.problem.Section;
import io.github.lcpsolver.api.problem.SlaughterPeriod;
import io.github.lcpsolver.api.problem.StandardCategories;
import io.github.lcpsolver.api.problem.Trailer;
import io.github.lcpsolver.api.problem.TravelMatrix;
import io.github.lcpsolver.api.problem.Vehicle;
import io.github.lcpsolver.api.problem.Window;
import io.github.lcpsolver.api.problem.WorkingHours;
import it.unimi.dsi.fastutil.HashCommon;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems with every feature on at random. Many have no valid plan. */
public final class RandomProblems {
    private final Random random;
    private final List<Place> places = new ArrayList<>();
    private final List<LocalDate> dates = new ArrayList<>();

    /** Half of the problems use none of the rules that need each tour followed stop by stop. */
    private final boolean extended;

    /** Half of them use none of a haulier's rules, and no ranges. */
    private final boolean haulier;

    /** A third of them have the rules of the EU, and a sixth of the lairages each limit of rules S6 and S7. */
    private final boolean eu;

    private final Random ofFlow;

    /** A fifth of them have disease zones, and a fifth wages. */
    private final Random ofDesk;

    private int abattoirs;
    private int vehicles;

    private RandomProblems(long seed) {
        random = new Random(HashCommon.murmurHash3(seed));
        extended = random.nextBoolean();
        haulier = random.nextBoolean();
        ofFlow = new Random(HashCommon.murmurHash3(~seed));
        eu = ofFlow.nextInt(3) == 0;
        ofDesk = new Random(HashCommon.murmurHash3(3 * seed + 1));
    }

    public static Problem of(long seed) {
        return new RandomProblems(seed).problem(false);
    }

    /** Returns one of 61 to 74 orders, where {@link #of} has up to 14. Every other one has three abattoirs. */
    public static Problem large(long seed) {
        return new RandomProblems(seed).problem(true);
    }

    private Problem problem(boolean large) {
        Problem.Builder problem = Problem.builder()
                .rules(eu ? RuleSet.EU : RuleSet.PUBLISHED)
                .categories(categories())
                .maxRide(minutes(150, 480))
                .maxWait(minutes(0, 90));
        rarely(() -> problem.objective(Objective.builder()
                .perKm(random.nextInt(3))
                .perHour(random.nextInt(200))
                .perTour(random.nextInt(50))
                .perHeadChanged(random.nextInt(3))
                .build()));
        for (int day = 0; day < 4; day++) {
            if (day == 0 || random.nextBoolean()) {
                dates.add(Tiny.MONDAY.plusDays(day));
                problem.addDay(CollectionDay.of(Tiny.MONDAY.plusDays(day), LocalTime.of(3 + random.nextInt(5), 0)));
            }
        }
        abattoirs = large ? 1 + 2 * random.nextInt(2) : random.nextInt(4) == 0 ? 2 : 1;
        IntStream.range(0, abattoirs).forEach(i -> problem.addAbattoir(abattoir(i)));
        vehicles = (large ? 15 : 1) + random.nextInt(5);
        IntStream.range(0, vehicles).forEach(i -> problem.addVehicle(vehicle(i)));
        int farms = (large ? 40 : 1) + random.nextInt(10);
        IntStream.range(0, farms).forEach(i -> problem.addFarm(farm(i)));
        IntStream.range(0, (large ? 61 : 1) + random.nextInt(14)).forEach(i -> problem.addOrder(order(i, farms)));
        return withZonesAndWages(problem.travel(random.nextBoolean() ? matrix() : EstimatedTravel.DEFAULT)
                .build());
    }

    private Problem withZonesAndWages(Problem problem) {
        Problem.Builder changed = problem.toBuilder();
        if (ofDesk.nextInt(5) == 0) {
            changed.farms(problem.farms().stream()
                    .map(farm -> ofDesk.nextBoolean()
                            ? farm
                            : farm.toBuilder().zone("z" + ofDesk.nextInt(2)).build())
                    .toList());
        }
        if (ofDesk.nextInt(5) == 0) {
            changed.objective(problem.objective().toBuilder()
                    .perDutyHour(1 + ofDesk.nextInt(60))
                    .build());
        }
        return changed.build();
    }

    private List<Category> categories() {
        List<Category.Builder> all =
                StandardCategories.all().stream().map(Category::toBuilder).toList();
        rarely(() -> all.forEach(category -> maybe(() -> category.maxRide(minutes(100, 400)))));
        rarely(() -> all.forEach(category -> category.rideCostPerHour(random.nextInt(3))));
        rarely(() -> all.forEach(category -> category.overnightCost(random.nextInt(4))));
        return all.stream().map(Category.Builder::build).toList();
    }

    private void rarely(Runnable feature) {
        if (extended && random.nextInt(3) == 0) {
            feature.run();
        }
    }

    private void forHaulier(Runnable feature) {
        if (haulier && random.nextInt(3) == 0) {
            feature.run();
        }
    }

    /** Returns some ids of a kind, at least one. */
    private List<String> someOf(String prefix, int count) {
        int sure = random.nextInt(count);
        return IntStream.range(0, count)
                .filter(i -> i == sure || random.nextInt(4) > 0)
                .mapToObj(i -> prefix + i)
                .toList();
    }

    private WorkingHours hours(LocalDate date) {
        return WorkingHours.of(date, LocalTime.of(random.nextInt(11), 0), LocalTime.of(12 + random.nextInt(12), 0));
    }

    private Window window() {
        LocalDateTime from =
                dates.get(random.nextInt(dates.size())).atStartOfDay().plus(minutes(180, 900));
        return new Window(from, from.plus(minutes(0, 300)));
    }

    private Place place(String id) {
        places.add(Place.of(id, 60 + 0.6 * random.nextDouble(), 10 + 1.2 * random.nextDouble()));
        return places.get(places.size() - 1);
    }

    private Duration minutes(int least, int most) {
        return Duration.ofMinutes(least + random.nextInt(most - least + 1));
    }

    private Abattoir abattoir(int number) {
        Abattoir.Builder abattoir =
                Abattoir.builder(place("a" + number)).unloadTime(minutes(0, 30)).washTime(minutes(0, 60));
        if (random.nextInt(4) > 0) {
            abattoir.ramps(1 + random.nextInt(2)).washBays(1 + random.nextInt(2));
        }
        List<String> types = random.nextBoolean()
                ? List.of()
                : Stream.of("bovine", "pig", "ovine")
                        .filter(type -> random.nextInt(8) > 0)
                        .toList();
        for (String type : types) {
            abattoir.lairage(
                    type,
                    lairageWithFlowLimits()
                            .capacity(20 + random.nextInt(100))
                            .safetyStock(random.nextInt(3))
                            .initialStock(random.nextInt(10))
                            .finalStock(random.nextInt(200))
                            .build());
        }
        IntStream.range(0, 4)
                .filter(day -> day == 0 || random.nextInt(5) > 0)
                .forEach(day -> abattoir.addDay(openingDay(Tiny.MONDAY.plusDays(day), types)));
        return abattoir.build();
    }

    private Lairage.Builder lairageWithFlowLimits() {
        Lairage.Builder lairage = Lairage.builder();
        if (ofFlow.nextInt(6) == 0) {
            lairage.maxLineWait(Duration.ofMinutes(ofFlow.nextInt(240)));
        }
        if (ofFlow.nextInt(6) == 0) {
            lairage.maxStay(Duration.ofHours(ofFlow.nextInt(80)));
        }
        return lairage;
    }

    private OpeningDay openingDay(LocalDate date, List<String> types) {
        LocalTime last = random.nextInt(5) == 0 ? LocalTime.MAX : LocalTime.of(10 + random.nextInt(12), 0);
        OpeningDay.Builder day = OpeningDay.builder(date, LocalTime.of(6, 0), last);
        for (int hour = 7 + random.nextInt(3); hour < 16; hour += 1 + random.nextInt(5)) {
            Map<String, Integer> heads = new TreeMap<>();
            types.forEach(type -> heads.put(type, random.nextInt(3)));
            Map<String, HeadRange> ranges = new TreeMap<>();
            heads.forEach((type, count) -> forHaulier(
                    () -> ranges.put(type, new HeadRange(random.nextInt(count + 1), count + random.nextInt(20)))));
            day.addPeriod(SlaughterPeriod.of(LocalTime.of(hour, 0), heads, ranges));
        }
        return day.build();
    }

    private Vehicle vehicle(int number) {
        Vehicle.Builder vehicle = Vehicle.builder("v" + number).maxTours(1 + random.nextInt(4));
        IntStream.range(0, 1 + random.nextInt(3)).forEach(i -> vehicle.addSection(section()));
        maybe(() -> vehicle.home(place("home" + number)));
        maybe(() -> vehicle.payloadKg(2000 + random.nextInt(6000)));
        maybe(() -> vehicle.maxDuty(minutes(240, 780)));
        maybe(() -> vehicle.maxDriving(minutes(150, 540)));
        if (random.nextInt(4) == 0) {
            vehicle.trailer(Trailer.builder()
                    .addSection(section())
                    .stopTime(minutes(0, 8))
                    .unloadTime(minutes(0, 8))
                    .build());
        }
        if (number > 0 && random.nextInt(4) == 0) {
            vehicle.days(List.of(dates.get(random.nextInt(dates.size()))));
        }
        rarely(() -> vehicle.driver(Driver.builder()
                .maxDrive(minutes(70, 200))
                .minBreak(minutes(0, 45))
                .minRest(minutes(300, 1200))
                .build()));
        rarely(() -> vehicle.costFactor(0.5 * (1 + random.nextInt(4))));
        rarely(() -> vehicle.rearLoading(true));
        forHaulier(() -> vehicle.returnsHome(true));
        forHaulier(() -> vehicle.hours(dates.stream()
                .filter(date -> random.nextBoolean())
                .map(this::hours)
                .toList()));
        forHaulier(() -> vehicle.maxWeekDriving(minutes(200, 900)));
        forHaulier(() -> vehicle.timeFactor((700 + random.nextInt(700)) / 1000.0));
        forHaulier(() -> vehicle.costPerDay(random.nextInt(80)));
        forHaulier(() -> vehicle.abattoirs(number == 0 ? List.of("a0") : someOf("a", abattoirs)));
        return vehicle.build();
    }

    private void maybe(Runnable feature) {
        if (random.nextBoolean()) {
            feature.run();
        }
    }

    private Section section() {
        return Section.of(4 + random.nextInt(30) / 10.0, 175 + random.nextInt(100), 1 + random.nextInt(3));
    }

    private Farm farm(int number) {
        return Farm.builder(place("f" + number))
                .health(
                        random.nextInt(4) > 0
                                ? Health.NORMAL
                                : random.nextBoolean() ? Health.BREEDING : Health.INFECTED)
                .stopTime(minutes(0, 20))
                .trailerAccess(random.nextInt(6) > 0)
                .vehicles(haulier && random.nextInt(6) == 0 ? someOf("v", vehicles) : List.of())
                .build();
    }

    private Order order(int number, int farms) {
        Order.Builder order = Order.builder("o" + number, "f" + random.nextInt(farms));
        for (int lot = random.nextInt(4) == 0 ? 2 : 1; lot > 0; lot--) {
            Category category = StandardCategories.all().get(random.nextInt(16));
            int count = 1 + random.nextInt((int) (5 / category.areaM2()));
            order.addLot(Lot.of(category.id(), count, Horns.values()[random.nextInt(4) == 0 ? random.nextInt(3) : 0]));
        }
        rarely(() -> order.windows(
                Stream.generate(this::window).limit(1 + random.nextInt(5)).toList()));
        rarely(() -> order.skipCost(random.nextInt(150)));
        rarely(() -> order.abattoirs(List.of("a0")));
        forHaulier(() -> order.vehicles(someOf("v", vehicles)));
        return order.build();
    }

    /** Asymmetric, far from the triangle inequality, and with some roads missing. */
    private TravelMatrix matrix() {
        int[][] metres = new int[places.size()][places.size()];
        int[][] seconds = new int[places.size()][places.size()];
        for (int i = 0; i < metres.length; i++) {
            for (int j = 0; j < metres.length; j++) {
                metres[i][j] = random.nextInt(15) == 0 ? TravelMatrix.NO_ROAD : random.nextInt(80_000);
                seconds[i][j] = random.nextInt(5_000);
            }
        }
        return TravelMatrix.of(places.stream().map(Place::id).toList(), metres, seconds);
    }
}
