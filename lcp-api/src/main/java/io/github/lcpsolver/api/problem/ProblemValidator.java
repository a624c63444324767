package io.github.lcpsolver.api.problem;

import io.github.lcpsolver.api.internal.Units;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds everything that makes a problem malformed. Whether it can be solved is the solver's question. */
final class ProblemValidator {
    private static final int MOST = Integer.MAX_VALUE;

    private final Problem problem;
    private final Map<String, Place> places = new HashMap<>();
    private final Set<String> categories;
    private final Set<String> farms;
    private final Set<String> abattoirs;
    private final Set<LocalDate> dates;

    ProblemValidator(Problem problem) {
        this.problem = problem;
        categories = new LinkedHashSet<>(ids(problem.categories(), Category::id));
        farms = new LinkedHashSet<>(ids(problem.farms(), Farm::id));
        abattoirs = new LinkedHashSet<>(ids(problem.abattoirs(), Abattoir::id));
        dates = problem.days().stream().map(CollectionDay::date).collect(Collectors.toSet());
    }

    void validate() {
        Findings at = new Findings();
        if (!sizes(at)) {
            at.throwIfAny();
        }
        at.duration("maxRideMinutes", problem.maxRide());
        at.duration("maxWaitMinutes", problem.maxWait());
        at.field("objective").range("perKm", problem.objective().perKm(), 0, Limits.COST);
        at.field("objective").range("perHour", problem.objective().perHour(), 0, Limits.COST);
        at.field("objective").range("perTour", problem.objective().perTour(), 0, Limits.COST);
        travel(at.field("travel"));
        at.ascending("days", problem.days().stream().map(CollectionDay::date).toList());
        at.each("days", problem.days(), (day, value) -> day.clock("firstDeparture", value.firstDeparture()));
        items(at, "categories", "category", problem.categories(), Category::id, this::category);
        items(at, "abattoirs", "abattoir", problem.abattoirs(), Abattoir::id, this::abattoir);
        items(at, "vehicles", "vehicle", problem.vehicles(), Vehicle::id, this::vehicle);
        items(at, "farms", "farm", problem.farms(), Farm::id, this::farm);
        items(at, "orders", "order", problem.orders(), Order::id, this::order);
        totals(at);
        at.throwIfAny();
    }

    private static <T> List<String> ids(List<T> items, Function<T, String> id) {
        return items.stream().map(id).toList();
    }

    private static <T> void items(
            Findings at,
            String list,
            String kind,
            List<T> items,
            Function<T, String> id,
            BiConsumer<Findings, T> check) {
        at.unique(list, ids(items, id), ".id");
        at.each(list, items, (item, value) -> check.accept(item.of(kind, id.apply(value)), value));
    }

    private boolean sizes(Findings at) {
        return Stream.of(
                        at.size("days", problem.days(), 0, Limits.DAYS),
                        at.size("categories", problem.categories(), 0, Limits.CATEGORIES),
                        at.size("abattoirs", problem.abattoirs(), 1, Limits.ABATTOIRS),
                        at.size("vehicles", problem.vehicles(), 0, Limits.VEHICLES),
                        at.size("farms", problem.farms(), 0, Limits.ORDERS),
                        at.size("orders", problem.orders(), 0, Limits.ORDERS))
                .allMatch(within -> within);
    }

    private void totals(Findings at) {
        long heads = problem.orders().stream()
                .flatMap(order -> order.animals().stream())
                .mapToLong(Lot::count)
                .sum();
        at.field("orders")
                .need(heads <= Limits.HEADS, "hold " + heads + " animals. The limit is " + Limits.HEADS + ".");
        long tours = 0;
        for (Vehicle vehicle : problem.vehicles()) {
            long days = vehicle.days().map(List::size).orElse(dates.size());
            tours += days * Math.min(vehicle.maxTours(), problem.orders().size());
        }
        at.field("vehicles")
                .need(
                        tours <= Limits.TOURS,
                        "could drive " + tours + " tours. The limit is " + Limits.TOURS + ": lower maxTours.");
    }

    private void travel(Findings at) {
        if (problem.travel() instanceof EstimatedTravel estimate) {
            at.range("detourFactor", estimate.detourFactor(), 0.01, 100);
            at.range("speedKmh", estimate.speedKmh(), 0.01, 1e6);
        } else if (problem.travel() instanceof TravelMatrix matrix
                && at.size("places", matrix.places(), 0, Limits.PLACES)) {
            matrix.validate(at);
        }
    }

    private void place(Findings at, Place place) {
        place.coordinates().ifPresent(position -> {
            boolean swapped = Math.abs(position.lat()) > 90 && Math.abs(position.lat()) <= 180;
            if (at.field("lat")
                    .need(!swapped, Units.number(position.lat()) + " is no latitude. Are lat and lon swapped?")) {
                at.range("lat", position.lat(), -90, 90);
            }
            at.range("lon", position.lon(), -180, 180);
            Place same = places.putIfAbsent(place.id(), place);
            if (same != null && !same.equals(place) && !place.id().isBlank()) {
                at.field("id").add("is also the id of the place " + same + ". One id is one place: rename one.");
            }
        });
        if (problem.travel() instanceof TravelMatrix matrix) {
            if (matrix.rowOf(place.id()) < 0) {
                at.field("id").add("\"" + place.id() + "\" is not in travel.places. Add it, with a row and a column.");
            }
        } else {
            at.field("lat").need(place.coordinates().isPresent(), "is missing. Give lat and lon, or a travel matrix.");
        }
    }

    private void category(Findings at, Category category) {
        at.field("type").need(!category.type().isBlank(), "is empty. Name the species, such as \"bovine\".");
        at.range("area", category.areaM2(), 0.0001, 100_000);
        at.range("height", category.heightCm(), 1, 100_000);
        at.range("weight", category.weightKg(), 0, MOST);
        at.duration("loadSeconds", category.loadTime());
        at.duration("unloadSeconds", category.unloadTime());
        category.maxRide().ifPresent(limit -> at.duration("maxRideMinutes", limit));
        at.range("rideCostPerHour", category.rideCostPerHour(), 0, Limits.COST);
        at.range("overnightCost", category.overnightCost(), 0, Limits.COST);
    }

    private void abattoir(Findings at, Abattoir abattoir) {
        place(at, abattoir.place());
        abattoir.ramps().ifPresent(ramps -> at.range("ramps", ramps, 1, MOST));
        abattoir.washBays().ifPresent(bays -> at.range("washBays", bays, 1, MOST));
        at.duration("unloadMinutes", abattoir.unloadTime());
        at.duration("washMinutes", abattoir.washTime());
        at.size("lairage", abattoir.lairage().keySet(), 0, Limits.CATEGORIES);
        abattoir.lairage().forEach((type, lairage) -> {
            Findings here = at.field("lairage").field(type);
            lairage.capacity().ifPresent(capacity -> here.range("capacity", capacity, 0, MOST));
            here.range("safetyStock", lairage.safetyStock(), 0, Limits.HEADS);
            here.range("initialStock", lairage.initialStock(), 0, Limits.HEADS);
            here.range("finalStock", lairage.finalStock(), 0, MOST);
        });
        if (at.size("days", abattoir.days(), 0, Limits.DAYS)) {
            at.ascending("days", abattoir.days().stream().map(OpeningDay::date).toList());
            at.each(
                    "days",
                    abattoir.days(),
                    (day, value) -> openingDay(day, value, abattoir.lairage().keySet()));
        }
    }

    private static void openingDay(Findings at, OpeningDay day, Set<String> types) {
        at.clock("opens", day.opens());
        at.clock("lastArrival", day.lastArrival());
        at.size("periods", day.periods(), 0, Limits.PERIODS);
        LocalTime begins = day.opens();
        for (int i = 0; i < day.periods().size(); i++) {
            Findings here = at.field("periods").item(i);
            SlaughterPeriod period = day.periods().get(i);
            here.clock("ends", period.ends());
            here.field("ends")
                    .need(
                            period.ends().isAfter(begins),
                            Units.clock(period.ends()) + " is not after the period's start, " + Units.clock(begins)
                                    + ". List the periods in order, after opens.");
            begins = period.ends();
            period.slaughter().forEach((type, heads) -> {
                here.field("slaughter").range(type, heads, 0, Limits.HEADS);
                if (heads > 0 && !types.isEmpty()) {
                    here.field("slaughter").field(type).known("type", type, types, "Add it to the lairage.");
                }
            });
        }
    }

    private void vehicle(Findings at, Vehicle vehicle) {
        vehicle.home().ifPresent(home -> {
            at.field("home").field("id").need(!home.id().isBlank(), "is empty. Give the home an id.");
            place(at.field("home"), home);
        });
        sections(at, vehicle.sections());
        vehicle.trailer().ifPresent(trailer -> {
            sections(at.field("trailer"), trailer.sections());
            at.field("trailer").duration("stopMinutes", trailer.stopTime());
            at.field("trailer").duration("unloadMinutes", trailer.unloadTime());
        });
        vehicle.payloadKg().ifPresent(payload -> at.range("payload", payload, 0, MOST));
        at.range("maxTours", vehicle.maxTours(), 0, MOST);
        vehicle.maxDuty().ifPresent(limit -> at.duration("maxDutyMinutes", limit));
        vehicle.maxDriving().ifPresent(limit -> at.duration("maxDrivingMinutes", limit));
        at.range("costFactor", vehicle.costFactor(), 0, Limits.COST);
        vehicle.driver().ifPresent(driver -> {
            at.field("driver").duration("driveMinutes", driver.maxDrive());
            at.field("driver").duration("breakMinutes", driver.minBreak());
            at.field("driver").duration("restMinutes", driver.minRest());
        });
        vehicle.days().ifPresent(days -> {
            at.size("days", days, 1, Limits.DAYS);
            at.each(
                    "days",
                    days,
                    (day, date) -> day.need(
                            dates.contains(date),
                            date + " is not one of the problem's days. Add it there, or remove it here."));
        });
    }

    private static void sections(Findings at, List<Section> sections) {
        at.size("sections", sections, 1, Limits.SECTIONS);
        at.each("sections", sections, (here, section) -> {
            here.range("area", section.areaM2(), 0.0001, 100_000);
            here.range("height", section.heightCm(), 1, 100_000);
            here.range("tiers", section.tiers(), 1, Limits.TIERS);
        });
    }

    private void farm(Findings at, Farm farm) {
        place(at, farm.place());
        at.duration("stopMinutes", farm.stopTime());
    }

    private void order(Findings at, Order order) {
        at.field("farm").known("farm", order.farm(), farms, "Add it to the farms.");
        at.size("animals", order.animals(), 1, Limits.CATEGORIES);
        at.each("animals", order.animals(), (here, lot) -> {
            here.field("category").known("category", lot.category(), categories, "Add it to the categories.");
            here.range("count", lot.count(), 1, Limits.HEADS_IN_LOT);
        });
        at.size("windows", order.windows(), 0, Limits.WINDOWS);
        at.each("windows", order.windows(), ProblemValidator::window);
        at.each(
                "abattoirs",
                order.abattoirs(),
                (here, id) -> here.known("abattoir", id, abattoirs, "Add it to the abattoirs."));
        order.skipCost().ifPresent(cost -> at.range("skipCost", cost, 0, Limits.COST));
    }

    private static void window(Findings at, Window window) {
        at.moment("from", window.from());
        at.moment("to", window.to());
        if (window.to().isBefore(window.from())) {
            at.field("to")
                    .add("the window ends at " + window.to() + ", before it starts at " + window.from()
                            + ". Swap or correct the two.");
        }
    }
}
